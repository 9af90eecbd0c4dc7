/** Initial orbits from tables, catalogues and CCSDS messages, and Earth orientation files. */
@NullMarked
package org.tesseral.input.orbits;

import org.jspecify.annotations.NullMarked;
