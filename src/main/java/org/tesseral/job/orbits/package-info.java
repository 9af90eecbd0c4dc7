/** Orbits, by batches of equal cost. */
@NullMarked
package org.tesseral.job.orbits;

import org.jspecify.annotations.NullMarked;
