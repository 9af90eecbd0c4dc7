/** The choice between the vector and the scalar kernels. No type of the Vector API leaves the kernels. */
@NullMarked
package org.tesseral.harmonics;

import org.jspecify.annotations.NullMarked;
