package dev.csp.internal.presolve;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Conjunction;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where constraints only ask whether variables are equal, the values of their common domain can be
 * renamed at will. So variables that all differ may be given the first values.
 *
 * <p>Unlike a {@link Rule}, this keeps only one solution of each class of renamings. It serves a
 * search for one solution, and a count, which this record maps back.
 *
 * @param assignments the values that the variables are given
 * @param renamings how many solutions each one that is left stands for
 */
public record InterchangeableValues(List<Assignment> assignments, BigInteger renamings) {
  public static final InterchangeableValues NONE =
      new InterchangeableValues(List.of(), BigInteger.ONE);

  /** Looks at a presolved model, whose cliques are alldiffs by then. */
  public static InterchangeableValues of(FlatModel model) {
    List<Domain> domains = model.declaredDomains();
    if (model.visibleCount() == 0
        || model.cost() != FlatModel.NO_COST
        || !model.constraints().stream().allMatch(each -> onlyComparesForEquality(each, model))
        || !domains.stream().allMatch(domains.get(0)::equals)) {
      return NONE;
    }
    int[] clique = largestClique(model);
    long[] values = domains.get(0).values().limit(clique.length).toArray();
    List<Assignment> assignments = new ArrayList<>();
    BigInteger renamings = BigInteger.ONE;
    for (int i = 0; i < values.length; i++) {
      assignments.add(new Assignment(clique[i], values[i]));
      renamings = renamings.multiply(BigInteger.valueOf(domains.get(0).size() - i));
    }
    return new InterchangeableValues(assignments, renamings);
  }

  private static boolean onlyComparesForEquality(Expression condition, FlatModel model) {
    boolean isLogic = condition instanceof Clause || condition instanceof Conjunction;
    boolean isEquation =
        condition instanceof Linear linear && linear.comparesTwo(Linear.Relation.EQUAL);
    boolean passes = isLogic || isEquation || isDifference(condition);
    for (int argument : condition.arguments()) {
      Expression part = model.definition(argument);
      passes =
          passes
              && (isLogic ? (part != null && onlyComparesForEquality(part, model)) : part == null);
    }
    return passes;
  }

  static boolean isDifference(Expression condition) {
    return (condition instanceof Linear linear && linear.comparesTwo(Linear.Relation.NOT_EQUAL))
        || (condition instanceof Call call && call.shape() instanceof AllDifferent);
  }

  /**
   * Of visible variables, and among the largest the one with the most neighbours. Any one variable
   * is a clique.
   */
  private static int[] largestClique(FlatModel model) {
    int[] degrees = new int[model.declaredCount()];
    for (Expression constraint : model.constraints()) {
      for (int variable : isDifference(constraint) ? constraint.arguments() : new int[0]) {
        degrees[variable] += constraint.arguments().length - 1;
      }
    }
    int[] best = {0};
    long bestScore = 0;
    for (List<Expression> groups : List.of(model.constraints(), model.implied())) {
      for (Expression group : groups) {
        BitSet clique = new BitSet();
        long score = 0;
        for (int variable : isDifference(group) ? group.arguments() : new int[0]) {
          if (variable < model.visibleCount() && !clique.get(variable)) {
            clique.set(variable);
            score += (1L << Integer.SIZE) + degrees[variable];
          }
        }
        if (score > bestScore) {
          best = IntStream.of(group.arguments()).filter(clique::get).distinct().toArray();
          bestScore = score;
        }
      }
    }
    return best;
  }
}
