/** What the coordinate system of a raster, given by GeoTIFF keys or as text, says about its positions and heights. */
@NullMarked
package org.tesseral.input.terrain.crs;

import org.jspecify.annotations.NullMarked;
