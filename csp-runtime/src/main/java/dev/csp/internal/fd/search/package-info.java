/**
 * One thread's backtracking search of a task, with its heuristics, and the base of the kernels. It
 * uses {@code fd.plan} and {@code run}.
 */
@NullMarked
package dev.csp.internal.fd.search;

import org.jspecify.annotations.NullMarked;
