/** What an option is, and a set of them parsed into values. Each is defined beside the code that it sets. */
@NullMarked
package org.tesseral.options;

import org.jspecify.annotations.NullMarked;
