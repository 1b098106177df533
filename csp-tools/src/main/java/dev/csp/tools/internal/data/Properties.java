package dev.csp.tools.internal.data;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What data can set in the objects of a class: the parameters of a constructor, and its fields that
 * are no variables.
 */
final class Properties {
  private final JavaType type;
  final Map<String, Field> fields = new LinkedHashMap<>();
  private final List<Constructor<?>> constructors;
  final Set<String> names = new LinkedHashSet<>();
  private final Map<String, Optional<String>> byHeader = new HashMap<>();

  Properties(JavaType type) {
    this.type = type;
    for (Field field : fieldsOf(type.raw())) {
      boolean isVariable =
          Stream.of(field.getAnnotations())
              .anyMatch(each -> each.annotationType().getName().equals("dev.csp.annotations.Var"));
      if (!isVariable && !Modifier.isTransient(field.getModifiers()) && field.trySetAccessible()) {
        fields.putIfAbsent(field.getName(), field);
      }
    }
    constructors =
        Stream.of(type.raw().getDeclaredConstructors())
            .filter(
                each ->
                    !each.isSynthetic()
                        && Stream.of(each.getParameters()).allMatch(Parameter::isNamePresent)
                        && each.trySetAccessible())
            .sorted(
                Comparator.comparingInt((Constructor<?> each) -> -each.getParameterCount())
                    .thenComparing(Constructor::toString))
            .toList();
    names.addAll(fields.keySet());
    constructors.forEach(
        each ->
            Stream.of(each.getParameters()).forEach(parameter -> names.add(parameter.getName())));
  }

  /** The instance fields of a class and of its superclasses. */
  static List<Field> fieldsOf(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
        .toList();
  }

  /** The property that a key or a header stands for; null for none. */
  @Nullable String nameOf(String header) {
    return byHeader
        .computeIfAbsent(header, text -> Optional.ofNullable(Cells.nameOf(text, names)))
        .orElse(null);
  }

  /**
   * The longest constructor that has a value for each parameter, or else the one that lacks the
   * fewest. That of a record takes all that is given.
   */
  Constructor<?> constructorFor(Set<String> given, Place place) {
    return constructors.stream()
        .filter(each -> !Modifier.isAbstract(type.raw().getModifiers()))
        .filter(each -> !type.raw().isRecord() || parametersOf(each).containsAll(given))
        .min(
            Comparator.comparingLong(
                each -> parametersOf(each).stream().filter(name -> !given.contains(name)).count()))
        .orElseThrow(
            () ->
                place.error(
                    "data cannot make a %s; it must be a record, or a static class that is not abstract, with a constructor that takes nothing or whose parameters have names"
                        .formatted(type.raw().getSimpleName())));
  }

  boolean isTakenByAConstructor(String name) {
    return constructors.stream().anyMatch(each -> parametersOf(each).contains(name));
  }

  private static List<String> parametersOf(Constructor<?> constructor) {
    return Stream.of(constructor.getParameters()).map(Parameter::getName).toList();
  }
}
