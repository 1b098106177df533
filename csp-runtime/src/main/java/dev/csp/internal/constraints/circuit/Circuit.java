package dev.csp.internal.constraints.circuit;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;

/**
 * The arguments are the successors of the places from {@code first} on, and form one cycle. If
 * places are optional, one that is its own successor is left out, and all may be.
 */
public record Circuit(int length, long first, boolean isOptional) implements Global {
  Domain places() {
    return Domain.range(first, first + length - 1);
  }

  @Override
  public long value(long[] arguments) {
    int start = 0;
    int visited = 0;
    for (int place = length - 1; place >= 0; place--) {
      if (!isOptional || arguments[place] != first + place) {
        start = place;
        visited++;
      }
    }
    long place = start;
    for (int step = 1; step <= visited; step++) {
      place = arguments[(int) place] - first;
      if (place < 0 || place >= length || (place == start) != (step == visited)) {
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
    if (isOptional) {
      conditions.add(Aggregation.ALL_DIFFERENT.of(arguments));
      conditions.add(hasOneCycleAtMost(arguments));
      return conditions.all();
    }
    Term start = Term.constant(first);
    Term place = start;
    for (int step = 1; step <= length; step++) {
      place = Element.of(place, first, arguments);
      conditions.add(step == length ? place.equalTo(start) : place.notEqualTo(start));
    }
    return conditions.all();
  }

  /**
   * In a permutation, a walk from a visited place is not back there before it has met all those.
   */
  private Term hasOneCycleAtMost(List<Term> arguments) {
    Terms visits = new Terms();
    Terms visitedPlaces = Terms.of(Term.constant(0));
    for (int place = 0; place < length; place++) {
      Term isVisited = arguments.get(place).notEqualTo(Term.constant(first + place));
      visits.add(isVisited);
      visitedPlaces.add(Term.constant(place).times(isVisited));
    }
    Term start = visitedPlaces.max().plus(Term.constant(first));
    Term count = visits.sum();
    Terms conditions = new Terms();
    Term place = start;
    for (int step = 1; step < length; step++) {
      place = Element.of(place, first, arguments);
      conditions.add(Terms.of(count.atMost(Term.constant(step)), place.notEqualTo(start)).any());
    }
    return conditions.all();
  }
}
