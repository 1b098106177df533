package dev.csp.internal.model;

import dev.csp.internal.base.ModelFault;

/** The term that a model wants as small or as large as it can be. */
public record Objective(Term term, boolean maximizes, Definitions definitions) {
  /** For a term without defined variables. */
  public Objective(Term term, boolean maximizes) {
    this(term, maximizes, new Definitions());
  }

  /** The term to make small. */
  public Term cost() {
    return maximizes ? Term.apply(Operator.NEGATE, term) : term;
  }

  public long valueIn(int[] solution) {
    return Evaluation.exact(term, definitions.extend(variable -> solution[variable]))
        .longValueExact();
  }

  /** The value of {@link #cost} in a solution. */
  public long costIn(int[] solution) {
    return maximizes ? -valueIn(solution) : valueIn(solution);
  }

  public static ModelFault tooWide() {
    return new ModelFault("the objective may not fit 62 bits; give its variables smaller domains");
  }
}
