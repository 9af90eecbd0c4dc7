/** The {@code tesseral} data source, which serves any job as a table of Spark SQL. */
@NullMarked
package org.tesseral.spark.sql;

import org.jspecify.annotations.NullMarked;
