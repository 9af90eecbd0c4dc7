/** The command line: options in, summary out. */
@NullMarked
package org.tesseral.cli;

import org.jspecify.annotations.NullMarked;
