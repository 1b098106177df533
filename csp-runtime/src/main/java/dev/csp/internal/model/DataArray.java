package dev.csp.internal.model;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;

/** An array of numbers that are known before the search. */
public final class DataArray {
  private final Dimensions dimensions;
  private final long[] values;

  private DataArray(Dimensions dimensions, long[] values) {
    this.dimensions = dimensions;
    this.values = values;
  }

  public static DataArray of(Dimensions dimensions, long... values) {
    dimensions.requireSize(values.length);
    return new DataArray(dimensions, values);
  }

  /** Checks that a list written as nested rows has these lengths, outermost first. */
  public DataArray writtenAs(long... lengths) {
    for (int i = 0; i < lengths.length; i++) {
      if (lengths[i] != dimensions.length(i)) {
        throw new ModelFault(
            "dimension %s of %s has %s elements, but is given %s"
                .formatted(i + 1, dimensions, dimensions.length(i), lengths[i]));
      }
    }
    return this;
  }

  /** Checks that all elements are among some values. */
  public DataArray within(Domain allowed) {
    for (int offset = 0; offset < values.length; offset++) {
      if (!allowed.contains(values[offset])) {
        throw new ModelFault(
            "the default of " + dimensions.elementName(offset) + " is not among its values");
      }
    }
    return this;
  }

  public long at(long... indices) {
    return values[dimensions.offset(indices)];
  }

  /** Takes the first and the last index of each dimension. */
  public Terms slice(long... ends) {
    return asTerms().slice(ends);
  }

  public Terms elements() {
    return asTerms().elements();
  }

  public TermArray asTerms() {
    return new TermArray(dimensions, offset -> Term.constant(values[offset]));
  }
}
