package dev.csp.internal.constraints.circuit;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;

/** The arguments are the successors of the places from {@code first} on, and form one cycle. */
record Circuit(int length, long first) implements Global {
  Domain places() {
    return Domain.range(first, first + length - 1);
  }

  @Override
  public long value(long[] arguments) {
    long place = 0;
    for (int step = 1; step <= length; step++) {
      place = arguments[(int) place] - first;
      if (place < 0 || place >= length || (place == 0) != (step == length)) {
        return 0;
      }
    }
    return 1;
  }

  /** A walk from the first place is back there after all steps, and not before. */
  @Override
  public Term decompose(List<Term> arguments) {
    Terms conditions = new Terms();
    arguments.forEach(successor -> conditions.add(successor.in(places())));
    Term start = Term.constant(first);
    Term place = start;
    for (int step = 1; step <= length; step++) {
      place = Element.of(place, first, arguments);
      conditions.add(step == length ? place.equalTo(start) : place.notEqualTo(start));
    }
    return conditions.all();
  }
}
