package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.state.Store;

/** {@code truth = (x in set)}. Arc consistent on x's bits once the truth is known. */
public final class SetMembership extends Propagator {
  private final Domain inside;
  private final Domain outside;

  public SetMembership(int element, Domain set, int truth) {
    super(new int[] {element, truth}, Wake.ON_CHANGE);
    inside = set;
    outside = set.complement();
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    int element = scope[0];
    int truth = scope[1];
    long min = store.min(element);
    long max = store.max(element);
    if (inside.ceiling(min) > max || outside.ceiling(min) > max) {
      return store.fix(truth, Arithmetic.truth(inside.contains(min)));
    }
    if (!store.isFixed(truth)) {
      return true;
    }
    Domain allowed = store.min(truth) == 1 ? inside : outside;
    if (!store.hasBits(element)) {
      return store.restrict(element, allowed.ceiling(min), allowed.floor(max));
    }
    workspace.spend(5 * store.size(element));
    workspace.first.start(store, element);
    for (long value = min; value != Long.MAX_VALUE; value = store.after(element, value)) {
      if (allowed.contains(value)) {
        workspace.first.add(value);
      }
    }
    return store.retain(workspace.first);
  }
}
