package dev.csp.internal.textbook;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Memory;
import dev.csp.internal.fd.state.Store;

/**
 * AC-4: each value counts its supports, and a removed value lowers the counts of those that it
 * supported. It checks every pair once at the start, and never again.
 */
final class Ac4 extends PairPropagator {
  static final int CELLS_PER_VALUE = 2;
  private static final int COUNT = 0;

  /** Set once a value's removal shows in the counts of the other side. */
  private static final int DISCOUNTED = 1;

  Ac4(int[] pair, Relation relation, int firstCell) {
    super(pair, relation, firstCell, CELLS_PER_VALUE);
  }

  @Override
  boolean revise(Store store, Workspace workspace, int side, boolean isFirstTime) {
    if (isFirstTime && !countSupports(store, workspace, side)) {
      return false;
    }
    Memory memory = store.memory();
    for (int gone = 0; gone < relation.size(1 - side); gone++) {
      if (!has(store, 1 - side, gone) && memory.get(cell(1 - side, gone, DISCOUNTED)) == 0) {
        memory.set(cell(1 - side, gone, DISCOUNTED), 1);
        if (!discount(store, side, relation.supports[1 - side][gone])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean countSupports(Store store, Workspace workspace, int side) {
    for (int place = 0; place < relation.size(side); place++) {
      int count = 0;
      for (int other = 0; other < relation.size(1 - side); other++) {
        count += check(workspace, side, place, other) ? 1 : 0;
      }
      store.memory().set(cell(side, place, COUNT), count);
      if (count == 0 && !remove(store, side, place)) {
        return false;
      }
    }
    return true;
  }

  private boolean discount(Store store, int side, long[] supported) {
    for (int word = 0; word < supported.length; word++) {
      for (long rest = supported[word]; rest != 0; rest = Bits.withoutLowest(rest)) {
        int place = 64 * word + Bits.lowest(rest);
        long count = store.memory().get(cell(side, place, COUNT)) - 1;
        store.memory().set(cell(side, place, COUNT), count);
        if (count == 0 && !remove(store, side, place)) {
          return false;
        }
      }
    }
    return true;
  }
}
