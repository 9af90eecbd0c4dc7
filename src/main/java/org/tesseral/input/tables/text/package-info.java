/** Reads text tables, with whatever separator, decimal mark and title they have. */
@NullMarked
package org.tesseral.input.tables.text;

import org.jspecify.annotations.NullMarked;
