package dev.csp.benchmarks.plans;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.OptionalLong;

/**
 * An instance of an annotated class with its default data, which this module sees only by
 * reflection.
 */
public final class PlanClass {
  private final ObjectMapper mapper = new ObjectMapper().registerModule(new JavaTimeModule());
  private final Object instance;

  public PlanClass(Class<?> type) throws ReflectiveOperationException {
    instance = type.getConstructor().newInstance();
  }

  /** A field's value, in a type of the same shape. */
  <T> T get(String name, Class<T> type) {
    return mapper.convertValue(raw(name), type);
  }

  <T> List<T> list(String name, Class<T> element) {
    return mapper.convertValue(
        raw(name), mapper.getTypeFactory().constructCollectionType(List.class, element));
  }

  public Object raw(String name) {
    try {
      return requireNonNull(field(name).get(instance));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Arrays are converted to the field's type. */
  void set(String name, Object value) {
    try {
      Field field = field(name);
      field.set(
          instance,
          field.getType().isArray() ? mapper.convertValue(value, field.getType()) : value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  private Field field(String name) throws NoSuchFieldException {
    Field field = instance.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  /**
   * The objective of the values that were set; none if they break a rule. In these classes, only
   * those methods take no parameters.
   */
  public OptionalLong judge() throws ReflectiveOperationException {
    OptionalLong objective = OptionalLong.empty();
    for (Method method : instance.getClass().getDeclaredMethods()) {
      if (method.getParameterCount() == 0
          && !Modifier.isStatic(method.getModifiers())
          && !method.isSynthetic()) {
        method.setAccessible(true);
        Object result = method.invoke(instance);
        if (result.equals(false)) {
          return OptionalLong.empty();
        }
        objective =
            result instanceof Number number ? OptionalLong.of(number.longValue()) : objective;
      }
    }
    return objective;
  }
}
