/** The integrators, and the choice of their steps. */
@NullMarked
package org.tesseral.orbit.integration;

import org.jspecify.annotations.NullMarked;
