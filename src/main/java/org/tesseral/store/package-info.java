/** Results on disk, read back. */
@NullMarked
package org.tesseral.store;

import org.jspecify.annotations.NullMarked;
