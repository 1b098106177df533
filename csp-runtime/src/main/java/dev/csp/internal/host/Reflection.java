package dev.csp.internal.host;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.code.Library;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds and uses the members of an annotated class and of its data, with the rights of its module.
 */
final class Reflection {
  final Predicate<AccessibleObject> opener;
  private final Class<?> model;
  private final Map<Class<?>, List<Field>> fields = new ConcurrentHashMap<>();

  Reflection(Class<?> model, Predicate<AccessibleObject> opener) {
    this.model = model;
    this.opener = opener;
  }

  /** Null if the class has no such field. */
  @Nullable Field findField(Class<?> type, String name) {
    for (Class<?> owner : Library.ancestors(type)) {
      for (Field field : owner.getDeclaredFields()) {
        if (field.getName().equals(name) && !Jdk.owns(owner)) {
          return open(field);
        }
      }
    }
    return null;
  }

  Field field(Class<?> type, String name) {
    Field field = findField(type, name);
    if (field == null) {
      throw outOfDate(new NoSuchFieldException(name));
    }
    return field;
  }

  /** The fields of an object that may be read, which those of the JDK's classes may not. */
  List<Field> openFieldsOf(Class<?> type) {
    return fields.computeIfAbsent(
        type,
        key ->
            Library.ancestors(type).stream()
                .filter(owner -> !Jdk.owns(owner))
                .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .filter(field -> field.trySetAccessible() || opener.test(field))
                .toList());
  }

  /**
   * The method that a call on an instance runs; null if there is none. The types are erased, and
   * written as in source.
   */
  @Nullable Method findMethod(Class<?> type, String name, List<String> parameterTypes) {
    for (Class<?> owner : Library.ancestors(type)) {
      for (Method method : owner.getDeclaredMethods()) {
        if (method.getName().equals(name)
            && !method.isBridge()
            && hasTypes(method, parameterTypes)) {
          return open(
              Modifier.isStatic(method.getModifiers())
                  ? method
                  : new Library(opener).implementation(type, method));
        }
      }
    }
    return null;
  }

  Method method(Class<?> type, String name, List<String> parameterTypes) {
    Method method = findMethod(type, name, parameterTypes);
    if (method == null) {
      throw outOfDate(new NoSuchMethodException(name));
    }
    return method;
  }

  private static boolean hasTypes(Method method, List<String> names) {
    List<String> own = new ArrayList<>();
    for (Class<?> parameter : method.getParameterTypes()) {
      own.add(parameter.getCanonicalName());
    }
    return own.equals(names);
  }

  /** The value of a field, or of a method if the name ends in parentheses. */
  @Nullable Object member(Object owner, Class<?> type, String name) {
    if (!name.endsWith("()")) {
      return get(field(type, name), owner);
    }
    try {
      return method(type, name.substring(0, name.length() - 2), List.of()).invoke(owner);
    } catch (InvocationTargetException thrown) {
      throw new ModelFault("'" + name + "' throws " + thrown.getCause());
    } catch (IllegalAccessException changed) {
      throw outOfDate(changed);
    }
  }

  @Nullable Object get(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException changed) {
      throw outOfDate(changed);
    }
  }

  void set(Field field, Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException changed) {
      throw outOfDate(changed);
    }
  }

  <M extends AccessibleObject & Member> M open(M member) {
    if (!member.trySetAccessible() && !opener.test(member)) {
      throw new ModelFault(String.valueOf(Library.closed(member).getMessage()));
    }
    return member;
  }

  IllegalStateException outOfDate(Exception cause) {
    return new IllegalStateException(
        model.getName() + " has changed since its solver was generated; build the project again",
        cause);
  }
}
