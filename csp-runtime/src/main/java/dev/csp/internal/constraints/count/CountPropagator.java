package dev.csp.internal.constraints.count;

import dev.csp.internal.fd.propagation.GlobalPropagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;

/** {@code result} of the variables equal a constant. Arc consistent, in one pass or two. */
final class CountPropagator extends GlobalPropagator {
  private final int length;

  /** The last argument is fixed. */
  CountPropagator(Count global, int[] arguments, int result) {
    super(global, arguments, result, Wake.ON_CHANGE);
    length = global.length();
  }

  @Override
  public boolean filter(Store store, Workspace workspace) {
    long value = store.min(arguments[length]);
    int sure = 0;
    int possible = 0;
    for (int i = 0; i < length; i++) {
      if (store.contains(arguments[i], value)) {
        possible++;
        sure += store.isFixed(arguments[i]) ? 1 : 0;
      }
    }
    if (!store.restrict(result, sure, possible)) {
      return false;
    }
    if (sure == possible) {
      return workspace.entailed();
    }
    boolean allTake = store.min(result) == possible;
    for (int i = 0; i < length && (allTake || store.max(result) == sure); i++) {
      if (store.contains(arguments[i], value) && !store.isFixed(arguments[i])) {
        boolean consistent =
            allTake ? store.fix(arguments[i], value) : store.remove(arguments[i], value);
        if (!consistent) {
          return false;
        }
      }
    }
    return true;
  }
}
