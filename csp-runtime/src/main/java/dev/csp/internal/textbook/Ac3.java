package dev.csp.internal.textbook;

import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;

/**
 * AC-3: each value looks for a support from the start. It keeps nothing, and costs d² a revision.
 */
final class Ac3 extends PairPropagator {
  Ac3(int[] pair, Relation relation, int firstCell) {
    super(pair, relation, firstCell, 0);
  }

  @Override
  boolean revise(Store store, Workspace workspace, int side, boolean isFirstTime) {
    for (int place = 0; place < relation.size(side); place++) {
      if (has(store, side, place)
          && seek(store, workspace, side, place, 0) < 0
          && !remove(store, side, place)) {
        return false;
      }
    }
    return true;
  }
}
