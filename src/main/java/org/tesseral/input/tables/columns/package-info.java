/** Finds the columns that a reader wants among the headings of a table, with their units. */
@NullMarked
package org.tesseral.input.tables.columns;

import org.jspecify.annotations.NullMarked;
