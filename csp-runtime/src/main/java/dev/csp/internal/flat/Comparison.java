package dev.csp.internal.flat;

import dev.csp.internal.fd.propagation.LinearPropagator;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A comparison as {@code sum relation 0}. */
public record Comparison(LinearSum sum, LinearPropagator.Relation relation) {
  /**
   * Parts that are not linear become variables through {@code variableFor}.
   *
   * @throws TooWide if a coefficient or the constant does not fit
   */
  public static Comparison of(Term comparison, ToIntFunction<Term> variableFor) {
    Operator operator = (Operator) ((Term.Application) comparison).shape();
    long sign = operator == Operator.GREATER || operator == Operator.AT_LEAST ? -1 : 1;
    boolean strict = operator == Operator.LESS || operator == Operator.GREATER;
    LinearSum sum =
        new LinearSum(variableFor)
            .add(sign, comparison.operands().get(0))
            .add(-sign, comparison.operands().get(1))
            .add(1, Term.truth(strict));
    return new Comparison(
        sum,
        switch (operator) {
          case EQUAL -> LinearPropagator.Relation.EQUAL;
          case NOT_EQUAL -> LinearPropagator.Relation.NOT_EQUAL;
          default -> LinearPropagator.Relation.AT_MOST;
        });
  }

  /** The form of a linear comparison of plain variables; null for any other term. */
  public static @Nullable Comparison ofVariables(Term term) {
    if (!Forms.isComparison(term) || !term.operands().stream().allMatch(Comparison::isPlain)) {
      return null;
    }
    try {
      return of(term, variable -> ((Term.Variable) variable).index());
    } catch (TooWide tooWide) {
      return null;
    }
  }

  private static boolean isPlain(Term term) {
    return term.operands().isEmpty()
        || (LinearSum.isLinear(term) && term.operands().stream().allMatch(Comparison::isPlain));
  }
}
