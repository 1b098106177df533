/**
 * Depth-first search over a plan: branching, the choice of tactics, and the threads that share the
 * tree.
 */
@NullMarked
package dev.csp.internal.search;

import org.jspecify.annotations.NullMarked;
