package dev.csp.internal.constraints.count;

import dev.csp.internal.base.Box;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Abbreviation;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;

/** How many different values the arguments have. */
record NValue(int arity) implements Abbreviation {
  @Override
  public boolean givesTruth() {
    return false;
  }

  /** Each value counts where it comes first. */
  @Override
  public Term decompose(List<Term> arguments) {
    Terms firsts = new Terms();
    for (int i = 0; i < arity; i++) {
      firsts.add(
          Aggregation.ALL.of(
              arguments.subList(0, i).stream().map(arguments.get(i)::notEqualTo).toList()));
    }
    return firsts.sum();
  }

  @Override
  public Term writtenOut(List<Term> arguments, Function<Term, Domain> domains) {
    long[] values = Abbreviation.valuesOf(arguments, domains);
    if (values == null) {
      return decompose(arguments);
    }
    return Aggregation.SUM.of(
        LongStream.of(values)
            .mapToObj(value -> Abbreviation.takersOf(value, arguments, domains).any())
            .toList());
  }

  @Override
  public void bound(Box box) {
    box.narrows(box.between(Math.min(1, arity), arity));
  }
}
