/**
 * Normalised associated Legendre functions and the sums over them, in vector and scalar form. This is the only package
 * that uses the Vector API, and no type of that API leaves it.
 */
@Internal
@NullMarked
package org.tesseral.harmonics;

import org.jspecify.annotations.NullMarked;
import org.tesseral.model.Internal;
