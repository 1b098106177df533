package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Cycles;
import dev.csp.internal.fd.state.Store;
import java.util.List;

/**
 * The differences between wide variables, for asking whether those that hold make their bounds
 * creep for ever.
 */
public final class CycleCheck {
  /**
   * {@code to >= from + gap} where the variable {@code truth} has a value, or {@link
   * LinearPropagator#ALWAYS}.
   */
  public record Edge(int from, int to, long gap, int truth, int value) {}

  private final List<Edge> edges;

  public CycleCheck(List<Edge> edges) {

    this.edges = edges;
  }

  boolean passes(Store store, Workspace workspace) {
    Cycles cycles = new Cycles();
    for (Edge edge : edges) {
      boolean holds =
          edge.truth == LinearPropagator.ALWAYS
              || (store.isFixed(edge.truth) && store.min(edge.truth) == edge.value);
      if (holds) {
        cycles.add(edge.from, edge.to, edge.gap);
      }
    }
    workspace.spend(50L * edges.size());
    return !cycles.hasPositive();
  }
}
