/** Gravity models from files of every format, by published name, bundled or synthetic. */
@NullMarked
package org.tesseral.input.models;

import org.jspecify.annotations.NullMarked;
