package dev.csp.internal.model;

import dev.csp.internal.base.ModelFault;
import java.util.List;

/**
 * The term that a model wants as small or as large as it can be.
 *
 * @param levels what its value stands for
 * @param isOpaque whether a method is called for it, so that its range says nothing
 */
public record Objective(
    Term term, boolean maximizes, Definitions definitions, Levels levels, boolean isOpaque) {
  /** For one level without defined variables. */
  public Objective(Term term, boolean maximizes) {
    this(term, maximizes, new Definitions(), Levels.SINGLE, false);
  }

  /** Takes a term for each level. */
  static Objective of(List<Term> values, boolean maximizes, boolean isOpaque, Network network) {
    Ranges ranges = Ranges.over(network.domains()::get);
    Levels levels =
        (values.size() == 1 || network.hasEmptyDomain())
            ? Levels.SINGLE
            : Levels.of(values, values.stream().map(ranges::of).toList(), maximizes);
    return new Objective(
        levels.join(values),
        maximizes && levels.count() == 1,
        network.definitions(),
        levels,
        isOpaque);
  }

  /** The same with another term of the same value. */
  public Objective with(Term equal) {
    return new Objective(equal, maximizes, definitions, levels, isOpaque);
  }

  /** The value of each level at a cost. */
  public List<Long> valuesAt(long cost) {
    return levels.split(maximizes ? -cost : cost);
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
