/** The quantities of a field on a grid, computed in bands of latitude. */
@NullMarked
package org.tesseral.field.grid;

import org.jspecify.annotations.NullMarked;
