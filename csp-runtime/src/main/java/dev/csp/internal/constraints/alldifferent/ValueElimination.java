package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Memory;
import dev.csp.internal.fd.state.Store;

/**
 * {@code x[i] + offset[i] != x[j] + offset[j]} for all pairs, over domains of any form: each fixed
 * value is removed from the others, once. Words with a common base use {@link ForwardMasks}
 * instead.
 */
final class ValueElimination extends Propagator {
  /** The first of the cells whose bits mark the positions already removed from the others. */
  private final int doneAt;

  private final long[] offsets;

  /** Needs one reserved cell, from {@code doneAt} on, for each 64 variables. */
  ValueElimination(int[] variables, long[] offsets, int doneAt) {
    super(variables, Wake.ON_FIXING);
    this.offsets = offsets;
    this.doneAt = doneAt;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    Memory memory = store.memory();
    for (int i = 0; i < scope.length; i++) {
      int cell = doneAt + (i >>> 6);
      if ((memory.get(cell) >>> i & 1) == 0 && store.isFixed(scope[i])) {
        memory.set(cell, memory.get(cell) | 1L << i);
        workspace.spend(3L * scope.length);
        if (!removeFromOthers(store, i)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean removeFromOthers(Store store, int fixed) {
    long value = store.min(scope[fixed]) + offsets[fixed];
    for (int other = 0; other < scope.length; other++) {
      if (other != fixed && !store.remove(scope[other], value - offsets[other])) {
        return false;
      }
    }
    return true;
  }
}
