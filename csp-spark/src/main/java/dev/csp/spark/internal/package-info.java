/** The rounds of a search on Spark, and the entry point for a model file. */
@NullMarked
package dev.csp.spark.internal;

import org.jspecify.annotations.NullMarked;
