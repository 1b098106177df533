package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.code.Library;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies the entities of one instance of a model and all that holds them, so that the solver never
 * writes to a caller's objects. Everything else is shared.
 */
final class Copier {
  /** Makes an object without running a constructor of its class, as serialization does. */
  private static final ClassValue<Constructor<?>> BLANKS =
      new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
          try {
            // Naming this class would bring a warning that cannot be suppressed.
            Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
            return (Constructor<?>)
                factory
                    .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                    .invoke(
                        factory.getMethod("getReflectionFactory").invoke(null),
                        type,
                        Object.class.getConstructor());
          } catch (ReflectiveOperationException missing) {
            throw new ModelFault("entities need the module jdk.unsupported, which this JVM lacks");
          }
        }
      };

  private final Reflection reflection;
  private final Descriptions descriptions;
  private final Set<Object> copied;
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();

  /**
   * Copies some objects. Plain ones come first, and then their links to each other, so that a hash
   * table of them is filled only when their hash codes are settled.
   */
  Copier(Reflection reflection, Descriptions descriptions, Set<Object> copied) {
    this.reflection = reflection;
    this.descriptions = descriptions;
    this.copied = copied;
    List<Object> plain = copied.stream().filter(Copier::isPlain).toList();
    plain.forEach(object -> copies.put(object, make(BLANKS.get(object.getClass()))));
    plain.forEach(object -> fill(object, part -> copies.getOrDefault(part, part)));
    plain.forEach(object -> fill(object, this::of));
  }

  private static boolean isPlain(Object object) {
    Class<?> type = object.getClass();
    return !(type.isArray()
            || type.isRecord()
            || type.isHidden()
            || object instanceof Enum
            || object instanceof Set
            || object instanceof Map)
        && Library.ancestors(type).stream()
            .allMatch(
                owner ->
                    !Jdk.owns(owner)
                        || owner == Object.class
                        || Modifier.isAbstract(owner.getModifiers()));
  }

  private void fill(Object original, UnaryOperator<@Nullable Object> parts) {
    for (Class<?> owner = original.getClass(); !Jdk.owns(owner); owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          set(
              reflection.open(field),
              requireNonNull(copies.get(original)),
              parts.apply(reflection.get(field, original)));
        }
      }
    }
  }

  /** Makes the fields of an object that is not copied itself hold the copies. */
  void redirect(Object holder) {
    for (Field field : reflection.openFieldsOf(holder.getClass())) {
      Object value = reflection.get(field, holder);
      if (copied.contains(value)) {
        set(field, holder, of(value));
      }
    }
  }

  private void set(Field field, Object holder, @Nullable Object value) {
    if (value != null && !field.getType().isPrimitive() && !field.getType().isInstance(value)) {
      throw refusal(field.getType());
    }
    reflection.set(field, holder, value);
  }

  /** The copy of an object, or the object itself if it has none. */
  @Nullable Object of(@Nullable Object object) {
    if (object == null || !copied.contains(object)) {
      return object;
    }
    Object copy = copies.get(object);
    if (copy == null) {
      copy = copyOfContainer(object);
      copies.put(object, copy);
    }
    return copy;
  }

  /** For each copy, its original. */
  IdentityHashMap<Object, Object> originals() {
    IdentityHashMap<Object, Object> originals = new IdentityHashMap<>();
    copies.forEach((original, copy) -> originals.put(copy, original));
    return originals;
  }

  private Object copyOfContainer(Object original) {
    Class<?> type = original.getClass();
    if (original instanceof Object[] array) {
      Object[] copy = (Object[]) Array.newInstance(type.getComponentType(), array.length);
      copies.put(original, copy);
      Arrays.setAll(copy, i -> of(array[i]));
      return copy;
    } else if (type.isRecord()) {
      return copyOfRecord(original);
    } else if (original instanceof Optional<?> optional) {
      return optional.map(this::of);
    } else if (original instanceof Map<?, ?> map) {
      Map<@Nullable Object, @Nullable Object> copy = emptyLike(map);
      copies.put(original, copy);
      descriptions
          .inOrder(map, map.entrySet())
          .forEach(entry -> copy.put(of(entry.getKey()), of(entry.getValue())));
      return copy;
    } else if (original instanceof Collection<?> collection) {
      Collection<@Nullable Object> copy = emptyLike(collection);
      copies.put(original, copy);
      descriptions.inOrder(collection, collection).forEach(element -> copy.add(of(element)));
      return copy;
    } else if (original instanceof Map.Entry<?, ?> entry) {
      return new AbstractMap.SimpleImmutableEntry<>(of(entry.getKey()), of(entry.getValue()));
    }
    throw refusal(type);
  }

  private Object copyOfRecord(Object original) {
    Class<?> type = original.getClass();
    RecordComponent[] components = type.getRecordComponents();
    try {
      return make(
          reflection.open(
              type.getDeclaredConstructor(
                  Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))),
          Stream.of(components)
              .map(each -> of(reflection.get(reflection.field(type, each.getName()), original)))
              .toArray());
    } catch (NoSuchMethodException | IllegalArgumentException unfit) {
      throw refusal(type);
    }
  }

  @SuppressWarnings({
    "unchecked",
    "IdentityHashMapUsage"
  }) // The copy gets keys of the same classes.
  private static Map<@Nullable Object, @Nullable Object> emptyLike(Map<?, ?> map) {
    if (map instanceof SortedMap<?, ?> sorted) {
      return new TreeMap<>((Comparator<Object>) sorted.comparator());
    } else if (map instanceof EnumMap<?, ?> byConstant) {
      Map<?, ?> copy = byConstant.clone();
      copy.clear();
      return (Map<@Nullable Object, @Nullable Object>) copy;
    }
    return map instanceof IdentityHashMap ? new IdentityHashMap<>() : new LinkedHashMap<>();
  }

  @SuppressWarnings({"unchecked", "JdkObsolete"}) // The copy gets elements of the same classes.
  private static Collection<@Nullable Object> emptyLike(Collection<?> collection) {
    if (collection instanceof SortedSet<?> sorted) {
      return new TreeSet<>((Comparator<Object>) sorted.comparator());
    } else if (collection instanceof Set) {
      return new LinkedHashSet<>();
    } else if (collection instanceof Deque) {
      return collection instanceof List ? new LinkedList<>() : new ArrayDeque<>();
    }
    return new ArrayList<>();
  }

  private static Object make(Constructor<?> constructor, @Nullable Object... arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (InvocationTargetException thrown) {
      throw new CallFailure(
          "new " + constructor.getDeclaringClass().getSimpleName() + "()",
          "",
          requireNonNull(thrown.getCause()));
    } catch (ReflectiveOperationException closed) {
      throw refusal(constructor.getDeclaringClass());
    }
  }

  private static ModelFault refusal(Class<?> type) {
    return new ModelFault(
        (type.isHidden() ? "a lambda" : "a " + type.getSimpleName())
            + " in the data holds objects with variables, and the solver cannot copy it; keep them in lists, sets, maps, arrays, records and plain objects");
  }
}
