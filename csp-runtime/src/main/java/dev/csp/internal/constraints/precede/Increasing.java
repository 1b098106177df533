package dev.csp.internal.constraints.precede;

import dev.csp.internal.model.Abbreviation;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Term;
import java.util.List;

/** No argument is smaller than the one before. */
record Increasing(int arity) implements Abbreviation {
  @Override
  public Term on(List<Term> arguments) {
    return decompose(arguments);
  }

  @Override
  public Term decompose(List<Term> arguments) {
    return Aggregation.INCREASING.of(arguments);
  }
}
