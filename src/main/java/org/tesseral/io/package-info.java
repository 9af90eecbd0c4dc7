/** One kind of location, local or on Hadoop, for reading and writing; archives, encodings and lines. */
@NullMarked
package org.tesseral.io;

import org.jspecify.annotations.NullMarked;
