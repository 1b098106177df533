/**
 * Local search: the flat model as a graph that is evaluated incrementally, the moves on it, and the
 * annealing.
 */
@NullMarked
package dev.csp.internal.local;

import org.jspecify.annotations.NullMarked;
