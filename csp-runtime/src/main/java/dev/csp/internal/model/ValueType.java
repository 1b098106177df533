package dev.csp.internal.model;

import static java.util.stream.Collectors.joining;

import dev.csp.internal.base.Domain;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the numbers of a variable or parameter read. No record, for the reason that {@link Values}
 * gives.
 */
public final class ValueType implements Serializable {
  private static final long serialVersionUID = 0;
  public static final ValueType INTEGER = new ValueType(Kind.INTEGER, List.of());
  public static final ValueType BOOLEAN = new ValueType(Kind.BOOLEAN, List.of("false", "true"));

  /** The three sorts of value. */
  public enum Kind {
    INTEGER,
    BOOLEAN,
    ENUMERATION
  }

  private final Kind kind;

  @SuppressWarnings("serial") // An ArrayList is serializable.
  private final List<String> labels;

  public ValueType(Kind kind, List<String> labels) {
    this.kind = kind;
    this.labels = new ArrayList<>(labels);
  }

  public Kind kind() {
    return kind;
  }

  /** The name of each value from 0 on; empty for integers. */
  public List<String> labels() {
    return Collections.unmodifiableList(labels);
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueType that && kind == that.kind && labels.equals(that.labels);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, labels);
  }
}
