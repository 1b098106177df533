package dev.csp.internal.portfolio;

import dev.csp.internal.run.Settings;
import java.util.function.DoubleSupplier;

/**
 * How a learner shares a thread with a worker of the tree search. It gets little of the work while
 * the tree's end is in sight, and much if it is not. Only that thread uses this.
 */
final class LearnerTurns {
  /** In warm-ups. A tree search that ends before this never pays for a second engine. */
  private static final int DELAY = 100;

  /** A tree of which this part is done will end, and the learner beside it gets little time. */
  private static final double END_IN_SIGHT = 0.05;

  // The learner's work for each unit of its thread's tree search.
  private static final double SHARE_WITH_END_IN_SIGHT = 0.1;
  private static final double SHARE_OF_ONLY_THREAD = 1;
  private static final double SHARE_OF_SECOND_THREAD = 8;

  private final Settings settings;
  private final long slice;
  private final DoubleSupplier remaining;
  private long treeWork;
  private long treeWorkSeen;
  private double allowance;

  /** Takes the length of the worker's slices, and the part of the tree that is still to search. */
  LearnerTurns(Settings settings, long slice, DoubleSupplier remaining) {
    this.settings = settings;
    this.slice = slice;
    this.remaining = remaining;
  }

  boolean isDue(long workerWork, long learnerWork) {
    // A slice that ran over, as in a long propagation, earns no more than any other.
    if (workerWork - treeWorkSeen >= slice) {
      treeWorkSeen = workerWork;
      treeWork += slice;
      if (treeWork >= DELAY * settings.warmUpWork()) {
        double share = settings.threads() > 1 ? SHARE_OF_SECOND_THREAD : SHARE_OF_ONLY_THREAD;
        boolean isEndInSight = 1 - remaining.getAsDouble() > END_IN_SIGHT;
        allowance += (isEndInSight ? SHARE_WITH_END_IN_SIGHT : share) * (double) slice;
      }
    }
    return (double) learnerWork < allowance;
  }

  /** The worker's count of work starts again at 0. */
  void onRestart() {
    treeWorkSeen = 0;
  }
}
