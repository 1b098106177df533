package dev.csp.internal.fd.search;

import dev.csp.internal.fd.state.Store;

/** A network laid out for one kind of {@link KernelSearch}. Immutable and shared by all workers. */
public interface Kernel {
  KernelSearch newSearch();

  /** Whether it prunes as much as the general engine, so that it can be used without probing. */
  default boolean isSafeBet() {
    return false;
  }

  /** Whether its search has a cache, of which probes see nothing. */
  default boolean recallsCounts() {
    return false;
  }

  /** The open variable that a search should decide before it hands a subtree over; -1 for any. */
  default int firstOpen(Store store) {
    return -1;
  }
}
