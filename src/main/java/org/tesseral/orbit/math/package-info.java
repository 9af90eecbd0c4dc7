/** Vectors, angles, roots, splines and quadrature, with bitwise identical results on every run. */
@NullMarked
package org.tesseral.orbit.math;

import org.jspecify.annotations.NullMarked;
