/**
 * The quantities of a gravity field, on grids and at scattered points. {@link org.tesseral.field.GridSynthesis} and
 * {@link org.tesseral.field.PointSynthesis} are the ways in.
 */
@NullMarked
package org.tesseral.field;

import org.jspecify.annotations.NullMarked;
