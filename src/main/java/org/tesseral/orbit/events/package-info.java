/** What is found between the steps of a flight: extremes, nodes, eclipses and the impact. */
@NullMarked
package org.tesseral.orbit.events;

import org.jspecify.annotations.NullMarked;
