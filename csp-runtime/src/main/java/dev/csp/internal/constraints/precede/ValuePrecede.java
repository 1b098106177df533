package dev.csp.internal.constraints.precede;

import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;

/**
 * Each value of a chain but the first occurs only after the one before it has (Law and Lee, 2004).
 */
record ValuePrecede(int length, List<Long> chain) implements Global {
  @Override
  public long value(long[] arguments) {
    for (int link = 1; link < chain.size(); link++) {
      for (int place = 0; place < length; place++) {
        if (arguments[place] == chain.get(link)) {
          return 0;
        } else if (arguments[place] == chain.get(link - 1)) {
          break;
        }
      }
    }
    return 1;
  }

  /** The first place of a value is the least of some terms, so the size is linear for each link. */
  @Override
  public Term decompose(List<Term> arguments) {
    Terms conditions = new Terms();
    for (int link = 1; link < chain.size() && length > 0; link++) {
      Term later = firstPlaceOf(chain.get(link), arguments);
      conditions.add(
          Terms.of(
                  later.equalTo(Term.constant(0)),
                  firstPlaceOf(chain.get(link - 1), arguments).lessThan(later))
              .any());
    }
    return conditions.all();
  }

  /** Counts from minus the length, so that 0 stands for none. */
  private Term firstPlaceOf(long value, List<Term> arguments) {
    Terms places = new Terms();
    for (int place = 0; place < length; place++) {
      places.add(
          Term.constant(place - length).times(arguments.get(place).equalTo(Term.constant(value))));
    }
    return places.min();
  }
}
