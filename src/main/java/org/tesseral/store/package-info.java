/** Results on disk: the Parquet layout, its metadata, committing whole or not at all, and reading back. */
@Internal
@NullMarked
package org.tesseral.store;

import org.jspecify.annotations.NullMarked;
import org.tesseral.model.Internal;
