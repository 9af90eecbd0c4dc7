/** A model's size by degree. */
@NullMarked
package org.tesseral.job.spectrum;

import org.jspecify.annotations.NullMarked;
