package dev.csp.internal.solve;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.run.Incumbent;
import org.jspecify.annotations.Nullable;

/**
 * Follows the objective and the bound of one search, and ends the search once its solution is good
 * enough.
 */
final class ObjectiveWatch {
  private final Network network;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private Runnable onBetterBound = () -> {};
  private long knownBound = -Interval.INFINITY;
  private long lastSolutionNanos;
  private volatile @Nullable Long best;
  private volatile boolean isProved;
  private volatile boolean isGoodEnough;

  ObjectiveWatch(Network network, Incumbent incumbent, Deadline deadline) {
    this.network = network;
    this.incumbent = incumbent;
    this.deadline = deadline;
  }

  void onBetterBound(Runnable action) {
    onBetterBound = action;
  }

  /**
   * Takes a solution if it is the best so far, and says whether it is. The threads' solutions may
   * arrive out of order.
   */
  boolean takes(int[] solution) {
    Objective objective = requireNonNull(network.objective());
    long value = objective.valueIn(solution);
    Long before = best;
    boolean isBetter = before == null || (objective.maximizes() ? value > before : value < before);
    if (isBetter) {
      best = value;
      lastSolutionNanos = deadline.elapsedNanos();
    }
    return isBetter;
  }

  /** Says that the whole search space is done with. */
  void prove() {
    isProved = true;
  }

  /** Null until there is a solution. */
  @Nullable Long objective() {
    return best;
  }

  boolean isOptimal() {
    return isProved && best != null;
  }

  /**
   * Null if none is known. A search that lacks some values of a variable knows none before its end.
   */
  @Nullable Long bound() {
    long cost = incumbent.bound();
    if (isProved) {
      return best;
    } else if (cost == -Interval.INFINITY || !network.cuts().isEmpty()) {
      return null;
    }
    return requireNonNull(network.objective()).maximizes() ? -cost : cost;
  }

  /** Whether it was this that ended the search. */
  boolean hasStopped() {
    return isGoodEnough;
  }

  /**
   * For the calling thread, between slices. It stops by cancelling, so that a checkpoint is saved
   * as at a time limit.
   */
  void look(Steering steering) {
    if (incumbent.bound() > knownBound) {
      knownBound = incumbent.bound();
      onBetterBound.run();
    }
    Long objective = best;
    if (objective != null
        && !deadline.isReached()
        && steering.isMetBy(objective, bound(), deadline.elapsedNanos() - lastSolutionNanos)) {
      isGoodEnough = true;
      deadline.cancel();
    }
  }
}
