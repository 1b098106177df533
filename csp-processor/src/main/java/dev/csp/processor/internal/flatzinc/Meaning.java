package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import org.jspecify.annotations.Nullable;

/**
 * What a constraint says: that a condition holds, and that a result equals a value.
 *
 * @param result null if the condition is all
 */
record Meaning(Term condition, @Nullable Term result, Term value) {
  static Meaning of(Term condition) {
    return new Meaning(condition, null, condition);
  }

  static Meaning function(Term result, Term value) {
    return new Meaning(Term.truth(true), result, value);
  }

  Meaning where(Term isDefined) {
    return new Meaning(isDefined, result, value);
  }

  /** Takes the results of truth values for what they are, so that a clause stays a clause. */
  Term truth() {
    if (result == null) {
      return condition;
    }
    boolean isLogical =
        result.isConstant()
            && Forms.givesTruth(value)
            && (result.equals(Term.truth(true)) || result.equals(Term.truth(false)));
    Term equation =
        !isLogical
            ? result.equalTo(value)
            : result.equals(Term.truth(true)) ? value : Term.apply(Operator.NOT, value);
    return condition.equals(Term.truth(true))
        ? equation
        : Term.apply(Operator.AND, condition, equation);
  }
}
