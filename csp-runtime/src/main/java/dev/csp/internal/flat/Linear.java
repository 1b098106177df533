package dev.csp.internal.flat;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A linear constraint: {@code sum relation 0}. */
public record Linear(LinearSum sum, Relation relation) implements Expression {
  /** How the sum compares with 0. */
  public enum Relation {
    EQUAL,
    NOT_EQUAL,
    AT_MOST
  }

  /**
   * Reads a comparison.
   *
   * @param variableFor gives a variable for each part that is not linear
   * @throws TooWide if a coefficient or the constant does not fit
   */
  public static Linear of(Term comparison, ToIntFunction<Term> variableFor) {
    Operator operator = (Operator) ((Term.Application) comparison).shape();
    long sign = operator == Operator.GREATER || operator == Operator.AT_LEAST ? -1 : 1;
    boolean isStrict = operator == Operator.LESS || operator == Operator.GREATER;
    LinearSum sum =
        new LinearSum.Builder()
            .add(sign, comparison.operands().get(0), variableFor)
            .add(-sign, comparison.operands().get(1), variableFor)
            .addConstant(isStrict ? 1 : 0)
            .build();
    return new Linear(
        sum,
        switch (operator) {
          case EQUAL -> Relation.EQUAL;
          case NOT_EQUAL -> Relation.NOT_EQUAL;
          default -> Relation.AT_MOST;
        });
  }

  /** Reads a linear comparison of plain variables; null for any other term. */
  public static @Nullable Linear ofVariables(Term term) {
    if (!Forms.isComparison(term) || !hasPlainOperands(term)) {
      return null;
    }
    try {
      return of(term, variable -> ((Term.Variable) variable).index());
    } catch (TooWide tooWide) {
      return null;
    }
  }

  private static boolean hasPlainOperands(Term term) {
    for (Term operand : term.operands()) {
      if (!operand.operands().isEmpty()
          && !(Forms.isLinear(operand) && hasPlainOperands(operand))) {
        return false;
      }
    }
    return true;
  }

  public Linear negated() {
    return switch (relation) {
      case EQUAL -> new Linear(sum, Relation.NOT_EQUAL);
      case NOT_EQUAL -> new Linear(sum, Relation.EQUAL);
      case AT_MOST -> new Linear(sum.negated().plus(1), Relation.AT_MOST);
    };
  }

  /**
   * The same constraint with coefficients that have no common divisor, and unless it is an
   * inequality with a positive first one. It is a constant if that decides it.
   */
  public Expression reduced() {
    long divisor = 0;
    for (long coefficient : sum.coefficients()) {
      divisor = Arithmetic.greatestCommonDivisor(divisor, coefficient);
    }
    if (divisor == 0) {
      return Expression.truth(holdsAt(sum.constant()));
    }
    if (relation != Relation.AT_MOST) {
      if (sum.constant() % divisor != 0) {
        return Expression.truth(relation == Relation.NOT_EQUAL);
      }
      divisor *= Long.signum(sum.coefficients()[0]);
    }
    return divisor == 1 ? this : new Linear(sum.dividedBy(divisor), relation);
  }

  /** Whether it holds where the sum has a value. */
  public boolean holdsAt(long value) {
    return relation == Relation.AT_MOST ? value <= 0 : (value == 0) == (relation == Relation.EQUAL);
  }

  /** Whether it is {@code x = y} or {@code x != y}, as a relation says. */
  public boolean comparesTwo(Relation wanted) {
    return relation == wanted && sum.isDifference() && sum.constant() == 0;
  }

  /** For a reduced constraint on one variable: the values that satisfy it. */
  public Domain solutions() {
    long sign = sum.coefficients()[0];
    long root = -sign * sum.constant();
    return switch (relation) {
      case EQUAL -> Domain.range(root, root);
      case NOT_EQUAL -> Domain.range(root, root).complement();
      case AT_MOST ->
          sign > 0 ? Domain.range(Long.MIN_VALUE, root) : Domain.range(root, Long.MAX_VALUE);
    };
  }

  @Override
  public int[] arguments() {
    return sum.variables();
  }

  @Override
  public Term toTerm(IntFunction<Term> variables) {
    Operator operator =
        switch (relation) {
          case EQUAL -> Operator.EQUAL;
          case NOT_EQUAL -> Operator.NOT_EQUAL;
          case AT_MOST -> Operator.AT_MOST;
        };
    return Term.apply(operator, sum.side(1, variables), sum.side(-1, variables));
  }

  // The generated methods are slow until they are compiled, and flattening calls these the most.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Linear that && relation == that.relation && sum.equals(that.sum);
  }

  @Override
  public int hashCode() {
    return sum.hashCode() + relation.hashCode();
  }
}
