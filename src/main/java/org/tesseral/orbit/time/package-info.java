/** Atomic time, leap seconds, and tables of what changes slowly with the date. */
@NullMarked
package org.tesseral.orbit.time;

import org.jspecify.annotations.NullMarked;
