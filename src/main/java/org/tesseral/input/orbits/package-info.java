/** Initial orbits from tables, catalogues and CCSDS messages, and Earth orientation files. */
@Internal
@NullMarked
package org.tesseral.input.orbits;

import org.jspecify.annotations.NullMarked;
import org.tesseral.model.Internal;
