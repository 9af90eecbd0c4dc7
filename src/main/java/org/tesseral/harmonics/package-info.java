/** The numerical kernels, each in a vector and a scalar form. No type of the Vector API leaves them. */
@NullMarked
package org.tesseral.harmonics;

import org.jspecify.annotations.NullMarked;
