package dev.csp.internal.fd.propagation;

/**
 * The optional reasoning at a node. Every strength finds the same solutions, so a search may change
 * it at any node.
 *
 * @param arcs whether tables and predicates are revised before their variables are fixed
 * @param counting whether the values of each alldiff are counted
 * @param looksAhead whether a {@link PairPropagator} removes values at all
 * @param matching whether a counted alldiff of words is made arc consistent
 */
public record Strength(boolean arcs, boolean counting, boolean looksAhead, boolean matching) {
  public static final Strength FULL = new Strength(true, true, true, true);
  public static final Strength ARCS = new Strength(true, false, true, false);
  public static final Strength FORWARD = new Strength(false, false, true, false);
  public static final Strength NONE = new Strength(false, false, false, false);
}
