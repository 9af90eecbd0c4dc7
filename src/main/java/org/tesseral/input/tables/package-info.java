/** Tables in CSV and Parquet as people save them, streamed, and tables of points. */
@NullMarked
package org.tesseral.input.tables;

import org.jspecify.annotations.NullMarked;
