/** Vectors, angles, roots, splines and quadrature, with the same bits on every run. */
@NullMarked
package org.tesseral.orbit.math;

import org.jspecify.annotations.NullMarked;
