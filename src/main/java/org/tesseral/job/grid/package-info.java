/** Quantities on a grid, by bands of latitude. */
@NullMarked
package org.tesseral.job.grid;

import org.jspecify.annotations.NullMarked;
