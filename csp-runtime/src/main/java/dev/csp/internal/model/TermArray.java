package dev.csp.internal.model;

import dev.csp.internal.base.Domain;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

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

  /** The element at indices of which some are variables; {@link #has} says whether there is one. */
  public Term select(Term... indices) {
    long[] ends = new long[2 * indices.length];
    Term place = null;
    long first = 0;
    for (int i = 0; i < indices.length; i++) {
      boolean isKnown = indices[i].isConstant();
      ends[2 * i] = isKnown ? Data.valueOf(indices[i]) : dimensions.first(i);
      ends[2 * i + 1] = isKnown ? ends[2 * i] : ends[2 * i] + dimensions.length(i) - 1;
      if (!isKnown) {
        place =
            place == null
                ? indices[i]
                : place.times(Term.constant(dimensions.length(i))).plus(indices[i]);
        first = first * dimensions.length(i) + dimensions.first(i);
      }
    }
    return Element.of(place == null ? Term.constant(0) : place, first, slice(ends).toList());
  }

  /** Whether the indices lie inside the array. */
  public Term has(Term... indices) {
    return Aggregation.ALL.of(
        IntStream.range(0, indices.length)
            .mapToObj(
                i ->
                    indices[i].in(
                        Domain.range(
                            dimensions.first(i),
                            dimensions.first(i) + (dimensions.length(i) - 1L))))
            .toList());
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
    return all.being(dimensions);
  }
}
