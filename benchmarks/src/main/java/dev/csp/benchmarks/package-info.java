/**
 * Times this solver and its peers on the same problems, each in a fresh JVM that is warmed first.
 */
@NullMarked
package dev.csp.benchmarks;

import org.jspecify.annotations.NullMarked;
