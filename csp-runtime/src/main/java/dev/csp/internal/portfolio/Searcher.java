package dev.csp.internal.portfolio;

import dev.csp.internal.run.SearchCounts;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An engine at work on a problem. Only the figures are for other threads. */
public interface Searcher {
  /**
   * The next solution, or null at the end. For an objective, one that is no better may come
   * between. A search that only counts runs to its end in one call.
   */
  int @Nullable [] next() throws InterruptedException;

  /** The solutions that were counted and not reported. */
  BigInteger counted();

  SearchCounts tally();

  default boolean hasHelpers() {
    return false;
  }

  /** Ends its threads. */
  default void close() {}
}
