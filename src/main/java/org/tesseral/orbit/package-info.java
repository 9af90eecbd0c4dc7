/** Initial orbits and sweeps of them, the body's rotation, the forces, and the integrators that fly them. */
@Internal
@NullMarked
package org.tesseral.orbit;

import org.jspecify.annotations.NullMarked;
import org.tesseral.model.Internal;
