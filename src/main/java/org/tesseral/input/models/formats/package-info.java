/** One reader for each format of spherical-harmonic coefficients, and what they share. {@code ModelFiles} is the way in. */
@NullMarked
package org.tesseral.input.models.formats;

import org.jspecify.annotations.NullMarked;
