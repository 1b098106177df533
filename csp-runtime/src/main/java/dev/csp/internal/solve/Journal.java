package dev.csp.internal.solve;

import dev.csp.internal.model.Network;
import dev.csp.internal.run.Goal;
import org.jspecify.annotations.Nullable;

/**
 * Where a search starts from, and where it leaves its snapshot. Only the calling thread of the
 * search uses it.
 */
public interface Journal {
  /** Once the network is built: where to go on from, or null to start afresh. */
  @Nullable Snapshot open(Network network, Goal goal);

  /** Is asked every few thousand nodes. */
  boolean isDue();

  /** Takes the snapshot, and says whether the search is to go on. */
  boolean save(Snapshot snapshot);

  /** False if it holds only a part of a search, whose end proves nothing on its own. */
  default boolean isWhole() {
    return true;
  }

  /**
   * Whether its count only goes into a sum over tasks that all say so. Each may then count one
   * solution for all its mirror images, wherever those lie.
   */
  default boolean isSummed() {
    return false;
  }

  /** The search has ended, in whatever way. */
  default void close() {}

  /** The open tasks are split until there are this many. */
  default int wantedTasks() {
    return 0;
  }
}
