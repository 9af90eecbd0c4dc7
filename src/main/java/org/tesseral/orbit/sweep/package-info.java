/** The orbits of a job, from ranges and random draws. */
@NullMarked
package org.tesseral.orbit.sweep;

import org.jspecify.annotations.NullMarked;
