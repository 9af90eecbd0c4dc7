/** The sums over order: Fourier transforms along a ring, and single sums at a point. */
@NullMarked
package org.tesseral.harmonics.fourier;

import org.jspecify.annotations.NullMarked;
