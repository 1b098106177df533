package dev.csp.internal.lcg.encoding;

import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.lcg.LinearInequality;
import dev.csp.internal.lcg.PropagationEngine;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Posts a linear constraint as literals, edges or propagators, whichever is the simplest. */
final class Inequalities {
  private final Literals literals;
  private final PropagationEngine engine;

  Inequalities(Literals literals) {
    this.literals = literals;
    engine = literals.engine;
  }

  /** The literal that says the same as a constraint on one variable. */
  long literalOf(Linear linear) {
    int variable = linear.arguments()[0];
    long coefficient = linear.sum().coefficients()[0];
    long total = -linear.sum().constant();
    if (linear.relation() == Linear.Relation.AT_MOST) {
      return BoundLiteral.of(
          viewOf(variable, coefficient) ^ 1, -Math.floorDiv(total, Math.abs(coefficient)));
    }
    long equal =
        total % coefficient == 0
            ? literals.equal(variable, total / coefficient)
            : BoundLiteral.FALSE;
    return linear.relation() == Linear.Relation.EQUAL ? equal : BoundLiteral.not(equal);
  }

  /**
   * Posts {@code guard -> linear}.
   *
   * @throws TooWide if a partial sum might not fit a long
   */
  void post(long guard, Linear linear) {
    LinearSum sum = linear.sum();
    sum.requireFit(literals::domain);
    if (sum.length() == 1) {
      engine.addClause(BoundLiteral.not(guard), literalOf(linear));
    } else if (linear.relation() == Linear.Relation.AT_MOST) {
      postAtMostZero(guard, sum);
    } else if (linear.relation() == Linear.Relation.EQUAL) {
      postAtMostZero(guard, sum);
      postAtMostZero(guard, sum.negated());
    } else {
      long below = literals.newLiteral();
      long above = guard == BoundLiteral.TRUE ? BoundLiteral.not(below) : literals.newLiteral();
      engine.addClause(BoundLiteral.not(guard), below, above);
      postAtMostZero(below, sum.plus(1));
      postAtMostZero(above, sum.negated().plus(1));
    }
  }

  /**
   * An inequality as a propagator that needs no new variable, so that it can be added during the
   * search. The constant is checked apart from the terms, since only their difference is formed.
   *
   * @throws TooWide if it might overflow
   */
  ExplainingPropagator atMostZero(LinearSum sum) {
    sum.plus(-sum.constant()).requireFit(literals::domain);
    return inequality(BoundLiteral.TRUE, sum);
  }

  private void postAtMostZero(long guard, LinearSum sum) {
    if (sum.length() == 2
        && Math.abs(sum.coefficients()[0]) == 1
        && Math.abs(sum.coefficients()[1]) == 1) {
      int[] views = viewsOf(sum);
      engine.addEdge(guard, views[0], views[1] ^ 1, sum.constant());
    } else {
      engine.add(inequality(guard, sum));
    }
  }

  private LinearInequality inequality(long guard, LinearSum sum) {
    long[] weights = LongStream.of(sum.coefficients()).map(Math::abs).toArray();
    return new LinearInequality(engine, guard, viewsOf(sum), weights, -sum.constant());
  }

  /** The views in which all coefficients are positive. */
  private static int[] viewsOf(LinearSum sum) {
    int[] views = new int[sum.length()];
    Arrays.setAll(views, i -> viewOf(sum.variables()[i], sum.coefficients()[i]));
    return views;
  }

  private static int viewOf(int variable, long coefficient) {
    return 2 * variable + (coefficient < 0 ? 1 : 0);
  }
}
