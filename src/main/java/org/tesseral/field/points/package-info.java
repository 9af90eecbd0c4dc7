/** The quantities of a field at scattered points, summed directly or interpolated. */
@NullMarked
package org.tesseral.field.points;

import org.jspecify.annotations.NullMarked;
