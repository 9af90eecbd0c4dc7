/** Arithmetic on many orbits at once: a formula is written once, and runs in the vector lanes or without them. */
@NullMarked
package org.tesseral.orbit.lanes;

import org.jspecify.annotations.NullMarked;
