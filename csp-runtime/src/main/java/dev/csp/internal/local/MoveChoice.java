package dev.csp.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Gives each kind of move a part of the work, which is larger the more of its moves have lately
 * changed the energy and been kept.
 */
final class MoveChoice {
  /** A kind that achieves nothing still gets this much of what the best one gets. */
  private static final double LEAST_SHARE = 0.08;

  /**
   * The past counts this much less after each review, which follows a temperature within some dozen
   * of them.
   */
  private static final double DECAY = 0.9;

  private static final int MOVES_PER_REVIEW = 500;

  /** A review also follows so much work, so that a slow kind is not drawn again and again. */
  private static final long WORK_PER_REVIEW = 5_000_000;

  private final Moves.Kind[] kinds;
  private final double[] gains;
  private final double[] works;
  private final double[] tries;

  /** A kind that was not drawn since the last review keeps its figures. */
  private final boolean[] wasTried;

  /** The running totals of the kinds' chances. */
  private final double[] chances;

  private int current;
  private int untilReview;
  private long workSinceReview;

  MoveChoice(List<Moves.Kind> possible) {
    kinds = possible.toArray(Moves.Kind[]::new);
    gains = new double[kinds.length];
    Arrays.fill(gains, 1);
    works = gains.clone();
    tries = gains.clone();
    chances = gains.clone();
    wasTried = new boolean[kinds.length];
  }

  boolean isEmpty() {
    return kinds.length == 0;
  }

  Moves.Kind next(SplittableRandom random) {
    if (untilReview-- == 0 || workSinceReview > WORK_PER_REVIEW) {
      review();
    }
    double drawn = random.nextDouble() * chances[kinds.length - 1];
    current = 0;
    while (current < kinds.length - 1 && chances[current] < drawn) {
      current++;
    }
    return kinds[current];
  }

  /** Is told how the last move went. */
  void record(boolean hasGained, long work) {
    gains[current] += hasGained ? 1 : 0;
    works[current] += (double) work;
    tries[current]++;
    wasTried[current] = true;
    workSinceReview += work;
  }

  private void review() {
    untilReview = MOVES_PER_REVIEW;
    workSinceReview = 0;
    double best = Double.MIN_NORMAL;
    for (int i = 0; i < kinds.length; i++) {
      best = Math.max(best, gains[i] / works[i]);
    }
    double total = 0;
    for (int i = 0; i < kinds.length; i++) {
      total += (LEAST_SHARE + Math.sqrt(gains[i] / works[i] / best)) * tries[i] / works[i];
      chances[i] = total;
      if (wasTried[i]) {
        gains[i] = DECAY * gains[i] + (1 - DECAY) / MOVES_PER_REVIEW;
        works[i] = DECAY * works[i] + 1;
        tries[i] = DECAY * tries[i] + (1 - DECAY);
      }
      wasTried[i] = false;
    }
  }
}
