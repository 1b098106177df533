package dev.csp.internal.presolve;

import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import java.util.ArrayList;
import java.util.List;

/** Runs the rules of presolve, each once. */
public final class Presolver {
  private Presolver() {}

  /**
   * Presolves a flattener's model and returns it.
   *
   * @param ofGlobals the rules that belong to single constraints
   * @throws Contradiction if a rule finds that there is no solution
   */
  public static FlatModel run(Flattener flattener, List<Rule> ofGlobals) {
    List<Rule> rules =
        new ArrayList<>(
            List.of(
                new DominatedValues(), new Coefficients(), new Cliques(), new DifferenceBounds()));
    rules.addAll(ofGlobals);
    rules.add(new LagrangianBounds());
    // This one counts the uses of variables, so it comes after all that add any.
    rules.add(new DefinedVariables());
    for (Rule rule : rules) {
      flattener.deadline().check();
      rule.apply(flattener);
    }
    return flattener.model();
  }
}
