/** Tables of points: their coordinates, and the other columns that are copied to the result. */
@NullMarked
package org.tesseral.input.points;

import org.jspecify.annotations.NullMarked;
