/**
 * Tesseral as a library: load a {@link org.tesseral.Model}, evaluate a {@link org.tesseral.Field}, or propagate an orbit with
 * a {@link org.tesseral.Flight}. None of this needs Spark; {@code org.tesseral.spark.Datasets} does the same on a
 * cluster.
 *
 * <p>Lengths are in metres, angles in degrees and times in seconds, and names are those of the command line. Every
 * object is immutable and may be shared between threads. Bad input throws an {@link IllegalArgumentException} that
 * names the cause.
 */
@NullMarked
package org.tesseral;

import org.jspecify.annotations.NullMarked;
