package dev.csp.internal.model;

import dev.csp.internal.base.Domain;
import java.util.List;
import java.util.stream.LongStream;

/** An array of sets that are known before the search. A single set has no dimensions. */
public final class SetArray {
  private final Dimensions dimensions;
  private final List<Domain> sets;

  SetArray(Dimensions dimensions, List<Domain> sets) {
    this.dimensions = dimensions;
    this.sets = sets;
  }

  public Domain at(long... indices) {
    return sets.get(dimensions.offset(indices));
  }

  /** The first and the last value of each range of a set. */
  public Terms endsAt(long... indices) {
    return Terms.of(
        LongStream.of(at(indices).ends()).mapToObj(Term::constant).toArray(Term[]::new));
  }
}
