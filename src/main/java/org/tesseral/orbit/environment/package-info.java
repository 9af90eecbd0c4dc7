/** The surroundings of an orbit: the body, its orientation, the other bodies and their light. */
@NullMarked
package org.tesseral.orbit.environment;

import org.jspecify.annotations.NullMarked;
