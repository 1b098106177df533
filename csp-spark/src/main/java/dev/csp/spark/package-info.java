/** Runs a generated solver on Apache Spark. */
@NullMarked
package dev.csp.spark;

import org.jspecify.annotations.NullMarked;
