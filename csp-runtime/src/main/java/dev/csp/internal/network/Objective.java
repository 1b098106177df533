package dev.csp.internal.network;

import dev.csp.internal.arithmetic.Operator;

/** The term that a model wants as small or as large as it can be. */
public record Objective(Term term, boolean maximizes) {
  /** The term to make small. */
  public Term cost() {
    return maximizes ? Term.apply(Operator.NEGATE, term) : term;
  }

  public long valueIn(int[] solution) {
    return Evaluation.exact(term, variable -> solution[variable]).longValueExact();
  }
}
