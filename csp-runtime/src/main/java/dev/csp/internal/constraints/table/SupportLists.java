package dev.csp.internal.constraints.table;

import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;

/**
 * A table too large for bit sets. Arc consistent: each value looks through its rows for a valid
 * one.
 */
final class SupportLists extends Propagator {
  private final Columns table;

  /** The variables are all different ones. */
  SupportLists(int[] variables, Columns table) {
    super(variables, Wake.ON_CHANGE);
    this.table = table;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    for (int column = 0; column < scope.length; column++) {
      long[] values = table.values[column];
      workspace.first.start(store, scope[column]);
      for (int index = 0; index < values.length; index++) {
        if (store.contains(scope[column], values[index])
            && hasValidRow(store, workspace, table.rows[column][index])) {
          workspace.first.add(values[index]);
        }
      }
      if (!store.retain(workspace.first)) {
        return false;
      }
    }
    return workspace.settled();
  }

  private boolean hasValidRow(Store store, Workspace workspace, int[] rows) {
    for (int row : rows) {
      int column = 0;
      while (column < scope.length && store.contains(scope[column], table.cells[column][row])) {
        column++;
      }
      workspace.spend(3L * (column + 1));
      if (column == scope.length) {
        return true;
      }
    }
    return false;
  }
}
