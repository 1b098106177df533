package dev.csp.internal.presolve;

import dev.csp.internal.flat.Flattener;

/**
 * A step of presolve that keeps all solutions, so that counts stay exact; of a model with a cost,
 * it may keep only some of the best. The declared variables keep their numbers, and a solution
 * needs no mapping back.
 */
public interface Rule {
  /**
   * Changes the flattener's model.
   *
   * @throws Contradiction if it finds that there is no solution
   */
  void apply(Flattener flattener);
}
