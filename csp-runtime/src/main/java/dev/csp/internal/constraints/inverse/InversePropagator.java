package dev.csp.internal.constraints.inverse;

import dev.csp.internal.fd.propagation.GlobalPropagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;

/**
 * Channels two permutations: a value stays only while the variable that it points to may point
 * back, and a fixed variable fixes its partner. A run costs the sum of the domains' sizes.
 */
final class InversePropagator extends GlobalPropagator {
  private final Inverse inverse;

  /** Each variable's values are indices of the other list. */
  InversePropagator(Inverse inverse, int[] arguments) {
    super(inverse, arguments, HOLDS, Wake.ON_CHANGE);
    this.inverse = inverse;
  }

  @Override
  public boolean filter(Store store, Workspace workspace) {
    for (int i = 0; i < arguments.length; i++) {
      int variable = arguments[i];
      long index = inverse.indexOf(i);
      workspace.spend(3 * store.size(variable));
      workspace.first.start(store, variable);
      for (long value = store.min(variable);
          value != Long.MAX_VALUE;
          value = store.after(variable, value)) {
        if (store.contains(arguments[inverse.partnerOf(i, value)], index)) {
          workspace.first.add(value);
        }
      }
      if (!store.retain(workspace.first)
          || (store.isFixed(variable)
              && !store.fix(arguments[inverse.partnerOf(i, store.min(variable))], index))) {
        return false;
      }
    }
    return true;
  }
}
