package dev.csp.tools.internal.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Makes the empty collections and maps that fields take. They keep the order of the file where
 * their type allows.
 */
final class Containers {
  private Containers() {}

  static Collection<@Nullable Object> collectionOf(JavaType type, Place place) {
    if (type.raw() == EnumSet.class) {
      return cast(EnumSet.noneOf(Containers.<Class<Node.Form>>cast(type.element().raw())));
    }
    return cast(
        firstOfType(
            type,
            place,
            new ArrayList<>(),
            new LinkedHashSet<>(),
            new TreeSet<>(),
            new ArrayDeque<>()));
  }

  static Map<@Nullable Object, @Nullable Object> mapOf(JavaType type, Place place) {
    if (type.raw() == EnumMap.class) {
      return cast(
          new EnumMap<Node.Form, Object>(
              Containers.<Class<Node.Form>>cast(type.argument(0).raw())));
    }
    return cast(firstOfType(type, place, new LinkedHashMap<>(), new TreeMap<>()));
  }

  private static Object firstOfType(JavaType type, Place place, Object... candidates) {
    for (Object candidate : candidates) {
      if (type.raw().isInstance(candidate)) {
        return candidate;
      }
    }
    try {
      return type.raw().getConstructor().newInstance();
    } catch (ReflectiveOperationException none) {
      throw place.error(
          "data cannot make a " + type.raw().getSimpleName() + "; declare a List, a Set or a Map");
    }
  }

  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The elements are made by the field's own type arguments, and any enum stands for that of the
  // field.
  private static <T> T cast(Object container) {
    return (T) container;
  }
}
