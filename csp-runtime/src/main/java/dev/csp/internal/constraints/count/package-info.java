/**
 * The number of occurrences of a value. It uses {@code presolve} and {@code fd}; the learner
 * decomposes it.
 */
@NullMarked
package dev.csp.internal.constraints.count;

import org.jspecify.annotations.NullMarked;
