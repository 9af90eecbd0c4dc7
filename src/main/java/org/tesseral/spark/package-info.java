/** Runs jobs on Spark, and serves them as tables. This is the only package that uses Spark, and it keeps to the Java API, so that one jar serves Spark 3.5 and 4 with either Scala. */
@NullMarked
package org.tesseral.spark;

import org.jspecify.annotations.NullMarked;
