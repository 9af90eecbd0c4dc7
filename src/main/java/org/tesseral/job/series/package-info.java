/** Jobs that wrap a grid or a points job: once for each date of a series, or as means over regions. */
@NullMarked
package org.tesseral.job.series;

import org.jspecify.annotations.NullMarked;
