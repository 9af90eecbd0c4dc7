/** The attraction at points in Cartesian form, which has no singularity at the poles; for orbits. */
@NullMarked
package org.tesseral.harmonics.gradient;

import org.jspecify.annotations.NullMarked;
