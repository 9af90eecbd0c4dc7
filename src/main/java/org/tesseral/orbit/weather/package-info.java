/** The Sun's and the geomagnetic activity by date, and the density of the air that follows from them. */
@NullMarked
package org.tesseral.orbit.weather;

import org.jspecify.annotations.NullMarked;
