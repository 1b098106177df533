package dev.csp.internal.lcg;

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

  /** Its place among the engine's propagators. */
  int number;

  protected ExplainingPropagator(PropagationEngine engine) {
    this.engine = engine;
    trail = engine.trail;
  }

  /** The views whose rise it has to see. One may come twice. */
  protected abstract int[] views();

  protected Priority priority() {
    return Priority.COSTLY;
  }

  /** Returns false on a conflict. */
  protected abstract boolean propagate();

  public static int[] bothViews(int... variables) {
    int[] views = new int[2 * variables.length];
    for (int i = 0; i < views.length; i++) {
      views[i] = 2 * variables[i / 2] + i % 2;
    }
    return views;
  }
}
