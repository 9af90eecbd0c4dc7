/** What the readers of all model formats share, and what they produce. */
@NullMarked
package org.tesseral.input.models.parsing;

import org.jspecify.annotations.NullMarked;
