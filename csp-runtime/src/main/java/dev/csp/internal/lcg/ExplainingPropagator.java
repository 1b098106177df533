package dev.csp.internal.lcg;

import java.util.stream.IntStream;

/**
 * A propagator that explains itself. It must fail if its variables are fixed and break its
 * constraint, and it runs again after its own changes.
 */
public abstract class ExplainingPropagator {
  final PropagationEngine kernel;
  final Trail trail;
  boolean isQueued;

  ExplainingPropagator(PropagationEngine kernel) {
    this.kernel = kernel;
    trail = kernel.trail;
  }

  /** The views whose rise it has to see. */
  abstract IntStream views();

  /** Returns false on a conflict. */
  abstract boolean propagate();

  static IntStream bothViews(int... variables) {
    return IntStream.of(variables)
        .flatMap(variable -> IntStream.of(2 * variable, 2 * variable + 1));
  }
}
