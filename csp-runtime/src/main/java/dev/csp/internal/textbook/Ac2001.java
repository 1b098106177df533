package dev.csp.internal.textbook;

import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;

/** AC-2001: each value resumes at its last support, before which it has none. Costs d² a branch. */
final class Ac2001 extends PairPropagator {
  static final int CELLS_PER_VALUE = 1;

  Ac2001(int[] pair, Relation relation, int firstCell) {
    super(pair, relation, firstCell, CELLS_PER_VALUE);
  }

  @Override
  boolean revise(Store store, Workspace workspace, int side, boolean isFirstTime) {
    for (int place = 0; place < relation.size(side); place++) {
      int last = isFirstTime ? -1 : (int) store.memory().get(cell(side, place, 0));
      if (!has(store, side, place) || (last >= 0 && has(store, 1 - side, last))) {
        continue;
      }
      int support = seek(store, workspace, side, place, last + 1);
      store.memory().set(cell(side, place, 0), support);
      if (support < 0 && !remove(store, side, place)) {
        return false;
      }
    }
    return true;
  }
}
