package dev.csp.internal.model;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The content of some data as a text, which differs if they do. An object of the user's is written
 * by its fields, since its own text may leave some out, or hold its address.
 */
final class DataText {
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Deque<Object> unwritten = new ArrayDeque<>();

  private DataText() {}

  /** Empty if no value holds an object of the user's, or an array. */
  static String of(Collection<Object> values) {
    DataText writer = new DataText();
    StringBuilder text = new StringBuilder(writer.textOf(values));
    while (!writer.unwritten.isEmpty()) {
      text.append('\n').append(writer.contentOf(writer.unwritten.remove()));
    }
    return writer.numbers.isEmpty() ? "" : text.toString();
  }

  /** An object or an array is only numbered here, so that no cycle or long chain is followed. */
  private String textOf(@Nullable Object value) {
    if (value instanceof Collection<?> elements) {
      return elements.stream().map(this::textOf).toList().toString();
    } else if (value instanceof Map<?, ?> map) {
      return textOf(map.keySet()) + textOf(map.values());
    } else if (value instanceof Optional<?> optional) {
      return textOf(optional.orElse(null));
    } else if (value == null
        || value instanceof Enum
        || value.getClass().getName().startsWith("java.")) {
      return String.valueOf(value);
    }
    if (numbers.putIfAbsent(value, numbers.size()) == null) {
      unwritten.add(value);
    }
    return "#" + numbers.get(value);
  }

  private String contentOf(Object value) {
    StringJoiner text = new StringJoiner(",");
    for (int i = 0; value.getClass().isArray() && i < Array.getLength(value); i++) {
      text.add(textOf(Array.get(value, i)));
    }
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())
            && !Modifier.isTransient(field.getModifiers())) {
          text.add(field.getName() + "=" + textOf(field, value));
        }
      }
    }
    return text.toString();
  }

  /** The object's own text stands for a field that its module does not open. */
  private String textOf(Field field, Object owner) {
    try {
      return field.trySetAccessible() ? textOf(field.get(owner)) : owner.toString();
    } catch (IllegalAccessException closed) {
      return owner.toString();
    }
  }
}
