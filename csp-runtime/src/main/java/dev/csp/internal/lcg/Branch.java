package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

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

  /** Becomes the subtree under some literals, which it will not leave. */
  void start(long[] root) {
    literals.size = 0;
    for (long literal : root) {
      literals.add(literal);
    }
    isLast.set(0, root.length);
  }

  /** Splits off the shallowest other branch that is still to come; null if there is none. */
  long @Nullable [] giveAway() {
    int place = isLast.nextClearBit(0);
    if (place >= literals.size) {
      return null;
    }
    isLast.set(place);
    long[] other = Arrays.copyOf(literals.items, place + 1);
    other[place] = BoundLiteral.not(other[place]);
    return other;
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
