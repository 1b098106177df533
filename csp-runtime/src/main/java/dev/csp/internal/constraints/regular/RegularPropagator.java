package dev.csp.internal.constraints.regular;

import dev.csp.internal.fd.propagation.GlobalPropagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Table;
import java.util.Arrays;

/**
 * Keeps the values on some path from the start to an accepting state, by a pass forwards and one
 * backwards over the layered graph (Pesant, 2004). That is arc consistent for different variables.
 * A run costs the length times the transitions.
 */
final class RegularPropagator extends GlobalPropagator {
  // What is known of a state in a layer.
  private static final int UNREACHED = 0;
  private static final int REACHED = 1;
  private static final int ON_A_PATH = 2;

  private final Regular regular;
  private final Table transitions;
  private final int stateCount;

  RegularPropagator(Regular regular, int[] arguments, int result) {
    super(regular, arguments, result, Wake.ON_CHANGE);
    this.regular = regular;
    transitions = regular.transitions;
    stateCount = regular.stateCount;
  }

  @Override
  public boolean filter(Store store, Workspace workspace) {
    int last = arguments.length * stateCount;
    int[] marks = workspace.ints(last + stateCount);
    Arrays.fill(marks, 0, last + stateCount, UNREACHED);
    marks[0] = REACHED;
    workspace.spend(4L * arguments.length * transitions.rowCount());
    for (int place = 0; place < arguments.length; place++) {
      for (int row = 0; row < transitions.rowCount(); row++) {
        if (canTake(store, marks, place, row)) {
          marks[target(place, row)] = REACHED;
        }
      }
    }
    boolean canAccept = false;

    for (int state = 0; state < stateCount; state++) {
      if (marks[last + state] == REACHED && regular.accepting.get(state)) {
        marks[last + state] = ON_A_PATH;
        canAccept = true;
      }
    }
    if (!canAccept) {
      return result != HOLDS && store.fix(result, 0);
    }
    return (result != HOLDS && store.min(result) == 0) || keepPaths(store, workspace, marks);
  }

  private boolean keepPaths(Store store, Workspace workspace, int[] marks) {
    for (int place = arguments.length - 1; place >= 0; place--) {
      workspace.first.start(store, arguments[place]);
      for (int row = 0; row < transitions.rowCount(); row++) {
        if (marks[target(place, row)] == ON_A_PATH && canTake(store, marks, place, row)) {
          marks[source(place, row)] = ON_A_PATH;
          workspace.first.add(transitions.cell(row, 1));
        }
      }
      if (!store.retain(workspace.first)) {
        return false;
      }
    }
    return true;
  }

  private boolean canTake(Store store, int[] marks, int place, int row) {
    return marks[source(place, row)] != UNREACHED
        && store.contains(arguments[place], transitions.cell(row, 1));
  }

  private int source(int place, int row) {
    return place * stateCount + transitions.cell(row, 0);
  }

  private int target(int place, int row) {
    return (place + 1) * stateCount + transitions.cell(row, 2);
  }
}
