/** The sums over degree: normalised associated Legendre functions on rings, in vector and scalar form. */
@NullMarked
package org.tesseral.harmonics.legendre;

import org.jspecify.annotations.NullMarked;
