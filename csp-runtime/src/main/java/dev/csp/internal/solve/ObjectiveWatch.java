package dev.csp.internal.solve;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.run.Incumbent;
import java.util.List;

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
  private volatile long bestCost = Interval.INFINITY;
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
    long cost = requireNonNull(network.objective()).costIn(solution);
    boolean isBetter = cost < bestCost;
    if (isBetter) {
      bestCost = cost;
      lastSolutionNanos = deadline.elapsedNanos();
    }
    return isBetter;
  }

  /** Says that the whole search space is done with. */
  void prove() {
    isProved = true;
  }

  /** The value of each level; none until there is a solution. */
  List<Long> objectives() {
    return valuesAt(bestCost);
  }

  /** The cost of that solution. */
  long cost() {
    return bestCost;
  }

  boolean isOptimal() {
    return isProved && bestCost < Interval.INFINITY;
  }

  /**
   * No solution costs less. It is infinite if that is not known: a search that lacks some values of
   * a variable knows it only at its end.
   */
  long lowestCost() {
    Objective objective = network.objective();
    if (isProved) {
      return bestCost;
    }
    return (objective == null || objective.isOpaque() || !network.cuts().isEmpty())
        ? -Interval.INFINITY
        : incumbent.bound();
  }

  /** The values of the levels at that cost; none if it is not known. */
  List<Long> bounds() {
    return valuesAt(lowestCost());
  }

  private List<Long> valuesAt(long cost) {
    return Math.abs(cost) >= Interval.INFINITY
        ? List.of()
        : requireNonNull(network.objective()).valuesAt(cost);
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
    if (lowestCost() > knownBound) {
      knownBound = lowestCost();
      onBetterBound.run();
    }
    if (bestCost < Interval.INFINITY
        && (steering.gap() >= 0 || steering.patience() != null)
        && !deadline.isReached()
        && steering.isMetBy(objectives(), bounds(), deadline.elapsedNanos() - lastSolutionNanos)) {
      isGoodEnough = true;
      deadline.cancel();
    }
  }
}
