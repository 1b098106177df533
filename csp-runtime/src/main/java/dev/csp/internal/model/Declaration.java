package dev.csp.internal.model;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A variable or an array of the main model. No record, for the reason that {@link Values} gives.
 */
public final class Declaration implements Serializable {
  private static final long serialVersionUID = 0;

  private final Dimensions dimensions;
  private final ValueType type;
  private final int offset;

  public Declaration(Dimensions dimensions, ValueType type, int offset) {
    this.dimensions = dimensions;
    this.type = type;
    this.offset = offset;
  }

  public Dimensions dimensions() {
    return dimensions;
  }

  public ValueType type() {
    return type;
  }

  /** Where its values start in a solution. */
  public int offset() {
    return offset;
  }

  public String name() {
    return dimensions.name();
  }

  /** Its part of a solution on one line, with arrays in nested brackets. */
  public String text(IntToLongFunction solution) {
    StringBuilder text = new StringBuilder();
    append(text, solution, 0, offset);
    return text.toString();
  }

  private int append(StringBuilder text, IntToLongFunction solution, int dimension, int from) {
    if (dimension == dimensions.rank()) {
      text.append(type.text(solution.applyAsLong(from)));
      return from + 1;
    }
    int next = from;
    text.append('[');
    for (int i = 0; i < dimensions.length(dimension); i++) {
      next = append(text.append(i == 0 ? "" : ", "), solution, dimension + 1, next);
    }
    text.append(']');
    return next;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Declaration that
        && dimensions.equals(that.dimensions)
        && type.equals(that.type)
        && offset == that.offset;
  }

  @Override
  public int hashCode() {
    return Objects.hash(dimensions, type, offset);
  }
}
