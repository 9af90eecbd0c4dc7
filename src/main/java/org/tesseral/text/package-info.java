/** Units, dates, names and spelling hints, and the error for bad input. */
@NullMarked
package org.tesseral.text;

import org.jspecify.annotations.NullMarked;
