package dev.csp.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/**
 * One way for Choco to solve a problem.
 *
 * @param formulation the number of one of the problem's {@link ChocoModels}
 * @param consistency that of its alldiff constraints
 */
record ChocoSetup(int formulation, String consistency, Order order) {
  /** Choco's variable orders. */
  enum Order {
    INPUT,
    MIN_DOMAIN,
    DOM_WDEG
  }

  /** Every setup that there is for a problem. */
  static List<ChocoSetup> allFor(String problem) {
    List<ChocoSetup> setups = new ArrayList<>();
    for (int formulation = 0; formulation < ChocoModels.of(problem).size(); formulation++) {
      for (String consistency : List.of("FC", "BC", "AC")) {
        for (Order order : Order.values()) {
          setups.add(new ChocoSetup(formulation, consistency, order));
        }
      }
    }
    return setups;
  }

  /** The number of solutions, or -1 if the time ran out. */
  long solve(String problem, int size, Duration limit) {
    Model model = new Model(SettingsBuilder.prod());
    IntVar[] decisions = ChocoModels.of(problem).get(formulation).post(model, size, consistency);
    Solver solver = model.getSolver();
    solver.setSearch(
        switch (order) {
          case INPUT -> Search.inputOrderLBSearch(decisions);
          case MIN_DOMAIN -> Search.minDomLBSearch(decisions);
          case DOM_WDEG -> Search.domOverWDegSearch(decisions);
        });
    solver.limitTime(limit.toMillis());
    long count = 0;
    while (solver.solve()) {
      count++;
    }
    return solver.isStopCriterionMet() ? -1 : count;
  }
}
