/** How a job's tasks, and the values that they share or exchange, travel through Spark. */
@NullMarked
package org.tesseral.spark.tasks;

import org.jspecify.annotations.NullMarked;
