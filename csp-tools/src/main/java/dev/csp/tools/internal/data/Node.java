package dev.csp.tools.internal.data;

import dev.csp.processor.internal.source.BadInput;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A value as a file has it, before anything says what it is for. */
sealed interface Node {
  Place place();

  /** What a message calls it. */
  default String describe() {
    if (this instanceof Scalar scalar) {
      return scalar.isAbsent() ? "empty" : "'" + Cells.label(scalar.text) + "'";
    }
    return this instanceof Sequence ? "a list" : "an object";
  }

  default BadInput expected(String what) {
    return place().error("expected " + what + ", but this is " + describe());
  }

  /** Whether it is an empty cell or a null. */
  default boolean isAbsent() {
    return this instanceof Scalar scalar
        && (scalar.form == Form.NULL || (scalar.isCell() && scalar.text.isEmpty()));
  }

  /** How a single value is written. */
  enum Form {
    CELL,
    /** A cell of a file whose separator is no comma, so that {@code 8,0} may be a number. */
    CELL_WITH_DECIMAL_COMMA,
    STRING,
    NUMBER,
    TRUTH,
    NULL
  }

  /** A single value. */
  record Scalar(Form form, String text, Place place) implements Node {
    boolean isCell() {
      return form == Form.CELL || form == Form.CELL_WITH_DECIMAL_COMMA;
    }

    String label() {
      return Cells.label(text);
    }
  }

  /** A list, or a row or a column without labels. */
  record Sequence(List<Node> items, Place place) implements Node {}

  /** An object, or a row or a column with labels. */
  record Members(List<Scalar> keys, List<Node> values, Place place) implements Node {
    @Nullable Node get(String key) {
      for (int i = 0; i < keys.size(); i++) {
        if (keys.get(i).text.equals(key)) {
          return values.get(i);
        }
      }
      return null;
    }
  }

  /** A list whose nodes are made as they are read, so that a large file is not held twice. */
  static <N extends Node> List<N> view(int size, IntFunction<N> nodes) {
    return new AbstractList<>() {
      @Override
      public N get(int index) {
        return nodes.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
