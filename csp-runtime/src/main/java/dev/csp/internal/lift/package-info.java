/**
 * Lifting: runs a method's bytecode once, on the real data and with unknowns in the variables, and
 * gives the terms that it computes. Branches on an unknown run both ways and merge where they meet,
 * as in bounded model checking (Clarke, Kroening and Lerda, 2004). It uses {@code model}, and knows
 * no engine.
 */
@NullMarked
package dev.csp.internal.lift;

import org.jspecify.annotations.NullMarked;
