package dev.csp.internal.model;

import static java.util.stream.Collectors.joining;

import dev.csp.internal.base.Domain;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** The label of no object. */
  public static final String NULL = "null";

  /** The label between two of some {@link SharedLists}. */
  public static final String SEPARATOR = "|";

  /** How the values of a declaration go together. */
  public enum Form {
    PLAIN,
    /** The last value stands for null. */
    NULLABLE,
    /** They are one list that has each value once. */
    LIST,
    /** They are {@link SharedLists}, and the last value is their separator. */
    LISTS
  }

  private final Kind kind;
  private final Form form;

  /** Null unless the values are objects of the data, and after serialization. */
  private final transient @Nullable List<Object> objects;

  @SuppressWarnings("serial") // An ArrayList is serializable.
  private final List<String> labels;

  /** The number of each label, once one has been looked up. */
  private transient volatile @Nullable Map<String, Integer> numbers;

  public ValueType(Kind kind, List<String> labels) {
    this(kind, labels, Form.PLAIN, null);
  }

  private ValueType(Kind kind, List<String> labels, Form form, @Nullable List<Object> objects) {
    this.kind = kind;
    this.labels = new ArrayList<>(labels);
    this.form = form;
    this.objects = objects;
  }

  /** Takes a label for each object. No two are equal, and none is one of those above. */
  public static ValueType ofObjects(List<Object> objects, List<String> labels, Form form) {
    List<String> all = new ArrayList<>(labels);
    if (form == Form.NULLABLE || form == Form.LISTS) {
      all.add(form == Form.NULLABLE ? NULL : SEPARATOR);
    }
    return new ValueType(Kind.ENUMERATION, all, form, objects);
  }

  public Form form() {
    return form;
  }

  /** The objects that the values stand for, from 0 on; none if they are not objects. */
  public List<Object> objects() {
    return objects == null ? List.of() : objects;
  }

  public boolean isNull(long value) {
    return form == Form.NULLABLE && value == labels.size() - 1;
  }

  /**
   * A value as a caller gives it: its object if it has one, null for none, and else {@link #boxed}.
   */
  public @Nullable Object given(int value) {
    return isNull(value) ? null : value < objects().size() ? objects().get(value) : boxed(value);
  }

  public Kind kind() {
    return kind;
  }

  /** The name of each value from 0 on; empty for integers. */
  public List<String> labels() {
    return Collections.unmodifiableList(labels);
  }

  /** The value that a label or a constant of a generated enum stands for; -1 for none. */
  @SuppressWarnings("EnumOrdinal") // A generated enum lists the model's values in their order.
  public int numberOf(Object label) {
    if (label instanceof Enum<?> constant) {
      return constant.ordinal();
    }
    Map<String, Integer> known = numbers;
    if (known == null) {
      known = new HashMap<>();
      for (int value = 0; value < labels.size(); value++) {
        known.putIfAbsent(labels.get(value), value);
      }
      numbers = known;
    }
    return known.getOrDefault(label.toString(), -1);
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
