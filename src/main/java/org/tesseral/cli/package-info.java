/** The command line: options in, summary out. */
@Internal
@NullMarked
package org.tesseral.cli;

import org.jspecify.annotations.NullMarked;
import org.tesseral.model.Internal;
