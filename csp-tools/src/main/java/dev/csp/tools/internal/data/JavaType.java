package dev.csp.tools.internal.data;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The type of a field, with its type arguments. */
record JavaType(Class<?> raw, List<JavaType> arguments) {
  private static final JavaType ANY = new JavaType(Object.class, List.of());

  static JavaType of(Type type) {
    return ANY.resolve(type);
  }

  /** The type of one of its members. */
  JavaType resolve(Type type) {
    if (type instanceof Class<?> plain) {
      return new JavaType(
          plain, plain.isArray() ? List.of(of(plain.getComponentType())) : List.of());
    } else if (type instanceof ParameterizedType generic) {
      return new JavaType(
          (Class<?>) generic.getRawType(),
          Stream.of(generic.getActualTypeArguments()).map(this::resolve).toList());
    } else if (type instanceof GenericArrayType array) {
      JavaType element = resolve(array.getGenericComponentType());
      return new JavaType(Array.newInstance(element.raw, 0).getClass(), List.of(element));
    } else if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0]);
    }
    return argument(Arrays.<Type>asList(raw.getTypeParameters()).indexOf(type));
  }

  JavaType argument(int index) {
    return (index >= 0 && index < arguments.size()) ? arguments.get(index) : ANY;
  }

  /** That of the elements of an array, a collection or an optional, or of the values of a map. */
  JavaType element() {
    return argument(arguments.size() - 1);
  }

  Class<?> boxed() {
    return MethodType.methodType(raw).wrap().returnType();
  }

  boolean isList() {
    return raw.isArray() || Collection.class.isAssignableFrom(raw) || raw == Iterable.class;
  }

  boolean isMap() {
    return Map.class.isAssignableFrom(raw);
  }

  /** Whether it is a record or a class of the user's own. */
  boolean isObject() {
    return !isList()
        && !isMap()
        && !raw.isEnum()
        && !raw.isPrimitive()
        && !raw.getName().startsWith("java.");
  }

  /** Whether one cell is the usual way to write it. */
  boolean isSingle() {
    return !isList() && !isMap() && !isObject();
  }
}
