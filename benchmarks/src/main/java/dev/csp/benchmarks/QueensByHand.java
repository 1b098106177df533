package dev.csp.benchmarks;

/** Counts placements of queens with three bit masks, and uses no symmetry. */
final class QueensByHand {
  private QueensByHand() {}

  static long count(int n) {
    return count((1 << n) - 1, 0, 0);
  }

  private static long count(int freeRows, int rising, int falling) {
    if (freeRows == 0) {
      return 1;
    }
    long count = 0;
    for (int safe = freeRows & ~(rising | falling); safe != 0; safe &= safe - 1) {
      int row = Integer.lowestOneBit(safe);
      count += count(freeRows ^ row, (rising | row) << 1, (falling | row) >>> 1);
    }
    return count;
  }
}
