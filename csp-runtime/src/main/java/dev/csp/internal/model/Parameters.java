package dev.csp.internal.model;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that a caller gave for a model's parameters: scalars, or nested lists and maps of
 * them.
 */
public final class Parameters {
  public static final Parameters NONE = new Parameters(Map.of());

  /** In a list, it stands for elements that take the parameter's default. */
  public enum Gap {
    DEFAULT
  }

  private final Map<String, Object> values;

  private Parameters(Map<String, Object> values) {
    this.values = values;
  }

  /** Takes values that are scalars or nested lists, and that the caller leaves as they are. */
  public static Parameters of(Map<String, Object> values) {
    return new Parameters(Map.copyOf(values));
  }

  /** These parameters and one more. Arrays are copied, so the caller may go on changing them. */
  public Parameters with(String name, Object value) {
    Map<String, Object> extended = new HashMap<>(values);
    extended.put(name, copy(value, name));
    return new Parameters(extended);
  }

  private static Object copy(@Nullable Object value, String name) {
    if (value == null) {
      throw new NullPointerException("null in the value of " + name);
    }
    if (!value.getClass().isArray()) {
      return value;
    }
    Object[] elements = new Object[Array.getLength(value)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = value instanceof int[] numbers ? numbers[i] : copy(Array.get(value, i), name);
    }
    return List.of(elements);
  }

  /**
   * A copy of nested maps, collections and arrays. Maps and sets are sorted, so that the same data
   * have the same {@link #text} in every JVM.
   */
  public static Object snapshotOf(@Nullable Object value, String name) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> sorted = new TreeMap<>(Comparator.comparing(Parameters::textOf));
      map.forEach((key, element) -> sorted.put(copy(key, name), snapshotOf(element, name)));
      return sorted;
    }
    Object copied = copy(value, name);
    if (!(copied instanceof Collection<?> elements)) {
      return copied;
    }
    Stream<Object> copies = elements.stream().map(element -> snapshotOf(element, name));
    boolean isUnordered = value instanceof Set && !(value instanceof LinkedHashSet);
    return (isUnordered ? copies.sorted(Comparator.comparing(Parameters::textOf)) : copies)
        .toList();
  }

  @Nullable Object get(String name) {
    return values.get(name);
  }

  /** The names and values in a fixed order, with an enum constant as its name. */
  public String text() {
    return new TreeMap<>(values)
        .entrySet().stream()
            .map(entry -> entry.getKey() + "=" + textOf(entry.getValue()))
            .collect(joining(";"));
  }

  /** The same with all the content of the user's objects, if there are any. */
  public String fullText() {
    Map<String, Object> sorted = new TreeMap<>(values);
    String content = DataText.of(sorted.values());
    return content.isEmpty() ? text() : sorted.keySet() + content;
  }

  private static String textOf(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Parameters::textOf).collect(joining(",", "[", "]"));
    }
    return value instanceof Enum<?> constant ? constant.name() : value.toString();
  }
}
