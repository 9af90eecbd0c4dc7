/** Rasters of heights as people download them: described at once, and decoded a chunk at a time. */
@NullMarked
package org.tesseral.input.terrain;

import org.jspecify.annotations.NullMarked;
