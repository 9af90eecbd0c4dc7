/** Initial orbits and sweeps of them, the body's rotation, the forces, and the integrators that propagate them. */
@NullMarked
package org.tesseral.orbit;

import org.jspecify.annotations.NullMarked;
