package dev.csp.internal.textbook;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;

/** AC-3 on bits: one AND tests 64 supports of a value, and counts as one check. */
final class BitwiseAc extends PairPropagator {
  BitwiseAc(int[] pair, Relation relation, int firstCell) {
    super(pair, relation, firstCell, 0);
  }

  @Override
  boolean revise(Store store, Workspace workspace, int side, boolean isFirstTime) {
    int words = Bits.wordsFor(relation.size(1 - side));
    long[] others = workspace.longs(words);
    Arrays.fill(others, 0, words, 0);
    for (int other = 0; other < relation.size(1 - side); other++) {
      others[other >>> 6] |= has(store, 1 - side, other) ? 1L << other : 0;
    }
    for (int place = 0; place < relation.size(side); place++) {
      if (has(store, side, place)
          && !intersects(workspace, relation.supports[side][place], others)
          && !remove(store, side, place)) {
        return false;
      }
    }
    return true;
  }

  private static boolean intersects(Workspace workspace, long[] supports, long[] others) {
    for (int word = 0; word < supports.length; word++) {
      workspace.checks++;
      if ((supports[word] & others[word]) != 0) {
        return true;
      }
    }
    return false;
  }
}
