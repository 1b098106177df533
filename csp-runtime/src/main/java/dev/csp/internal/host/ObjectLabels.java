package dev.csp.internal.host;

import dev.csp.internal.model.ValueType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the output calls the objects of the data. */
final class ObjectLabels {
  /** The fields that name an object, the likeliest first. */
  private static final List<String> NAMES = List.of("name", "title", "label", "id");

  /** More would not fit a cell of a timetable. */
  private static final int MAX_CAPTION_PARTS = 3;

  private final Reflection reflection;
  private final Descriptions descriptions;

  ObjectLabels(Reflection reflection, Descriptions descriptions) {
    this.reflection = reflection;
    this.descriptions = descriptions;
  }

  /** A different label for each object. One that would be repeated gets its number. */
  List<String> of(List<Object> objects) {
    Set<String> taken = new HashSet<>(List.of(ValueType.NULL, ValueType.SEPARATOR));
    List<String> labels = new ArrayList<>();
    for (Object object : objects) {
      String number = "#" + labels.size();
      String text = textOf(object);
      String label = text == null ? object.getClass().getSimpleName() + number : text;
      while (label.isEmpty() || !taken.add(label)) {
        label += number;
      }
      labels.add(label);
    }
    return labels;
  }

  /** What a picture calls an entity: its text, or else its first data. */
  String captionOf(Object entity) {
    String text = textOf(entity);
    return text != null
        ? text
        : attributesOf(entity).values().stream()
            .filter(value -> !value.isEmpty())
            .limit(MAX_CAPTION_PARTS)
            .collect(Collectors.joining(", "));
  }

  Map<String, String> attributesOf(Object entity) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Field field : reflection.openFieldsOf(entity.getClass())) {
      Class<?> type = field.getType();
      boolean isSingle =
          !type.isArray()
              && !Collection.class.isAssignableFrom(type)
              && !Map.class.isAssignableFrom(type);
      if (isSingle && !field.isSynthetic() && !descriptions.isVariable(field, entity)) {
        Object value = reflection.get(field, entity);
        attributes.put(
            field.getName(), value == null ? "" : Objects.requireNonNullElse(textOf(value), ""));
      }
    }
    return attributes;
  }

  /**
   * The text that its class writes for it, or else its name, or else a record's components; null if
   * it has none of these.
   */
  private @Nullable String textOf(Object object) {
    Class<?> type = object.getClass();
    String own = ownText(object);
    boolean isDefault = own == null || own.startsWith(type.getName() + "@");
    boolean isGenerated =
        own != null && type.isRecord() && own.startsWith(type.getSimpleName() + "[");
    Object name = (isDefault || isGenerated) ? nameOf(object) : null;
    String text = name != null ? name.toString() : isDefault ? null : own;
    return text == null ? null : text.strip().replaceAll("\\s+", " ");
  }

  /** Null if the method reads a variable that has no value yet. */
  private static @Nullable String ownText(Object object) {
    try {
      return object.toString();
    } catch (RuntimeException unset) {
      return null;
    }
  }

  private @Nullable Object nameOf(Object object) {
    return reflection.openFieldsOf(object.getClass()).stream()
        .filter(field -> NAMES.contains(field.getName()) && !descriptions.isVariable(field, object))
        .min(Comparator.comparing(field -> NAMES.indexOf(field.getName())))
        .map(field -> reflection.get(field, object))
        .orElse(null);
  }
}
