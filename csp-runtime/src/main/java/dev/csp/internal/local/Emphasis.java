package dev.csp.internal.local;

import dev.csp.internal.model.Levels;
import java.util.Arrays;

/**
 * Weighs the levels of a cost for annealing. Their own units are so far apart that one temperature
 * could serve only one of them. So each cooling has one level in focus, takes the earlier ones
 * nearly as rules, and nearly ignores the later ones.
 */
final class Emphasis {
  /** The least change of a level weighs so many mean changes of the next. */
  private static final double PRECEDENCE = 10;

  private final Levels levels;
  private final double[] weights;

  // Of the sampled moves that change each level: their number, and their total and least change.
  private final int[] counts;
  private final double[] totals;
  private final double[] leasts;
  private int focus;

  Emphasis(Levels levels) {
    this.levels = levels;
    weights = new double[levels.count()];
    counts = new int[weights.length];
    totals = new double[weights.length];
    leasts = new double[weights.length];
    Arrays.fill(weights, 1);
    focus = weights.length - 1;
  }

  /** How much worse one cost is than another. */
  double rise(long before, long after) {
    if (weights.length == 1) {
      return (double) (after - before);
    }
    double rise = 0;
    for (int level = 0; level < weights.length; level++) {
      rise +=
          weights[level] * (double) (levels.digitOf(after, level) - levels.digitOf(before, level));
    }
    return rise;
  }

  void forgetSamples() {
    Arrays.fill(counts, 0);
    Arrays.fill(totals, 0);
    Arrays.fill(leasts, Double.POSITIVE_INFINITY);
  }

  void sample(long before, long after) {
    for (int level = 0; level < weights.length; level++) {
      long change = Math.abs(levels.digitOf(after, level) - levels.digitOf(before, level));
      if (change > 0) {
        counts[level]++;
        totals[level] += (double) change;
        leasts[level] = Math.min(leasts[level], (double) change);
      }
    }
  }

  /** Turns to the next level that moves change, and that is not yet at its best in a cost. */
  void shift(long best) {
    for (int step = 0; step < weights.length; step++) {
      focus = (focus + 1) % weights.length;
      if (counts[focus] > 0 && levels.digitOf(best, focus) != 0) {
        break;
      }
    }
    weights[focus] = 1;
    for (int level = focus - 1; level >= 0; level--) {
      weights[level] = PRECEDENCE * weights[level + 1] * meanOf(level + 1) / leastOf(level);
    }
    for (int level = focus + 1; level < weights.length; level++) {
      weights[level] = weights[level - 1] * leastOf(level - 1) / (PRECEDENCE * meanOf(level));
    }
  }

  /** The mean change of the level in focus. */
  double meanChange() {
    return meanOf(focus);
  }

  double leastChange() {
    return leastOf(focus);
  }

  /** The weighted mean change of the first level, which a broken constraint has to outweigh. */
  double largestChange() {
    return weights[0] * meanOf(0);
  }

  private double meanOf(int level) {
    return counts[level] == 0 ? 1 : totals[level] / counts[level];
  }

  private double leastOf(int level) {
    return counts[level] == 0 ? 1 : leasts[level];
  }
}
