/** Draws pages, axes, maps, colours and text. It knows nothing of results. */
@NullMarked
package org.tesseral.plot.draw;

import org.jspecify.annotations.NullMarked;
