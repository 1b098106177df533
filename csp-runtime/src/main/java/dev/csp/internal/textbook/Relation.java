package dev.csp.internal.textbook;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import java.util.Arrays;
import java.util.function.LongBinaryOperator;

/** The allowed pairs of two variables, by the places of the values in their first domains. */
final class Relation {
  /** For each side, its values. */
  final long[][] values;

  /** For each side and each of its values, the supports on the other side, as bits. */
  final long[][][] supports;

  /** Starts with every pair allowed. */
  Relation(Domain first, Domain second) {
    values = new long[][] {first.values().toArray(), second.values().toArray()};
    supports = new long[2][][];
    for (int side = 0; side < 2; side++) {
      int others = values[1 - side].length;
      supports[side] = new long[values[side].length][Bits.wordsFor(others)];
      for (long[] row : supports[side]) {
        Arrays.setAll(row, word -> Bits.range(0, others - 1 - 64L * word));
      }
    }
  }

  /** Forbids the pairs of values for which a function gives 0. */
  void keep(LongBinaryOperator test, Deadline deadline) {
    for (int a = 0; a < values[0].length; a++) {
      for (int b = 0; b < values[1].length; b++) {
        deadline.tick();
        if (test.applyAsLong(values[0][a], values[1][b]) == 0) {
          supports[0][a][b >>> 6] &= ~(1L << b);
          supports[1][b][a >>> 6] &= ~(1L << a);
        }
      }
    }
  }

  int size(int side) {
    return values[side].length;
  }

  boolean allows(int side, int place, int otherPlace) {
    return (supports[side][place][otherPlace >>> 6] >>> otherPlace & 1) != 0;
  }
}
