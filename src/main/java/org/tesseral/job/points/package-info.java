/** Quantities at the points of a table, by blocks of rows. */
@NullMarked
package org.tesseral.job.points;

import org.jspecify.annotations.NullMarked;
