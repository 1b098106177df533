package dev.csp.internal.lcg;

/**
 * Finds failed literals: at the root it tries the lowest and the highest value of each variable,
 * and removes one that propagation refutes. Each call goes on where the last one stopped.
 */
final class Probing {
  private final PropagationEngine engine;
  private final Trail trail;
  private int nextView;
  private long work;

  Probing(PropagationEngine engine) {
    this.engine = engine;
    trail = engine.trail;
  }

  /** Probes until its work so far has reached a total, or it has been round once. */
  void runUpTo(long totalWork) {
    long start = engine.work();
    int views = 2 * trail.variableCount();
    for (int i = 0;
        i < views && work + engine.work() - start < totalWork && engine.propagate();
        i++) {
      nextView = (nextView + 1) % views;
      long aboveLowest = trail.strongest(nextView) + 1;
      engine.spend(20);
      if (!trail.isFalse(aboveLowest)) {
        trail.decide(BoundLiteral.not(aboveLowest));
        boolean isPossible = engine.propagate();
        engine.backtrack(0);
        if (!isPossible) {
          engine.assume(aboveLowest);
        }
      }
    }
    work += engine.work() - start;
  }
}
