/**
 * Six planning problems as experts would write them for Timefold and for CP-SAT. Each reads the
 * data of a class in {@code classes/plans}, whose own methods judge the answer.
 */
@NullMarked
package dev.csp.benchmarks.plans;

import org.jspecify.annotations.NullMarked;
