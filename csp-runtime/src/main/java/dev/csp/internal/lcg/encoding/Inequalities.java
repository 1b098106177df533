package dev.csp.internal.lcg.encoding;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.fd.propagation.LinearPropagator;
import dev.csp.internal.flat.Comparison;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.lcg.LinearInequality;
import dev.csp.internal.lcg.PropagationEngine;
import dev.csp.internal.model.Term;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Posts a linear comparison as literals, edges or rules, whichever is the simplest that fits. */
final class Inequalities {
  private final Literals atoms;
  private final PropagationEngine kernel;

  Inequalities(Literals atoms) {
    this.atoms = atoms;
    kernel = atoms.kernel;
  }

  /** The literal that says the same as a comparison of one variable. */
  long literalOf(Comparison comparison) {
    int variable = comparison.sum().variables()[0];
    long coefficient = comparison.sum().coefficients()[0];
    long total = -comparison.sum().constant();
    if (comparison.relation() == LinearPropagator.Relation.AT_MOST) {
      return BoundLiteral.of(
          viewOf(variable, coefficient) ^ 1, -Math.floorDiv(total, Math.abs(coefficient)));
    }
    long equal =
        total % coefficient == 0 ? atoms.equal(variable, total / coefficient) : BoundLiteral.FALSE;
    return comparison.relation() == LinearPropagator.Relation.EQUAL
        ? equal
        : BoundLiteral.not(equal);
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
          BoundLiteral.not(guard),
          holds ? literalOf(comparison) : BoundLiteral.not(literalOf(comparison)));
    } else if (comparison.relation() == LinearPropagator.Relation.AT_MOST) {
      postAtMost(guard, sum, holds ? 1 : -1, holds ? 0 : -1);
    } else if (holds == (comparison.relation() == LinearPropagator.Relation.EQUAL)) {
      postAtMost(guard, sum, 1, 0);
      postAtMost(guard, sum, -1, 0);
    } else {
      long below = atoms.newLiteral();
      long above = guard == BoundLiteral.TRUE ? BoundLiteral.not(below) : atoms.newLiteral();
      kernel.addClause(BoundLiteral.not(guard), below, above);
      postAtMost(below, sum, 1, -1);
      postAtMost(above, sum, -1, -1);
    }
  }

  /**
   * An inequality as a rule that needs no new variable, so that it can be added during the search;
   * null if it is not linear or might overflow. The constant is checked apart from the terms, since
   * a rule only ever forms their difference.
   */
  @Nullable ExplainingPropagator ruleOf(Term inequality) {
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
    return new LinearInequality(
        kernel,
        BoundLiteral.TRUE,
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
      kernel.addRule(new LinearInequality(kernel, guard, views, coefficients, total));
    }
  }

  private static int viewOf(int variable, long coefficient) {
    return 2 * variable + (coefficient < 0 ? 1 : 0);
  }
}
