/** The kinds of job, and how one is planned, run and stored. The commands, the library and Spark SQL all start here. */
@NullMarked
package org.tesseral.engine;

import org.jspecify.annotations.NullMarked;
