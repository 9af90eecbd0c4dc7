/** A job as units of work that fill column sinks. Nothing here or below knows of Spark or Parquet. */
@NullMarked
package org.tesseral.job;

import org.jspecify.annotations.NullMarked;
