package dev.csp.internal.constraints.circuit;

import dev.csp.internal.fd.propagation.GlobalPropagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;

/**
 * Successors that differ and lie among the places form one cycle at most, apart from loops. Once a
 * cycle is closed, all other places are left out. A run is linear.
 */
final class SubcircuitPropagator extends GlobalPropagator {
  private final long first;

  SubcircuitPropagator(Circuit circuit, int[] successors) {
    super(circuit, successors, HOLDS, Wake.ON_FIXING);
    first = circuit.first();
  }

  @Override
  public boolean filter(Store store, Workspace workspace) {
    // For each place, the start of the walk that has met it, from 1.
    int[] walks = workspace.ints(arguments.length);
    Arrays.fill(walks, 0, arguments.length, 0);
    for (int start = 0; start < arguments.length; start++) {
      int place = start;
      int steps = 0;
      for (; walks[place] == 0 && store.isFixed(arguments[place]); steps++) {
        walks[place] = start + 1;
        place = (int) (store.min(arguments[place]) - first);
      }
      if (place == start && steps > 1) {
        return leaveOut(store, walks, start + 1);
      }
    }
    return true;
  }

  private boolean leaveOut(Store store, int[] walks, int cycle) {
    for (int place = 0; place < arguments.length; place++) {
      if (walks[place] != cycle && !store.fix(arguments[place], first + place)) {
        return false;
      }
    }
    return true;
  }
}
