package dev.csp.internal.kernel;

import dev.csp.internal.state.Store;

/** A network laid out for one kind of {@link Descent}. Immutable and shared by all workers. */
public interface Blueprint {
  Descent newDescent();

  /** The open variable that a search should decide before it hands a subtree over; -1 for any. */
  default int firstOpen(Store store) {
    return -1;
  }
}
