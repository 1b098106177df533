package dev.csp.internal.textbook;

import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Memory;
import dev.csp.internal.fd.state.Store;

/**
 * AC-6: each value is in the list of its smallest support. Only the values in the list of a removed
 * one look for their next support. The lists are linked through cells, by place plus one.
 */
final class Ac6 extends PairPropagator {
  static final int CELLS_PER_VALUE = 2;
  private static final int FIRST_SUPPORTED = 0;
  private static final int NEXT_IN_LIST = 1;

  Ac6(int[] pair, Relation relation, int firstCell) {
    super(pair, relation, firstCell, CELLS_PER_VALUE);
  }

  @Override
  boolean revise(Store store, Workspace workspace, int side, boolean isFirstTime) {
    for (int place = 0; isFirstTime && place < relation.size(side); place++) {
      if (!attach(store, workspace, side, place, 0)) {
        return false;
      }
    }
    Memory memory = store.memory();
    for (int gone = 0; gone < relation.size(1 - side); gone++) {
      int head = cell(1 - side, gone, FIRST_SUPPORTED);
      while (memory.get(head) != 0 && !has(store, 1 - side, gone)) {
        int place = (int) memory.get(head) - 1;
        memory.set(head, memory.get(cell(side, place, NEXT_IN_LIST)));
        if (!attach(store, workspace, side, place, gone + 1)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Puts a value into the list of its next support, or removes it. */
  private boolean attach(Store store, Workspace workspace, int side, int place, int from) {
    int support = has(store, side, place) ? seek(store, workspace, side, place, from) : -1;
    if (support < 0) {
      return remove(store, side, place);
    }
    int head = cell(1 - side, support, FIRST_SUPPORTED);
    store.memory().set(cell(side, place, NEXT_IN_LIST), store.memory().get(head));
    store.memory().set(head, place + 1);
    return true;
  }
}
