/**
 * A gravity field that is tabulated once and then interpolated, for jobs with many orbits at similar heights.
 * {@link org.tesseral.orbit.gravity.GravityTablePlan} sizes the table, {@link org.tesseral.orbit.gravity.GravityTable}
 * holds it, and {@link org.tesseral.orbit.gravity.InterpolatedAttraction} evaluates it.
 */
@NullMarked
package org.tesseral.orbit.gravity;

import org.jspecify.annotations.NullMarked;
