package dev.csp.internal.portfolio;

import dev.csp.internal.optimise.Dive;
import dev.csp.internal.run.SearchCounts;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Short searches for a better solution, one in each slice. They never finish the search. */
final class Diving extends SubSolver {
  private final Dive dive;
  private final Supplier<int @Nullable []> search;
  private long workAtLastSuccess;

  /** The search runs the dive once, and returns the better solution that it found, if any. */
  Diving(Dive dive, Supplier<int @Nullable []> search) {
    this.dive = dive;
    this.search = search;
  }

  @Override
  Step advance() {
    int[] better = search.get();
    workAtLastSuccess = better == null ? workAtLastSuccess : work();
    return better == null ? Step.PAUSED : found(better);
  }

  long workAtLastSuccess() {
    return workAtLastSuccess;
  }

  @Override
  long work() {
    return dive.work();
  }

  /** The statistics are those of the complete search. */
  @Override
  SearchCounts counts() {
    return SearchCounts.ZERO;
  }
}
