package dev.csp.internal.lcg.encoding;

import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.lcg.LinearInequality;
import dev.csp.internal.lcg.PropagationEngine;

/** Posts a linear constraint as literals, edges or propagators, whichever is the simplest. */
final class Inequalities {
  private final Literals literals;
  private final PropagationEngine engine;

  Inequalities(Literals literals) {
    this.literals = literals;
    engine = literals.engine;
  }

  /**
   * The literal that says the same as a constraint on one variable, which the engine has under a
   * number.
   */
  long literalOf(int variable, Linear linear) {
    long coefficient = linear.sum().coefficients()[0];
    long total = -linear.sum().constant();
    if (linear.relation() == Linear.Relation.AT_MOST) {
      return BoundLiteral.of(
          BoundLiteral.viewOf(variable, coefficient) ^ 1,
          -Math.floorDiv(total, Math.abs(coefficient)));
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
      engine.addClause(BoundLiteral.not(guard), literalOf(sum.variables()[0], linear));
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
    return LinearInequality.of(engine, BoundLiteral.TRUE, sum);
  }

  private void postAtMostZero(long guard, LinearSum sum) {
    if (sum.length() == 2
        && Math.abs(sum.coefficients()[0]) == 1
        && Math.abs(sum.coefficients()[1]) == 1) {
      engine.addEdge(guard, viewOf(sum, 0), viewOf(sum, 1) ^ 1, sum.constant());
    } else if (!postsAsLogic(guard, sum)) {
      engine.add(LinearInequality.of(engine, guard, sum));
    }
  }

  /**
   * A sum of variables with two values each may only say that not all are high, or that no two are.
   */
  private boolean postsAsLogic(long guard, LinearSum sum) {
    long slack = -sum.constant();
    long total = 0;
    long least = Long.MAX_VALUE;
    long most = 0;
    long[] highs = new long[sum.length()];
    for (int i = 0; i < highs.length; i++) {
      int view = viewOf(sum, i);
      long weight = Math.abs(sum.coefficients()[i]);
      if (-engine.trail.low(view ^ 1) - engine.trail.low(view) > 1) {
        return false;
      }
      highs[i] = engine.trail.strongest(view) + 1;
      slack -= weight * engine.trail.low(view);
      total += weight;
      least = Math.min(least, weight);
      most = Math.max(most, weight);
    }
    if (total > slack && total - least <= slack) {
      long[] clause = new long[highs.length + 1];
      for (int i = 0; i < clause.length; i++) {
        clause[i] = BoundLiteral.not(i == highs.length ? guard : highs[i]);
      }
      engine.addClause(clause);
      return true;
    }
    if (guard == BoundLiteral.TRUE && highs.length > 0 && most <= slack && slack - least < least) {
      engine.addAtMostOne(highs);
      return true;
    }
    return total <= slack;
  }

  private static int viewOf(LinearSum sum, int place) {
    return BoundLiteral.viewOf(sum.variables()[place], sum.coefficients()[place]);
  }
}
