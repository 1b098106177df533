package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Scopes;
import dev.csp.options.VariableOrder;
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

  /** Takes a model as it is written, since simplifying drops the ties to fixed variables. */
  public ConstraintGraph(FlatModel model, Deadline deadline) {
    Scopes scopes = new Scopes(deadline);
    IntStream.range(0, model.declaredCount()).forEach(variable -> scopesOf.add(new ArrayList<>()));
    for (Expression constraint : model.constraints()) {
      int[] scope = scopes.of(constraint, model);
      IntStream.of(scope).forEach(variable -> scopesOf.get(variable).add(scope));
      if (constraint instanceof Call call && call.shape() instanceof AllDifferent) {
        allDifferent.add(scope);
      }
    }
  }

  public static boolean isNeededFor(VariableOrder order) {
    return order == VariableOrder.DEGREE
        || order == VariableOrder.MOST_CONNECTED
        || order == VariableOrder.MIN_DOMAIN_THEN_DEGREE
        || order == VariableOrder.MIN_DOMAIN_THEN_MOST_CONNECTED;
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
