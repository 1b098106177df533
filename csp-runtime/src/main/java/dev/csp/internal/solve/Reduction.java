package dev.csp.internal.solve;

import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import dev.csp.internal.portfolio.PlannedModel;
import dev.csp.internal.portfolio.Problem;
import dev.csp.internal.presolve.InterchangeableValues;
import dev.csp.internal.presolve.Statement;
import dev.csp.internal.presolve.Substitution;
import dev.csp.internal.run.Run;
import dev.csp.options.Engine;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;

/**
 * Makes a problem smaller before its search starts. It writes out named terms, and takes out
 * symmetries where one solution or a count is all that is wanted. A count on one machine looks for
 * those of the variables only once it has proved long.
 *
 * @param values the interchangeable values that the problem has fixed
 * @param factor how many solutions each one stands for, beyond the renamings of those
 */
record Reduction(Problem problem, InterchangeableValues values, BigInteger factor) {
  /**
   * Writes out the variables that name terms, for a search that a kernel could serve. Saved tasks
   * and plans to start from give such variables values, so with those all stay.
   */
  static Substitution substitution(Network network, List<Term> constraints, Run run) {
    Objective objective = run.goal().optimises() ? network.objective() : null;
    Term cost = objective == null ? null : objective.cost();
    Statement stated = new Statement(network.domains(), network.visibleCount(), constraints, cost);
    if (run.techniques().engine() != Engine.AUTO
        || !run.settings().isFree()
        || !(run.goal().isExhaustive() || run.goal().optimises())
        || run.savesTasks()
        || run.incumbent().values() != null
        || !network.start().isEmpty()
        || network.lists() != null
        || network.hasDigits()
        || !network.cuts().isEmpty()) {
      return Substitution.none(stated);
    }
    BitSet hinted = new BitSet();
    for (Labelling hint : network.hints()) {
      hint.variables().forEach(hinted::set);
    }
    Substitution substitution = Substitution.of(stated, hinted, run.deadline());
    if (cost != null && !substitution.changesNothing()) {
      // The domains that are written out may bound the cost better than their terms do.
      run.incumbent().raiseBound(Ranges.over(stated.domains()::get).of(cost).low());
    }
    return substitution;
  }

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
