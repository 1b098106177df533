package dev.csp.internal.lift.heap;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.code.Library;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which objects of the JVM reach a <em>tainted</em> one, whose real content is not what the method
 * would see. Each object is walked once, when it is first asked about.
 */
public final class Reach {
  private final Library library;
  private final IdentityHashMap<Object, Entry> entries = new IdentityHashMap<>();
  private final Set<Class<?>> extended = new HashSet<>();
  private final Map<Class<?>, List<Field>> references = new HashMap<>();
  private boolean distrustsFunctions;

  int epoch;

  private static final class Entry {
    final List<Entry> holders = new ArrayList<>(1);
    boolean isTainted;
  }

  public Reach(Library library) {
    this.library = library;
  }

  /** How many objects have been walked. */
  public int size() {
    return entries.size();
  }

  public boolean hasSeen(Object object) {
    return entries.containsKey(object);
  }

  /** Whether an instance of a subclass has been seen, which may override a method of the class. */
  public boolean isExtended(Class<?> type) {
    return extended.contains(type);
  }

  /** Walks an object in which a function of the JDK, whose inside is closed, may hide the model. */
  public void walkWarily(Object object) {
    distrustsFunctions = true;
    entryOf(object);
    distrustsFunctions = false;
  }

  public boolean isTainted(@Nullable Object object) {
    return !isLeaf(object) && entryOf(requireNonNull(object)).isTainted;
  }

  public void taint(Object object) {
    taint(entryOf(object));
  }

  private void taint(Entry start) {
    Deque<Entry> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      Entry entry = open.pop();
      if (!entry.isTainted) {
        entry.isTainted = true;
        epoch++;
        open.addAll(entry.holders);
      }
    }
  }

  private static boolean isLeaf(@Nullable Object object) {
    return object == null || Jdk.isValue(object.getClass());
  }

  private Entry entryOf(Object root) {
    Entry first = entries.get(root);
    if (first != null) {
      return first;
    }
    first = new Entry();
    entries.put(root, first);
    Deque<Object> open = new ArrayDeque<>();
    open.push(root);
    while (!open.isEmpty()) {
      Object object = open.pop();
      Entry holder = requireNonNull(entries.get(object));
      for (Object part : partsOf(object, holder)) {
        if (!isLeaf(part)) {
          Entry entry = entries.get(part);
          if (entry == null) {
            entry = new Entry();
            entries.put(part, entry);
            open.push(part);
          }
          entry.holders.add(holder);
          if (entry.isTainted) {
            taint(holder);
          }
        }
      }
    }
    return first;
  }

  /** The objects that one holds, as far as they can be seen. */
  public List<@Nullable Object> partsOf(Object object) {
    return partsOf(object, new Entry());
  }

  private List<@Nullable Object> partsOf(Object object, Entry entry) {
    Class<?> type = object.getClass();
    List<@Nullable Object> parts = new ArrayList<>();
    if (object instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (object instanceof Collection<?> collection && extendsJdk(type)) {
      parts.addAll(collection);
    } else if (object instanceof Map<?, ?> map && extendsJdk(type)) {
      parts.addAll(map.keySet());
      parts.addAll(map.values());
    } else if (object instanceof Map.Entry<?, ?> pair && Jdk.owns(type)) {
      parts.addAll(Arrays.asList(pair.getKey(), pair.getValue()));
    } else if (object instanceof Optional<?> optional) {
      optional.ifPresent(parts::add);
    } else if (distrustsFunctions
        && Jdk.owns(type)
        && (type.isHidden() || object instanceof Comparator)
        && Instance.fieldsOf(type).length > 0) {
      taint(entry);
    }
    for (Field field : referencesOf(type)) {
      try {
        parts.add(field.get(object));
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return parts;
  }

  /** A collection of the user's own is walked by its fields, so that none of its code is run. */
  private static boolean extendsJdk(Class<?> type) {
    for (Field field : Instance.fieldsOf(type)) {
      if (Jdk.owns(field.getDeclaringClass())
          && !field.getType().isPrimitive()
          && !Modifier.isAbstract(field.getDeclaringClass().getModifiers())) {
        return true;
      }
    }
    return Jdk.owns(type);
  }

  private List<Field> referencesOf(Class<?> type) {
    List<Field> fields = references.get(type);
    if (fields == null) {
      fields = new ArrayList<>();
      if (!Jdk.owns(type) && !type.isArray()) {
        List<Class<?>> ancestors = Library.ancestors(type);
        epoch += extended.addAll(ancestors.subList(1, ancestors.size())) ? 1 : 0;
        for (Field field : Instance.fieldsOf(type)) {
          if (!field.getType().isPrimitive()
              && !Jdk.owns(field.getDeclaringClass())
              && library.open(field)) {
            fields.add(field);
          }
        }
      }
      references.put(type, fields);
    }
    return fields;
  }
}
