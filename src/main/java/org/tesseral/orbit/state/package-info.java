/** Elements, states and spacecraft. */
@NullMarked
package org.tesseral.orbit.state;

import org.jspecify.annotations.NullMarked;
