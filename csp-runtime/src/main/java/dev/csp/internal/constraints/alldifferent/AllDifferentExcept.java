package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Abbreviation;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;
import java.util.function.Function;

/** No two arguments are equal, unless both have the value that stands for an absent one. */
record AllDifferentExcept(int arity, long ignored) implements Abbreviation {
  @Override
  public Term decompose(List<Term> arguments) {
    Terms conditions = new Terms();
    for (int i = 0; i < arity; i++) {
      Term isAbsent = arguments.get(i).equalTo(Term.constant(ignored));
      for (int j = i + 1; j < arity; j++) {
        conditions.add(Terms.of(isAbsent, arguments.get(i).notEqualTo(arguments.get(j))).any());
      }
    }
    return conditions.all();
  }

  @Override
  public Term writtenOut(List<Term> arguments, Function<Term, Domain> domains) {
    long[] values = Abbreviation.valuesOf(arguments, domains);
    if (values == null) {
      return decompose(arguments);
    }
    Terms conditions = new Terms();
    for (long value : values) {
      if (value != ignored) {
        conditions.add(
            Abbreviation.takersOf(value, arguments, domains).sum().atMost(Term.constant(1)));
      }
    }
    return conditions.all();
  }
}
