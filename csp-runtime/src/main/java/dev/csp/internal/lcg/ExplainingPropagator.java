package dev.csp.internal.lcg;

import java.util.stream.IntStream;

/**
 * A propagator that explains itself. It must fail if its variables are fixed and break its
 * constraint, and it runs again after its own changes.
 */
public abstract class ExplainingPropagator {
  /** A propagator runs only when none of an earlier priority is waiting. */
  public enum Priority {
    CHEAP,
    COSTLY,
    LAST
  }

  protected final PropagationEngine engine;
  protected final Trail trail;
  boolean isQueued;

  protected ExplainingPropagator(PropagationEngine engine) {
    this.engine = engine;
    trail = engine.trail;
  }

  /** The views whose rise it has to see. */
  protected abstract IntStream views();

  protected Priority priority() {
    return Priority.COSTLY;
  }

  /** Returns false on a conflict. */
  protected abstract boolean propagate();

  public static IntStream bothViews(int... variables) {
    return IntStream.of(variables)
        .flatMap(variable -> IntStream.of(2 * variable, 2 * variable + 1));
  }
}
