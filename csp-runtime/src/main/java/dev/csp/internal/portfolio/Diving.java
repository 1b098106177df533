package dev.csp.internal.portfolio;

import dev.csp.internal.run.SearchCounts;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Short searches for a better solution, one in each slice. They never finish the search. */
final class Diving extends SubSolver {
  static final String NEIGHBOURHOODS = "neighbourhood search";

  private final String name;
  private final LongSupplier engineWork;
  private final Supplier<int @Nullable []> search;
  private long work;
  private long workAtLastSuccess;

  /**
   * Takes an engine's means.
   *
   * @param engineWork its work so far, which may include that of other searches
   * @param search dives once, and returns the better solution that it found, if any
   */
  Diving(String name, LongSupplier engineWork, Supplier<int @Nullable []> search) {
    this.name = name;
    this.engineWork = engineWork;
    this.search = search;
  }

  @Override
  Step advance() {
    long before = engineWork.getAsLong();
    int[] better = search.get();
    work += engineWork.getAsLong() - before;
    workAtLastSuccess = better == null ? workAtLastSuccess : work;
    return better == null ? Step.PAUSED : found(better);
  }

  @Override
  String name() {
    return name;
  }

  long workAtLastSuccess() {
    return workAtLastSuccess;
  }

  @Override
  long work() {
    return work;
  }

  /** The statistics are those of the complete search. */
  @Override
  SearchCounts counts() {
    return SearchCounts.ZERO;
  }
}
