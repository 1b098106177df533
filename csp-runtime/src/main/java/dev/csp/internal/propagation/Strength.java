package dev.csp.internal.propagation;

/**
 * The optional reasoning at a node. Every strength finds the same solutions, so a search may change
 * it at any node.
 *
 * @param arcs whether tables and predicates are revised before their variables are fixed
 * @param counting whether the values of each alldiff are counted
 */
public record Strength(boolean arcs, boolean counting) {
  public static final Strength FULL = new Strength(true, true);
}
