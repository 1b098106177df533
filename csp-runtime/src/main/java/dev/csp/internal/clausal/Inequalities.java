package dev.csp.internal.clausal;

import dev.csp.internal.arithmetic.Arithmetic;
import dev.csp.internal.learning.Kernel;
import dev.csp.internal.learning.LinearRule;
import dev.csp.internal.learning.Literal;
import dev.csp.internal.learning.Rule;
import dev.csp.internal.network.Term;
import dev.csp.internal.plan.Comparison;
import dev.csp.internal.plan.LinearSum;
import dev.csp.internal.plan.TooWide;
import dev.csp.internal.propagation.Linear;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Posts a linear comparison as literals, edges or rules, whichever is the simplest that fits. */
final class Inequalities {
  private final Atoms atoms;
  private final Kernel kernel;

  Inequalities(Atoms atoms) {
    this.atoms = atoms;
    kernel = atoms.kernel;
  }

  /** The literal that says the same as a comparison of one variable. */
  long literalOf(Comparison comparison) {
    int variable = comparison.sum().variables()[0];
    long coefficient = comparison.sum().coefficients()[0];
    long total = -comparison.sum().constant();
    if (comparison.relation() == Linear.Relation.AT_MOST) {
      return Literal.of(
          viewOf(variable, coefficient) ^ 1, -Math.floorDiv(total, Math.abs(coefficient)));
    }
    long equal =
        total % coefficient == 0 ? atoms.equal(variable, total / coefficient) : Literal.FALSE;
    return comparison.relation() == Linear.Relation.EQUAL ? equal : Literal.not(equal);
  }

  /**
   * {@code guard -> comparison}, or its negation.
   *
   * @throws TooWide if a partial sum might not fit a long
   */
  void post(long guard, Comparison comparison, boolean holds) {
    LinearSum sum = comparison.sum();
    sum.requireFit(atoms::domain);
    if (sum.variables().length == 1) {
      kernel.addClause(
          Literal.not(guard), holds ? literalOf(comparison) : Literal.not(literalOf(comparison)));
    } else if (comparison.relation() == Linear.Relation.AT_MOST) {
      postAtMost(guard, sum, holds ? 1 : -1, holds ? 0 : -1);
    } else if (holds == (comparison.relation() == Linear.Relation.EQUAL)) {
      postAtMost(guard, sum, 1, 0);
      postAtMost(guard, sum, -1, 0);
    } else {
      long below = atoms.newLiteral();
      long above = guard == Literal.TRUE ? Literal.not(below) : atoms.newLiteral();
      kernel.addClause(Literal.not(guard), below, above);
      postAtMost(below, sum, 1, -1);
      postAtMost(above, sum, -1, -1);
    }
  }

  /**
   * An inequality as a rule that needs no new variable, so that it can be added during the search;
   * null if it is not linear or might overflow. The constant is checked apart from the terms, since
   * a rule only ever forms their difference.
   */
  @Nullable Rule ruleOf(Term inequality) {
    Comparison linear = Comparison.ofVariables(inequality);
    if (linear == null) {
      return null;
    }
    LinearSum sum = linear.sum();
    int[] variables = sum.variables();
    long[] signed = sum.coefficients();
    try {
      new LinearSum(variable -> ((Term.Variable) variable).index())
          .add(1, sum.asTerm())
          .add(-1, Term.constant(sum.constant()))
          .requireFit(atoms::domain);
    } catch (TooWide tooWide) {
      return null;
    }
    return new LinearRule(
        kernel,
        Literal.TRUE,
        IntStream.range(0, variables.length).map(i -> viewOf(variables[i], signed[i])).toArray(),
        LongStream.of(signed).map(Math::abs).toArray(),
        -sum.constant());
  }

  /** {@code guard -> sign * sum <= limit}. */
  private void postAtMost(long guard, LinearSum sum, int sign, long limit) {
    int[] variables = sum.variables();
    long[] signed = sum.coefficients();
    long divisor = Math.max(1, LongStream.of(signed).reduce(0, Arithmetic::greatestCommonDivisor));
    long total = Math.floorDiv(limit - sign * sum.constant(), divisor);
    int[] views =
        IntStream.range(0, variables.length)
            .map(i -> viewOf(variables[i], sign * signed[i]))
            .toArray();
    long[] coefficients =
        LongStream.of(signed).map(coefficient -> Math.abs(coefficient) / divisor).toArray();
    if (views.length == 2 && coefficients[0] == coefficients[1]) {
      kernel.addEdge(guard, views[0], views[1] ^ 1, -total);
    } else {
      kernel.addRule(new LinearRule(kernel, guard, views, coefficients, total));
    }
  }

  private static int viewOf(int variable, long coefficient) {
    return 2 * variable + (coefficient < 0 ? 1 : 0);
  }
}
