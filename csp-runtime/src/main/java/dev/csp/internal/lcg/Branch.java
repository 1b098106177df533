package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;
import java.util.BitSet;

/**
 * The part of the search space that an enumeration is in, as literals on visible variables that are
 * decided before all others. They form a branch of a binary tree, so no solution comes twice, and
 * no clause has to exclude one.
 */
final class Branch {
  private final LongList literals = new LongList();

  /** The places at which the other branch is done. */
  private final BitSet isLast = new BitSet();

  int size() {
    return literals.size;
  }

  long get(int place) {
    return literals.items[place];
  }

  void extend(long literal) {
    isLast.clear(literals.size);
    literals.add(literal);
  }

  /** Moves on from the subtree under the first literals, and returns false if none is left. */
  boolean leave(int length) {
    int place = isLast.previousClearBit(length - 1);
    literals.size = place + 1;
    if (place >= 0) {
      literals.items[place] = BoundLiteral.not(literals.items[place]);
      isLast.set(place);
    }
    return place >= 0;
  }
}
