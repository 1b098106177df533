package dev.csp.internal.portfolio;

import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.cumulative.Cumulative;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.lcg.AnnotatedBrancher;
import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.RestartPolicy;
import dev.csp.internal.run.Run;
import dev.csp.options.Engine;
import java.util.List;
import java.util.stream.IntStream;

/** Tells from a model's structure which of the two complete engines suit it. */
final class EngineChoice {
  /** Looking for more solutions than this is an enumeration, at which the tree search is faster. */
  private static final int FEW_SOLUTIONS = 1000;

  /** Two variables with no more values than this are served well by masks, whatever ties them. */
  private static final int MAX_MASKED_VALUES = 16;

  /**
   * A model is a puzzle, which the kernels serve best, unless it has this many constraints on more
   * than three variables, or they have so many variables in all.
   */
  private static final int MIN_LONG_CONSTRAINTS = 10;

  private static final int MIN_LONG_SCOPES = 200;

  /** Nor is it a puzzle if its cost has so many terms, which a tree search cannot bound well. */
  private static final int MIN_COST_TERMS = 30;

  /** A second engine must not cost much memory. This counts the values in all scopes. */
  private static final long MAX_SECOND_ENGINE_SIZE = 1_000_000;

  /** A sweep goes through so many in about a second, even where it can cut nothing off. */
  private static final double FEW_ASSIGNMENTS = 1 << 27;

  /** A sweep takes no more open variables than this. */
  private static final int MAX_SWEPT_VARIABLES = 256;

  /** With more variables and constraints, planning and sweeping take longer than a short proof. */
  private static final int MAX_SWEPT_SIZE = 2000;

  private EngineChoice() {}

  /**
   * Few solutions are wanted, and there is a resource; or a third of the constraints are
   * disjunctions that masks cannot hold; or the model has an objective or hints at a search, and is
   * no puzzle; or it asks for restarts.
   */
  static boolean callsForLearning(FlatModel model, Run run) {
    List<Labelling> asked = model.labellings();
    RestartPolicy restarts = model.restarts();
    if (restarts != null
        && restarts.kind() != RestartPolicy.Kind.NONE
        && run.goal().wantsOne()
        && run.tracer() == null
        && (!asked.isEmpty() || run.settings().isFree())) {
      return true;
    }
    boolean mayLearn =
        asked.isEmpty()
            ? run.settings().isFree()
            : (AnnotatedBrancher.canFollow(asked) && run.tracer() == null);
    if (!mayLearn || run.goal().limit() > (run.savesTasks() ? 1 : FEW_SOLUTIONS)) {
      return false;
    }
    boolean isUnguided = asked.isEmpty() && model.hints().isEmpty() && model.restarts() == null;
    return hasStructureToLearn(model, run) && !(isUnguided && hasFewAssignments(model));
  }

  private static boolean hasStructureToLearn(FlatModel model, Run run) {
    List<Labelling> asked = model.labellings();
    Scopes scopes = new Scopes(run.deadline());
    boolean isGuided =
        run.goal().wantsOne()
            && (!model.hints().isEmpty() || (asked.isEmpty() && run.goal().optimises()));
    if (isGuided
        && model.cost() != FlatModel.NO_COST
        && model.linearCost().length() >= MIN_COST_TERMS) {
      return true;
    }
    long disjunctions = 0;
    long longOnes = 0;
    long longScopes = 0;
    for (Expression constraint : model.constraints()) {
      if (constraint instanceof Call call && call.shape() instanceof Cumulative) {
        return true;
      }
      int[] scope =
          (isGuided || constraint instanceof Clause) ? scopes.of(constraint, model) : new int[0];
      if (constraint instanceof Clause) {
        boolean isWide =
            IntStream.of(scope).anyMatch(v -> model.domain(v).size() > MAX_MASKED_VALUES);
        disjunctions += (scope.length > 2 || isWide) ? 1 : 0;
      }
      if (isGuided && scope.length > 3) {
        longScopes += scope.length;
        if (++longOnes >= MIN_LONG_CONSTRAINTS || longScopes >= MIN_LONG_SCOPES) {
          return true;
        }
      }
    }
    return asked.isEmpty() && disjunctions > 0 && 3 * disjunctions >= model.constraints().size();
  }

