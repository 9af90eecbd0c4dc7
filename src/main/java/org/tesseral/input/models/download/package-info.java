/** Downloads published models into a cache directory. */
@NullMarked
package org.tesseral.input.models.download;

import org.jspecify.annotations.NullMarked;
