/** Gravity models from files of every format, by published name, bundled or synthetic. */
@Internal
@NullMarked
package org.tesseral.input.models;

import org.jspecify.annotations.NullMarked;
import org.tesseral.model.Internal;
