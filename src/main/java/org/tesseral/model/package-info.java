/** Stokes coefficients with their constants, tide systems, ellipsoids and normal fields. */
@NullMarked
package org.tesseral.model;

import org.jspecify.annotations.NullMarked;
