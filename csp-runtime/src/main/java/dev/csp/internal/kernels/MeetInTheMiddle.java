package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Meets long equations in the middle (Horowitz and Sahni, 1974). A random linear hash stands for
 * all their sums at once. For each late level of a sweep, a bit set holds the hashes that the
 * levels after it can complete.
 */
final class MeetInTheMiddle {
  /** A shorter equation is searched faster than its table is built. */
  private static final int MIN_TERMS = 12;

  /** Holds the table to some megabytes. */
  private static final int MAX_COMPLETIONS = 1 << 20;

  /** A set has 16 to 32 bits for each hash. */
  private static final int SPARE_BITS = 4;

  private final int[] order;
  private final Store root;
  private final long[] factors;
  private long goal;

  MeetInTheMiddle(int[] order, Store root, List<SweepModel.Sum> sums) {
    this.order = order;
    this.root = root;
    factors = new long[order.length];
    SplittableRandom random = new SplittableRandom(0);
    for (SweepModel.Sum sum : sums) {
      if (sum.isEquation() && sum.coefficients().size() >= MIN_TERMS && hasLargeCoefficient(sum)) {
        long weight = random.nextLong();
        goal += weight * sum.totalOfBits(root.layout());
        long[] coefficients = sum.along(order);
        Arrays.setAll(factors, level -> factors[level] + weight * coefficients[level]);
      }
    }
  }

  /** With only the coefficients 1 and -1, its bounds tell just as much. */
  private static boolean hasLargeCoefficient(SweepModel.Sum sum) {
    return Collections.max(sum.coefficients().values()) > 1
        || Collections.min(sum.coefficients().values()) < -1;
  }

  void addTo(Script script) {
    int[] levels = IntStream.range(0, order.length).filter(level -> factors[level] != 0).toArray();
    Cell[] hashes = new Cell[levels.length + 1];
    hashes[0] = Cell.ZERO;
    for (int i = 0; i < levels.length; i++) {
      hashes[i + 1] =
          script.keep(levels[i], hashes[i].plus(script.bit(levels[i]).times(factors[levels[i]])));
    }
    double all =
        IntStream.of(levels)
            .mapToDouble(level -> (double) root.size(order[level]))
            .reduce(1, (a, b) -> a * b);
    long[] completable = {goal};
    for (int i = levels.length - 1; i > 0; i--) {
      long word = root.word(order[levels[i]]);
      if ((double) completable.length * Long.bitCount(word)
          > Math.min(MAX_COMPLETIONS, 2 * Math.sqrt(all))) {
        return;
      }
      completable = before(completable, factors[levels[i]], word);
      int bits = Math.max(6, Bits.highest(completable.length) + 1 + SPARE_BITS);
      Cell bit = hashes[i].shiftedDown(Cell.of(Long.SIZE - bits));
      Cell listed = script.lookUpUnseen(asSet(completable, bits), bit.shiftedDown(Cell.of(6)));
      script.require(levels[i - 1], listed.shiftedDown(bit).and(1).negated());
    }
  }

  private static long[] asSet(long[] hashes, int bits) {
    long[] set = new long[1 << (bits - 6)];
    for (long hash : hashes) {
      long bit = hash >>> (Long.SIZE - bits);
      set[(int) (bit >>> 6)] |= 1L << bit;
    }
    return set;
  }

  private static long[] before(long[] hashes, long factor, long word) {
    long[] earlier = new long[hashes.length * Long.bitCount(word)];
    int size = 0;
    for (int bit : Bits.members(word).toArray()) {
      for (long hash : hashes) {
        earlier[size++] = hash - factor * bit;
      }
    }
    return earlier;
  }
}
