package dev.csp.internal.local.lists;

import java.util.SplittableRandom;

/**
 * A temperature that adjusts itself, so that a wanted part of the moves that raise the cost is kept
 * (after Lam and Delosme, 1988). So it needs to know nothing of the cost's scale or its levels.
 */
final class Thermostat {
  /** A kept move lowers the temperature by this part. Less would lag behind a short cooling. */
  private static final double STEP = 0.03;

  /** Over a cooling, the wanted part falls to this much of what it was. */
  private static final double DEEPEST_COOLING = 0.03;

  private final SplittableRandom random;
  private double temperature = 1;

  Thermostat(SplittableRandom random) {
    this.random = random;
  }

  boolean allows(long rise) {
    return rise <= 0 || (double) rise <= temperature * random.nextExponential();
  }

  /**
   * Is told of a move that raises the cost.
   *
   * @param first the part that is wanted at the start of a cooling
   * @param progress how much of the cooling is over, from 0 to 1
   */
  void adjust(boolean isAllowed, double first, double progress) {
    double wanted = first * Math.pow(DEEPEST_COOLING, progress);
    temperature =
        Math.max(
            Double.MIN_NORMAL,
            Math.min(
                temperature * (1 + STEP * (wanted - (isAllowed ? 1 : 0))), (double) Ratings.WORST));
  }
}
