package dev.csp.internal.constraints.element;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.ConstantElement;

/**
 * {@code result = data[index]}. Arc consistent on the index, and bounds consistent on the result.
 */
final class ConstantElementPropagator extends Propagator {
  private final ConstantElement data;

  /** The index has bits. */
  ConstantElementPropagator(ConstantElement data, int index, int result) {
    super(new int[] {index, result}, Wake.ON_CHANGE);
    this.data = data;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    int index = scope[0];
    long low = Interval.INFINITY;
    long high = -Interval.INFINITY;
    workspace.spend(4 * store.size(index));
    workspace.first.start(store, index);
    for (long place = store.min(index);
        place != Long.MAX_VALUE;
        place = store.after(index, place)) {
      long value = data.at(place);
      if (store.contains(scope[1], value)) {
        workspace.first.add(place);
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    return store.retain(workspace.first)
        && store.restrict(scope[1], low, high)
        && (low == high ? workspace.entailed() : workspace.settled());
  }
}
