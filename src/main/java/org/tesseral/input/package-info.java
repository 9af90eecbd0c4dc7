/** What all readers share: values with units, local and Hadoop files, archives and text encodings. */
@Internal
@NullMarked
package org.tesseral.input;

import org.jspecify.annotations.NullMarked;
import org.tesseral.model.Internal;
