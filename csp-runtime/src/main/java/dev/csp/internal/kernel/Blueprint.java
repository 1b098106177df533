package dev.csp.internal.kernel;

import dev.csp.internal.state.Store;

/** A network laid out for one kind of {@link Descent}. Immutable and shared by all workers. */
public interface Blueprint {
  Descent newDescent();

  /**
   * Whether it reasons as much as the general engine does, and so needs no probes to be tried
   * first.
   */
  default boolean isSafeBet() {
    return false;
  }

  /** The open variable that a search should decide before it hands a subtree over; -1 for any. */
  default int firstOpen(Store store) {
    return -1;
  }
}
