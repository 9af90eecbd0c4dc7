/** The orientation of the body, the reference frames, and geodetic coordinates. */
@NullMarked
package org.tesseral.orbit.frames;

import org.jspecify.annotations.NullMarked;
