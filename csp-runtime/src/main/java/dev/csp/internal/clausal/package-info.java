/** Turns a network into the clauses, edges and rules of a learner. */
@NullMarked
package dev.csp.internal.clausal;

import org.jspecify.annotations.NullMarked;
