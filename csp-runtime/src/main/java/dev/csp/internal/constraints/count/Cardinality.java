package dev.csp.internal.constraints.count;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Abbreviation;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Each of some values occurs in a list as often as its count says. The arguments are the list, and
 * then the counts.
 */
record Cardinality(int length, List<Long> values) implements Abbreviation {
  @Override
  public int arity() {
    return length + values.size();
  }

  @Override
  public Term decompose(List<Term> arguments) {
    Terms conditions = new Terms();
    for (int i = 0; i < values.size(); i++) {
      List<Term> operands = new ArrayList<>(arguments.subList(0, length));
      operands.add(Term.constant(values.get(i)));
      conditions.add(new Count(length).on(operands).equalTo(arguments.get(length + i)));
    }
    return conditions.all();
  }

  /** The counts of different values add up to the length at most. */
  @Override
  public Term writtenOut(List<Term> arguments, Function<Term, Domain> domains) {
    Term total = Aggregation.SUM.of(arguments.subList(length, arity()));
    boolean areDifferent = Set.copyOf(values).size() == values.size();
    return Terms.of(
            decompose(arguments),
            areDifferent ? total.atMost(Term.constant(length)) : Term.truth(true))
        .all();
  }
}
