/** The terms of the acceleration. */
@NullMarked
package org.tesseral.orbit.forces;

import org.jspecify.annotations.NullMarked;
