package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Bounds the cost of a sweep by a knapsack. The inequalities are added up, each scaled to the same
 * room, into one surrogate (Glover, 1968). For each level and each load of the surrogate so far,
 * dynamic programming gives the least that the later levels can cost. Loads are rounded down, so no
 * solution is lost.
 */
final class Relaxation {
  /**
   * The loads that the table tells apart. It then has 16 KB for each level, and stays in the cache.
   */
  private static final int ROOM = 2048;

  private static final int OVERLOAD = ROOM + 1;

  /** They share the room, so more of them would round the weights too coarsely. */
  private static final int MAX_INEQUALITIES = 16;

  private static final long UNAFFORDABLE = 1L << 62;

  /** Above this, a load times the room might not fit a long. */
  private static final long MAX_SLACK = 1L << 50;

  private final int[] order;
  private final Store root;

  /** For each level and bit. */
  private final long[][] loads;

  private Relaxation(int[] order, Store root) {
    this.order = order;
    this.root = root;
    loads = new long[order.length][Long.SIZE];
  }

  static void addTo(Script script, int[] order, Store root, List<SweepModel.Sum> sums) {
    for (SweepModel.Sum cost :
        sums.stream().filter(sum -> sum.isCost() && sum.coefficients().size() > 2).toList()) {
      List<SweepModel.Sum> inequalities =
          sums.stream()
              .filter(
                  sum ->
                      !sum.isCost()
                          && !Collections.disjoint(
                              sum.coefficients().keySet(), cost.coefficients().keySet()))
              .limit(MAX_INEQUALITIES)
              .toList();
      if (!inequalities.isEmpty()) {
        Relaxation relaxation = new Relaxation(order, root);
        inequalities.forEach(inequality -> relaxation.load(inequality, ROOM / inequalities.size()));
        relaxation.bound(script, cost);
      }
    }
  }

  /** A bit's load is its part of the slack that the inequality has when all terms are least. */
  private void load(SweepModel.Sum inequality, int room) {
    long[] coefficients = inequality.along(order);
    long[] least = new long[order.length];
    for (int level = 0; level < order.length; level++) {
      long word = root.word(order[level]);
      least[level] =
          coefficients[level] * (coefficients[level] < 0 ? Bits.highest(word) : Bits.lowest(word));
    }
    long slack = inequality.totalOfBits(root.layout()) - LongStream.of(least).sum();
    for (int level = 0; level < order.length && slack > 0 && slack < MAX_SLACK; level++) {
      for (long rest = root.word(order[level]); rest != 0; rest = Bits.withoutLowest(rest)) {
        int bit = Bits.lowest(rest);
        loads[level][bit] +=
            Math.min(slack, coefficients[level] * bit - least[level]) * room / slack;
      }
    }
  }

  private void bound(Script script, SweepModel.Sum cost) {
    long[] prices = cost.along(order);
    long[][] tables = new long[order.length][];
    long[] least = new long[OVERLOAD + 1];
    least[OVERLOAD] = UNAFFORDABLE;
    for (int level = order.length - 1; level > 0; level--) {
      least = leastFrom(level, prices[level], least);
      tables[level] = least;
    }
    Cell spent = Cell.ZERO;
    Cell load = Cell.ZERO;
    Cell limit = Script.COST_LIMIT.plus(cost.totalOfBits(root.layout()));
    for (int level = 0; level < order.length - 1; level++) {
      Cell bit = script.bit(level);
      spent = script.keep(level, spent.plus(bit.times(prices[level])));
      load = script.keep(level, load.plus(script.lookUp(loads[level], bit)).min(Cell.of(OVERLOAD)));
      script.require(
          level, spent.plus(script.lookUpUnseen(tables[level + 1], load)).isAtMost(limit));
    }
  }

  private long[] leastFrom(int level, long price, long[] later) {
    long[] least = new long[later.length];
    Arrays.fill(least, UNAFFORDABLE);
    for (long rest = root.word(order[level]); rest != 0; rest = Bits.withoutLowest(rest)) {
      int bit = Bits.lowest(rest);
      int added = (int) loads[level][bit];
      for (int load = 0; load + added <= ROOM && later[load + added] != UNAFFORDABLE; load++) {
        least[load] = Math.min(least[load], price * bit + later[load + added]);
      }
    }
    return least;
  }
}
