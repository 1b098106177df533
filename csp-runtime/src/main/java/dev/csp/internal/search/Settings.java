package dev.csp.internal.search;

import dev.csp.internal.propagation.Strength;
import dev.csp.internal.state.Memory;
import dev.csp.options.Propagation;
import dev.csp.options.VariableOrder;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How to run a search.
 *
 * @param timeLimit null for none
 * @param maxCopiedCells the size of the state past which it is trailed
 * @param warmUpWork the work, as {@code Workspace} counts it, after which a search has proved long
 */
public record Settings(
    int threads,
    @Nullable Duration timeLimit,
    long seed,
    Propagation propagation,
    VariableOrder variableOrder,
    int maxCopiedCells,
    long warmUpWork) {
  private static final long WARM_UP_WORK = 1_000_000;

  public Settings(
      int threads,
      @Nullable Duration timeLimit,
      long seed,
      Propagation propagation,
      VariableOrder variableOrder) {
    this(
        threads,
        timeLimit,
        seed,
        propagation,
        variableOrder,
        Memory.MAX_COPIED_CELLS,
        WARM_UP_WORK);
  }

  /** The default options with one thread. */
  public static Settings plain(@Nullable Duration timeLimit) {
    return new Settings(1, timeLimit, 0, Propagation.AUTO, VariableOrder.AUTO);
  }

  static Strength strength(Propagation propagation) {
    return propagation == Propagation.FORWARD ? new Strength(false, false) : Strength.FULL;
  }
}
