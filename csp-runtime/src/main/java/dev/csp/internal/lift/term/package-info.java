/**
 * The integer terms that lifting makes: a graph in which equal terms are one node, the rules that
 * simplify a node as it is made, and the way from the graph to a network's terms. It knows nothing
 * of bytecode.
 */
@NullMarked
package dev.csp.internal.lift.term;

import org.jspecify.annotations.NullMarked;
