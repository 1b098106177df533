package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;

/**
 * Bounds consistency for alldiff: an interval that holds as many domains as it has values is
 * theirs, and the other variables' bounds move out of it (Puget, 1998). Costs n².
 */
final class HallIntervals extends Propagator {
  HallIntervals(int[] variables) {
    super(variables, Wake.REDUNDANT);
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    int count = scope.length;
    int[] byMax = workspace.ints(count);
    long[] ends = workspace.longs(2 * count);
    for (int i = 0; i < count; i++) {
      long max = store.max(scope[i]);
      int k = i;
      for (; k > 0 && ends[count + k - 1] > max; k--) {
        byMax[k] = byMax[k - 1];
        ends[k] = ends[k - 1];
        ends[count + k] = ends[count + k - 1];
      }
      byMax[k] = scope[i];
      ends[k] = store.min(scope[i]);
      ends[count + k] = max;
    }
    workspace.spend((long) count * count);
    for (int i = 0; i < count; i++) {
      if (!findFrom(store, ends[i], byMax, ends)) {
        return false;
      }
    }
    return true;
  }

  /** Looks at the intervals that start at one value. */
  private boolean findFrom(Store store, long low, int[] byMax, long[] ends) {
    int count = scope.length;
    long filledTo = low - 1;
    long hallEnd = low - 1;
    for (int k = 0; k < count; k++) {
      long max = ends[count + k];
      if (ends[k] >= low) {
        if (ends[k] <= hallEnd && !store.restrict(byMax[k], hallEnd + 1, Interval.INFINITY)) {
          return false;
        }
        if (++filledTo >= max) {
          hallEnd = max;
          if (filledTo > max || !lowerOthers(store, low, max, byMax, ends)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean lowerOthers(Store store, long low, long high, int[] byMax, long[] ends) {
    int count = scope.length;
    for (int k = 0; k < count && ends[count + k] <= high; k++) {
      if (ends[k] < low
          && ends[count + k] >= low
          && !store.restrict(byMax[k], -Interval.INFINITY, low - 1)) {
        return false;
      }
    }
    return true;
  }
}
