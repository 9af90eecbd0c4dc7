/**
 * The quantities of a gravity field, on grids and at scattered points. {@link org.tesseral.field.grid.GridSynthesis} and
 * {@link org.tesseral.field.points.PointSynthesis} are the ways in.
 */
@NullMarked
package org.tesseral.field;

import org.jspecify.annotations.NullMarked;
