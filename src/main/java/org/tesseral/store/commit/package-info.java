/** A result appears whole or not at all, and an interrupted job goes on. */
@NullMarked
package org.tesseral.store.commit;

import org.jspecify.annotations.NullMarked;
