/**
 * Results as PNG pictures. Each picture streams the columns it needs and reduces them to its pixels, so memory does not
 * grow with the result. Letters are drawn from bundled outlines: the machine needs no display, font or fontconfig.
 */
@NullMarked
package org.tesseral.plot;

import org.jspecify.annotations.NullMarked;
