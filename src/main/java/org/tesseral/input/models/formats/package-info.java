/** One reader for each format of model file. */
@NullMarked
package org.tesseral.input.models.formats;

import org.jspecify.annotations.NullMarked;
