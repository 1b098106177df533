package dev.csp.internal.network;

import java.util.function.IntToLongFunction;

import java.io.Serializable;

/**
 * A variable or an array of the main model.
 *
 * @param offset where its values start in a solution
 */
public record Declaration(Dimensions dimensions, ValueType type, int offset)
    implements Serializable {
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
}
