/** The format of a stored result: its metadata, and the names of its tables and columns. */
@NullMarked
package org.tesseral.result;

import org.jspecify.annotations.NullMarked;
