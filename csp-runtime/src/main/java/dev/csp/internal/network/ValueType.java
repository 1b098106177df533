package dev.csp.internal.network;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.List;

/**
 * How the numbers of a variable or parameter read.
 *
 * @param labels the name of each value from 0 on; empty for integers
 */
public record ValueType(Kind kind, List<String> labels) implements Serializable {
  public static final ValueType INTEGER = new ValueType(Kind.INTEGER, List.of());
  public static final ValueType BOOLEAN = new ValueType(Kind.BOOLEAN, List.of("false", "true"));

  /** The three sorts of value. */
  public enum Kind {
    INTEGER,
    BOOLEAN,
    ENUMERATION
  }

  public static ValueType enumeration(String... labels) {
    return new ValueType(Kind.ENUMERATION, List.of(labels));
  }

  /** A value as an Integer, a Boolean or its label. */
  public Object boxed(int value) {
    return switch (kind) {
      case INTEGER -> value;
      case BOOLEAN -> value != 0;
      case ENUMERATION -> text(value);
    };
  }

  /** The values of a set, with commas between them. */
  public String text(Domain values) {
    return kind == Kind.INTEGER
        ? values.toString().replaceAll("[{}]", "")
        : values.values().mapToObj(this::text).collect(joining(", "));
  }

  public String text(long value) {
    return kind == Kind.INTEGER ? Long.toString(value) : labels.get((int) value);
  }
}
