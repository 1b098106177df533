package dev.csp.internal.kernels;

/**
 * Says how large a subtree a {@link SweepSearch} counts in one batch. Large batches have the
 * cheapest nodes, but none of those is looked up in the cache. So batches shrink while the cache
 * often has the answer, and grow while it seldom has.
 */
final class BatchSize {
  /** A batch that takes more is given up, so that the search can pause. */
  static final int MAX_WORK = 600_000;

  /** Subtrees vary, so one is started only where they have been far smaller than that. */
  private static final int LARGE = MAX_WORK / 6;

  /** Any less costs about as much as looking it up. */
  private static final int SMALL = 150;

  /** At this size, looking up adds a fifth to the work, which a short trial can afford. */
  private static final int TRIAL = 2400;

  private static final int STEP = 4;

  /** Enough to tell the rates of hits below apart. */
  private static final int LOOKUPS_PER_REVIEW = 256;

  // A hit saves a batch, and smaller batches mean more lookups. These rates are where that evens
  // out.
  private static final int GOOD_HITS = LOOKUPS_PER_REVIEW / 5;
  private static final int POOR_HITS = LOOKUPS_PER_REVIEW / 20;

  private int work = TRIAL;
  private int lookups;
  private int hits;
  private int reviewsAtLarge;

  int work() {
    return work;
  }

  void onLookup(boolean isHit) {
    hits += isHit ? 1 : 0;
    if (++lookups < LOOKUPS_PER_REVIEW) {
      return;
    }
    if (hits >= GOOD_HITS) {
      work = Math.max(SMALL, work / STEP);
    } else if (hits < POOR_HITS) {
      work = (work == LARGE && ++reviewsAtLarge % 2 == 0) ? TRIAL : Math.min(LARGE, work * STEP);
    }
    lookups = 0;
    hits = 0;
  }
}
