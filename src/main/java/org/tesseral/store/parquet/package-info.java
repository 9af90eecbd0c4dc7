/** Pages, row groups and footers. */
@NullMarked
package org.tesseral.store.parquet;

import org.jspecify.annotations.NullMarked;