  /** Whether a sweep could try them all within a second. */
  static boolean hasFewAssignments(FlatModel model) {
    if (model.declaredDomains().stream().filter(domain -> !domain.isFixed()).count()
        > MAX_SWEPT_VARIABLES) {
      return false;
    }
    int[] taken = valuesTakenBefore(model);
    double assignments = 1;
    for (int variable = 0; variable < taken.length; variable++) {
      Domain domain = model.domain(variable);
      assignments *=
          domain.span() > Long.SIZE
              ? Double.POSITIVE_INFINITY
              : (double) Math.max(1, domain.size() - taken[variable]);
    }
    return assignments <= FEW_ASSIGNMENTS;
  }

  /** For each variable, how many of its values the earlier members of an alldiff must have. */
  private static int[] valuesTakenBefore(FlatModel model) {
    int[] taken = new int[model.declaredCount()];
    for (Expression constraint : model.constraints()) {
      if (constraint instanceof Call call && call.shape() instanceof AllDifferent) {
        int[] group =
            IntStream.of(call.arguments())
                .filter(each -> model.isDeclared(each) && !model.domain(each).isFixed())
                .sorted()
                .toArray();
        for (int place = 0; place < group.length; place++) {
          Domain own = model.domain(group[place]);
          int earlier = 0;
          for (int other = 0; other < place; other++) {
            Domain others = model.domain(group[other]);
            earlier += own.covers(others.min(), others.max()) ? 1 : 0;
          }
          taken[group[place]] = Math.max(taken[group[place]], earlier);
        }
      }
    }
    return taken;
  }

  /** Whether a sweep may race a learner for the best solution. */
  static boolean allowsSweep(FlatModel model, Run run) {
    return run.techniques().engine() == Engine.AUTO
        && run.settings().isFree()
        && run.goal().optimises()
        && model.lists() == null
        && model.declaredCount() <= MAX_SWEPT_VARIABLES
        && model.variableCount() + model.constraints().size() <= MAX_SWEPT_SIZE
        && model.declaredDomains().stream().allMatch(domain -> domain.span() <= Long.SIZE)
        && allowsLocalSearch(model);
  }

  /**
   * Whether local search may join. It would call a method that is not lifted on plans that nobody
   * has asked about.
   */
  static boolean allowsLocalSearch(FlatModel model) {
    return model.constraints().stream()
            .noneMatch(each -> each instanceof Call call && call.shape() instanceof Inspection)
        && IntStream.range(model.declaredCount(), model.variableCount())
            .noneMatch(
                each ->
                    model.definition(each) instanceof Call call
                        && call.shape() instanceof Inspection);
  }

  /**
   * Whether the cost is no sum, and a third of the constraints are disjunctions of times or there
   * is a resource.
   */
  static boolean isSchedule(FlatModel model) {
    if (model.cost() != FlatModel.NO_COST && model.linearCost().length() > 2) {
      return false;
    }
    long disjunctions = 0;
    for (Expression constraint : model.constraints()) {
      if (constraint instanceof Call call && call.shape() instanceof Cumulative) {
        return true;
      }
      if (constraint instanceof Clause clause
          && IntStream.of(clause.literals()).filter(literal -> ordersTwo(literal, model)).count()
              >= 2) {
        disjunctions++;
      }
    }
    return 3 * disjunctions >= Math.max(1, model.constraints().size());
  }

  private static boolean ordersTwo(int literal, FlatModel model) {
    return model.conditionOf(literal) instanceof Linear linear
        && linear.relation() == Linear.Relation.AT_MOST
        && linear.sum().length() > 1;
  }

  /** Whether a learner may join the tree search. */
  static boolean allowsSecondEngine(FlatModel model, Run run) {
    if (run.techniques().engine() != Engine.AUTO
        || !run.settings().isFree()
        || !run.goal().wantsOne()) {
      return false;
    }
    Scopes scopes = new Scopes(run.deadline());
    long size = 0;
    for (int i = 0; i < model.constraints().size() && size <= MAX_SECOND_ENGINE_SIZE; i++) {
      for (int variable : scopes.of(model.constraints().get(i), model)) {
        size += Math.min(model.domain(variable).size(), MAX_MASKED_VALUES);
      }
    }
    return size <= MAX_SECOND_ENGINE_SIZE;
  }
}
