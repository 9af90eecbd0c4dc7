/** Filters and corrections that change a model after it has been read. */
@NullMarked
package org.tesseral.model.processing;

import org.jspecify.annotations.NullMarked;
