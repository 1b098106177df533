package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Which variables share constraints, as the model states them. An alldiff counts as its pairs. */
public final class ConstraintGraph {
  /** For each variable, the scopes of its constraints. */
  private final List<List<int[]>> scopesOf = new ArrayList<>();

  private final Set<int[]> allDifferent = Collections.newSetFromMap(new IdentityHashMap<>());

  ConstraintGraph(int variableCount, List<Term> constraints, Deadline deadline) {
    Scopes scopes = new Scopes(deadline);
    IntStream.range(0, variableCount).forEach(variable -> scopesOf.add(new ArrayList<>()));
    for (Term constraint : constraints) {
      int[] scope = scopes.of(constraint);
      IntStream.of(scope).forEach(variable -> scopesOf.get(variable).add(scope));
      if (constraint instanceof Term.Aggregate all
          && all.aggregation() == Aggregation.ALL_DIFFERENT) {
        allDifferent.add(scope);
      }
    }
  }

  /**
   * The constraints that tie a variable to others that are fixed, or else to others that are open.
   */
  public int ties(int variable, Store store, boolean toFixed) {
    int ties = 0;
    for (int[] scope : scopesOf.get(variable)) {
      int others = 0;
      for (int other : scope) {
        others += (other != variable && store.isFixed(other) == toFixed) ? 1 : 0;
      }
      ties += (others > 1 && !allDifferent.contains(scope)) ? 1 : others;
    }
    return ties;
  }
}
