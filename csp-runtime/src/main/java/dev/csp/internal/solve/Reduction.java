package dev.csp.internal.solve;

import dev.csp.internal.model.Network;
import dev.csp.internal.portfolio.PlannedModel;
import dev.csp.internal.portfolio.Problem;
import dev.csp.internal.presolve.InterchangeableValues;
import dev.csp.internal.run.Run;
import java.math.BigInteger;

/**
 * Takes symmetries out of a problem before its search starts, where one solution or a count is all
 * that is wanted. A count on one machine looks for those of the variables only once it has proved
 * long.
 *
 * @param values the interchangeable values that the problem has fixed
 * @param factor how many solutions each one stands for, beyond the renamings of those
 */
record Reduction(Problem problem, InterchangeableValues values, BigInteger factor) {
  /**
   * Reduces a problem.
   *
   * @param isSummed whether it is one of the searches whose counts a cluster adds up. No file
   *     outlives those, so they may leave out what each can find again
   */
  static Reduction of(Problem problem, Network network, Run run, boolean isSummed) {
    Reduction none = new Reduction(problem, InterchangeableValues.NONE, BigInteger.ONE);
    boolean fixesValues = problem.clues().isEmpty() && problem.isFresh();
    boolean ordersVariables = isSummed && run.goal().countsOnly();
    if (!run.techniques().mayUseTree()
        || !run.settings().isFree()
        || !(run.goal().countsOnly() || run.goal().limit() == 1)
        || !network.start().isEmpty()
        || network.lists() != null
        || !(fixesValues || ordersVariables)) {
      return none;
    }
    InterchangeableValues values =
        problem.clues().isEmpty()
            ? InterchangeableValues.of(problem.model().model())
            : InterchangeableValues.NONE;
    if (!values.assignments().isEmpty()) {
      // Saved tasks start with the assignments, so a search of those needs none.
      return fixesValues
          ? new Reduction(
              new Problem(problem.model(), values.assignments(), problem.tasks()),
              values,
              BigInteger.ONE)
          : none;
    }
    if (!ordersVariables) {
      return none;
    }
    PlannedModel.Ordered ordered = problem.ordered(run);
    return new Reduction(
        new Problem(ordered.model(), problem.clues(), problem.tasks()), values, ordered.factor());
  }
}
