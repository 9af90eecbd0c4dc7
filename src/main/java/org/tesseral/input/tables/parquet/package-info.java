/** Reads Parquet tables that other programs wrote. */
@NullMarked
package org.tesseral.input.tables.parquet;

import org.jspecify.annotations.NullMarked;
