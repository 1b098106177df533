package dev.csp.internal.constraints.inverse;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;

/**
 * {@code f[i] = j} exactly where {@code g[j] = i}, and each value is an index of the other list.
 * The arguments are f and then g, whose indices start at the two given numbers.
 */
record Inverse(int length, long firstOfF, long firstOfG) implements Global {

  /** The index of an argument in its own list. */
  long indexOf(int argument) {
    return argument < length ? firstOfF + argument : firstOfG + argument - length;
  }

  /** The values that an argument may have. */
  Domain valuesOf(int argument) {
    long first = argument < length ? firstOfG : firstOfF;
    return Domain.range(first, first + length - 1);
  }

  /** The argument in the other list that one of those values points to. */
  int partnerOf(int argument, long value) {
    return (int) (argument < length ? length + value - firstOfG : value - firstOfF);
  }

  /** If g undoes f then f is a permutation, and so every value of g has been looked at. */
  @Override
  public long value(long[] arguments) {
    for (int i = 0; i < length; i++) {
      if (!valuesOf(i).contains(arguments[i])
          || arguments[partnerOf(i, arguments[i])] != indexOf(i)) {
        return 0;
      }
    }
    return 1;
  }

  /** The clauses of the channel, with an alldiff that also puts each value somewhere. */
  @Override
  public Term decompose(List<Term> arguments) {
    Terms conditions = new Terms();
    for (int i = 0; i < 2 * length; i++) {
      conditions.add(arguments.get(i).in(valuesOf(i)));
      for (long value : valuesOf(i).toArray()) {
        Term pointsBack = arguments.get(partnerOf(i, value)).equalTo(Term.constant(indexOf(i)));
        conditions.add(
            Terms.of(arguments.get(i).notEqualTo(Term.constant(value)), pointsBack).any());
      }
    }
    conditions.add(Aggregation.ALL_DIFFERENT.of(arguments.subList(0, length)));
    conditions.add(Aggregation.ALL_DIFFERENT.of(arguments.subList(length, 2 * length)));
    return conditions.all();
  }
}
