/**
 * The jobs and the Dataset API. This is the only package that uses Spark, and it keeps to the Java API, so that one jar
 * serves Spark 3.5 and 4 with either Scala.
 */
@Internal
@NullMarked
package org.tesseral.spark;

import org.jspecify.annotations.NullMarked;
import org.tesseral.model.Internal;
