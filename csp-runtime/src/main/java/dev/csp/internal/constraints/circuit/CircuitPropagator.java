package dev.csp.internal.constraints.circuit;

import dev.csp.internal.fd.propagation.GlobalPropagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;

/**
 * Successors form one cycle, given that they differ and lie among the places. The end of each path
 * of fixed successors may not return to its start, unless the path has every place (Caseau and
 * Laburthe, 1997).
 */
public final class CircuitPropagator extends GlobalPropagator {
  private final long first;

  CircuitPropagator(Circuit circuit, int[] successors) {
    super(circuit, successors, HOLDS, Wake.ON_FIXING);
    first = circuit.first();
  }

  public int[] successors() {
    return arguments;
  }

  /** The value that stands for the first place. */
  public long first() {
    return first;
  }

  @Override
  public boolean filter(Store store, Workspace workspace) {
    int length = arguments.length;
    int[] successors = workspace.ints(2 * length);
    Arrays.fill(successors, length, 2 * length, 0);
    for (int place = 0; place < length; place++) {
      successors[place] =
          store.isFixed(arguments[place]) ? (int) (store.min(arguments[place]) - first) : -1;
      if (successors[place] >= 0 && successors[length + successors[place]]++ > 0) {
        return false;
      }
    }
    int onPaths = 0;
    for (int start = 0; start < length; start++) {
      if (successors[length + start] == 0) {
        int end = start;
        int size = 1;
        for (; successors[end] >= 0; size++) {
          end = successors[end];
        }
        onPaths += size;
        if (size < length && !store.remove(arguments[end], first + start)) {
          return false;
        }
      }
    }
    // A place on no path is on a cycle, and whether that is the only one is for the final check.
    return onPaths == length || onPaths == 0;
  }
}
