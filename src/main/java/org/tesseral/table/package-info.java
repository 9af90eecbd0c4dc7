/** Columns, and the sinks that a unit of work fills with their values. */
@NullMarked
package org.tesseral.table;

import org.jspecify.annotations.NullMarked;
