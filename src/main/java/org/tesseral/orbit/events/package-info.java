/** Events along a propagation, and their detectors: extreme heights, nodes, eclipses, impacts and passes. */
@NullMarked
package org.tesseral.orbit.events;

import org.jspecify.annotations.NullMarked;
