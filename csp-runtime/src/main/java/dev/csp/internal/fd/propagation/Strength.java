package dev.csp.internal.fd.propagation;

import dev.csp.internal.run.Techniques;
import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Preprocess;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The optional reasoning at a node. Every strength finds the same solutions, so a search may change
 * it at any node.
 *
 * @param arcs whether tables and predicates are revised before their variables are fixed
 * @param counting whether the values of each alldiff are counted
 * @param looksAhead whether a textbook propagator removes values at all
 * @param matching whether a counted alldiff of words is made arc consistent
 */
public record Strength(boolean arcs, boolean counting, boolean looksAhead, boolean matching) {
  public static final Strength FULL = new Strength(true, true, true, true);
  public static final Strength ARCS = new Strength(true, false, true, false);
  public static final Strength FORWARD = new Strength(false, false, true, false);
  public static final Strength NONE = new Strength(false, false, false, false);

  /** The strength that a user asks for at each node; null where the solver is free to pick. */
  public static @Nullable Strength atNodes(Techniques asked) {
    return switch (asked.propagation()) {
      case NONE -> NONE;
      case FORWARD -> FORWARD;
      case ARC -> asked.arc() == ArcAlgorithm.AUTO ? FULL : ARCS;
      case AUTO -> asked.isTextbook() ? ARCS : null;
    };
  }

  public static Strength atRoot(Techniques asked) {
    Strength atNodes = Objects.requireNonNullElse(atNodes(asked), FULL);
    return (asked.preprocess() == Preprocess.ARC && !atNodes.arcs()) ? ARCS : atNodes;
  }
}
