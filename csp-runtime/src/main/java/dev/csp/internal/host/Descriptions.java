package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.code.Jdk;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the objects of the data apart by their content, where their identities cannot serve. */
final class Descriptions {
  // Deeper objects and further elements seldom tell two objects apart, and may be the whole data.
  private static final int MAX_DEPTH = 2;
  private static final int MAX_ELEMENTS = 16;

  private final Reflection reflection;
  private final List<EntityClass> entityClasses;

  Descriptions(Reflection reflection, List<EntityClass> entityClasses) {
    this.reflection = reflection;
    this.entityClasses = entityClasses;
  }

  /** A text of an object's fields, without its variables. */
  String of(@Nullable Object object) {
    return of(object, MAX_DEPTH, MAX_DEPTH + 1);
  }

  private String of(@Nullable Object object, int depth, int nesting) {
    if (object == null || object instanceof Enum || Jdk.isValue(object.getClass())) {
      return String.valueOf(object);
    }
    Collection<?> elements = object instanceof Map<?, ?> map ? map.keySet() : elementsOf(object);
    if (elements != null) {
      boolean isOrdered = !(object instanceof Set || object instanceof Map);
      boolean isShown = nesting > 0 && (isOrdered || elements.size() <= MAX_ELEMENTS);
      Stream<String> texts =
          elements.stream()
              .limit(isShown ? MAX_ELEMENTS : 0)
              .map(each -> of(each, depth, nesting - 1));
      return elements.size() + (isOrdered ? texts : texts.sorted()).toList().toString();
    }
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (Field field : depth == 0 ? List.<Field>of() : reflection.openFieldsOf(object.getClass())) {
      if (!isVariable(field, object)) {
        text.add(of(reflection.get(field, object), depth - 1, nesting));
      }
    }
    return text.toString();
  }

  boolean isVariable(Field field, Object owner) {
    return entityClasses.stream()
        .anyMatch(
            each -> each.type().isInstance(owner) && each.variables().contains(field.getName()));
  }

  /** The elements of an array, a collection or an optional, or the values of a map; else null. */
  static @Nullable Collection<?> elementsOf(Object container) {
    if (container instanceof Collection<?> collection) {
      return collection;
    } else if (container instanceof Map<?, ?> map) {
      return map.values();
    } else if (container instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (!container.getClass().isArray()) {
      return null;
    }
    return new AbstractList<Object>() {
      @Override
      public Object get(int index) {
        return Array.get(container, index);
      }

      @Override
      public int size() {
        return Array.getLength(container);
      }
    };
  }

  /**
   * The elements of a container, or the entries of a map, in an order that is the same in each
   * instance and each JVM. The variables are numbered by it.
   */
  <E> List<E> inOrder(Object container, Collection<E> elements) {
    boolean hasOrder =
        !(container instanceof Set || container instanceof Map)
            || Stream.of(
                    LinkedHashSet.class,
                    SortedSet.class,
                    EnumSet.class,
                    LinkedHashMap.class,
                    SortedMap.class,
                    EnumMap.class)
                .anyMatch(type -> type.isInstance(container));
    return hasOrder ? new ArrayList<>(elements) : sorted(elements);
  }

  <E> List<E> sorted(Collection<E> elements) {
    IdentityHashMap<E, String> texts = new IdentityHashMap<>();
    List<E> all = new ArrayList<>(elements);
    for (E each : all) {
      texts.put(
          each,
          each instanceof Map.Entry<?, ?> entry
              ? of(entry.getValue()) + of(entry.getKey())
              : of(each));
    }
    all.sort(Comparator.comparing(each -> requireNonNull(texts.get(each))));
    return all;
  }
}
