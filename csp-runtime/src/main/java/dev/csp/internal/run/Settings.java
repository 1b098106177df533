package dev.csp.internal.run;

import dev.csp.events.SearchListener;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How to run a search.
 *
 * @param timeLimit null for none
 * @param listener null for none; with one, the search keeps to one thread
 * @param maxCopiedCells the size of the state past which it is trailed
 * @param warmUpWork the work, as {@code Workspace} counts it, after which a search has proved long
 */
public record Settings(
    int threads,
    @Nullable Duration timeLimit,
    long seed,
    Techniques techniques,
    @Nullable SearchListener listener,
    int maxCopiedCells,
    long warmUpWork) {
  /** About a millisecond, which is what starting threads or comparing strategies costs at least. */
  public static final long WARM_UP_WORK = 1_000_000;

  /** Up to this many cells, a copy costs less than trailing the writes of a typical node. */
  public static final int MAX_COPIED_CELLS = 600;

  /**
   * With the usual thresholds, and no more threads than cores: further ones would only starve the
   * JIT and the choice of a strategy.
   */
  public Settings(
      int threads,
      @Nullable Duration timeLimit,
      long seed,
      Techniques techniques,
      @Nullable SearchListener listener) {
    this(
        listener == null ? Math.min(threads, Runtime.getRuntime().availableProcessors()) : 1,
        timeLimit,
        seed,
        techniques,
        listener,
        MAX_COPIED_CELLS,
        WARM_UP_WORK);
  }

  /** The default options with one thread. */
  public static Settings plain(@Nullable Duration timeLimit) {
    return new Settings(1, timeLimit, 0, Techniques.AUTO, null);
  }

  /** Whether the solver may search as it likes, within its engine. */
  public boolean isFree() {
    return techniques.isFree() && listener == null;
  }

  public Settings with(Techniques others) {
    return new Settings(threads, timeLimit, seed, others, listener, maxCopiedCells, warmUpWork);
  }
}
