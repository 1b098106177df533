package dev.csp.internal.portfolio;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.kernels.Bitboards;
import dev.csp.internal.run.SearchCounts;

/** One slice of search on bitboards, from the root and without restarts. */
final class BitboardTry extends SubSolver {
  private final Plan plan;
  private final KernelSearch search;
  private final long slice;

  BitboardTry(Plan plan, Bitboards boards, long slice) {
    this.plan = plan;
    this.slice = slice;
    search = boards.newSearch();
  }

  @Override
  Step advance() {
    Store root = plan.newStore();
    search.start(root);
    if (!search.advance(slice, false)) {
      return search.isActive() ? Step.PAUSED : Step.FINISHED;
    }
    int[] values = root.mins(plan.visibleCount());
    search.complete(values);
    return found(values);
  }

  @Override
  long work() {
    return search.work;
  }

  @Override
  SearchCounts counts() {
    return SearchCounts.of(search.nodes, search.failures, search.nodes, search.deepest);
  }
}
