package dev.csp.internal.network;

import java.util.List;
import java.util.function.IntFunction;

/** An array of variables, or of the terms given to a sub-CSP. */
public final class TermArray {
  private final Dimensions dimensions;
  private final IntFunction<Term> elements;

  TermArray(Dimensions dimensions, IntFunction<Term> elements) {
    this.dimensions = dimensions;
    this.elements = elements;
  }

  /** Gives a list the index ranges of an array of the same size. */
  public static TermArray of(Dimensions dimensions, Terms elements) {
    List<Term> list = elements.toList();
    dimensions.requireSize(list.size());
    return new TermArray(dimensions, list::get);
  }

  public Term at(long... indices) {
    return elements.apply(dimensions.offset(indices));
  }

  /** Takes the first and the last index of each dimension. */
  public Terms slice(long... ends) {
    Terms slice = new Terms();
    dimensions.forEachOffset(ends, offset -> slice.add(elements.apply(offset)));
    return slice;
  }

  public Terms elements() {
    Terms all = new Terms();
    for (int offset = 0, size = dimensions.size(); offset < size; offset++) {
      all.add(elements.apply(offset));
    }
    return all;
  }
}
