/** Dates as users write them, time scales and leap seconds. */
@NullMarked
package org.tesseral.time;

import org.jspecify.annotations.NullMarked;
