package dev.csp.tools.internal.data;

import dev.csp.internal.base.Spelling;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns nodes into Java objects. Where an object is expected, a text names one in another
 * parameter, and gives that very object.
 */
final class JavaObjects {
  private final References references;
  private final Consumer<String> warnings;
  private final Map<JavaType, Properties> properties = new HashMap<>();
  private final IdentityHashMap<Node, Object> made = new IdentityHashMap<>();
  private final Set<Node> underWay = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> warnedOf = new HashSet<>();

  JavaObjects(References references, Consumer<String> warnings) {
    this.references = references;
    this.warnings = warnings;
  }

  /** Null only for a null in JSON. */
  @Nullable Object read(Node node, JavaType type) {
    boolean isCell = node instanceof Node.Scalar scalar && scalar.isCell();
    if (type.raw() == Optional.class) {
      return node.isAbsent() ? Optional.empty() : Optional.ofNullable(read(node, type.element()));
    } else if (type.isList()) {
      return list(node, type);
    } else if (type.isMap()) {
      return map(node, type);
    } else if (node.isAbsent() && type.boxed() == Boolean.class && isCell) {
      return false;
    } else if (node.isAbsent() && !(isCell && type.raw() == String.class)) {
      if (isCell || type.raw().isPrimitive()) {
        throw node.place()
            .error("a value of the type " + type.raw().getSimpleName() + " is missing");
      }
      return null;
    }
    return type.isObject() ? object(node, type) : JavaScalars.read(node, type);
  }

  private Object list(Node node, JavaType type) {
    JavaType element = type.element();
    List<Node> items =
        (node instanceof Node.Members row && row.keys().stream().allMatch(Node.Scalar::isCell))
            ? row.values()
            : Cells.membersOf(node, text -> element.isObject() && references.has(element, text));
    if (type.raw().isArray()) {
      Object array = Array.newInstance(element.raw(), items.size());
      for (int i = 0; i < items.size(); i++) {
        Array.set(array, i, read(items.get(i), element));
      }
      return array;
    }
    Collection<@Nullable Object> values = Containers.collectionOf(type, node.place());
    items.forEach(item -> values.add(read(item, element)));
    return values;
  }

  /** An empty cell of a matrix gives no entry. */
  private Object map(Node node, JavaType type) {
    Map<@Nullable Object, @Nullable Object> values = Containers.mapOf(type, node.place());
    if (node instanceof Node.Members members) {
      for (int i = 0; i < members.keys().size(); i++) {
        Node.Scalar written = members.keys().get(i);
        Object key = read(written, type.argument(0));
        if (values.containsKey(key)) {
          throw written.place().error(written.describe() + " is given twice");
        }
        Node value = members.values().get(i);
        if (!value.isAbsent() || !type.element().isSingle()) {
          values.put(key, read(value, type.element()));
        }
      }
    } else if (!node.isAbsent()) {
      throw node.expected("an object with a value for each key");
    }
    return values;
  }

  private Object object(Node node, JavaType type) {
    if (node instanceof Node.Scalar name && references.hasAny(type)) {
      References.Target target = references.find(type, name);
      return object(target.node(), target.type());
    } else if (node instanceof Node.Scalar && JavaScalars.parsesItself(type.raw())) {
      return JavaScalars.read(node, type);
    }
    Object known = made.get(node);
    if (known != null) {
      return known;
    }
    if (!underWay.add(node)) {
      throw node.place()
          .error(
              "this "
                  + type.raw().getSimpleName()
                  + " refers to itself, directly or not, which its constructor cannot take");
    }
    Properties own = properties.computeIfAbsent(type, Properties::new);
    Map<String, Node> given = givenIn(node, type, own);
    Object object =
        construct(own.constructorFor(given.keySet(), node.place()), given, type, node.place());
    made.put(node, object);
    underWay.remove(node);
    fill(object, given, own, type, node.place());
    return object;
  }

  private Map<String, Node> givenIn(Node node, JavaType type, Properties own) {
    Map<String, Node> given = new LinkedHashMap<>();
    String name = type.raw().getSimpleName();
    if (node instanceof Node.Scalar && own.names.size() == 1) {
      given.put(own.names.iterator().next(), node);
      return given;
    }
    if (!(node instanceof Node.Members members)) {
      throw node.expected(
          "an object with "
              + String.join(", ", own.names)
              + ", or the name of a "
              + name
              + " in another parameter of the data");
    }
    for (int i = 0; i < members.keys().size(); i++) {
      Node.Scalar key = members.keys().get(i);
      String property = own.nameOf(key.text());
      if (property == null && warnedOf.add(name + " " + key.text())) {
        warnings.accept(
            key.place()
                .warning(
                    name
                        + " has no field for "
                        + key.describe()
                        + Spelling.nearest(key.label(), own.names)));
      } else if (property != null && given.put(property, members.values().get(i)) != null) {
        throw key.place().error(property + " is given twice");
      }
    }
    return given;
  }

  /** Takes from the given values those that the constructor uses. */
  private Object construct(
      Constructor<?> constructor, Map<String, Node> given, JavaType type, Place place) {
    List<@Nullable Object> arguments = new ArrayList<>();
    for (Parameter parameter : constructor.getParameters()) {
      JavaType wanted = type.resolve(parameter.getParameterizedType());
      Node value = given.remove(parameter.getName());
      if (value == null && !wanted.isList() && !wanted.isMap() && wanted.raw() != Optional.class) {
        throw place.error(
            "this "
                + type.raw().getSimpleName()
                + " has no value for '"
                + parameter.getName()
                + "'");
      } else if (value == null && place instanceof Place.InSheet) {
        warnOfMissing(type, parameter.getName(), place);
      }
      arguments.add(
          read(value != null ? value : new Node.Scalar(Node.Form.NULL, "", place), wanted));
    }
    try {
      return constructor.newInstance(arguments.toArray());
    } catch (InvocationTargetException thrown) {
      throw place.error(
          "the constructor of " + type.raw().getSimpleName() + " throws " + thrown.getCause());
    } catch (ReflectiveOperationException refused) {
      throw place.error("cannot make a " + type.raw().getSimpleName() + ": " + refused);
    }
  }

  /** A field that is given nothing keeps the value of its initialiser. */
  private void fill(
      Object object, Map<String, Node> given, Properties own, JavaType type, Place place) {
    for (Field field : type.raw().isRecord() ? List.<Field>of() : own.fields.values()) {
      Node value = given.get(field.getName());
      JavaType wanted = type.resolve(field.getGenericType());
      try {
        Object initial = field.get(object);
        boolean isUnset =
            initial == null || (initial instanceof Number number && number.doubleValue() == 0);
        boolean mayStay =
            !isUnset || (!wanted.raw().isPrimitive() && !wanted.isList() && !wanted.isMap());
        if (value != null && !(value.isAbsent() && mayStay)) {
          field.set(object, read(value, wanted));
        } else if (value == null
            && isUnset
            && place instanceof Place.InSheet
            && !own.isTakenByAConstructor(field.getName())) {
          warnOfMissing(type, field.getName(), place);
        }
      } catch (IllegalAccessException refused) {
        throw place.error("cannot set " + field + ": " + refused);
      }
    }
  }

  private void warnOfMissing(JavaType type, String property, Place place) {
    String field = type.raw().getSimpleName() + "." + property;
    if (warnedOf.add(field)) {
      warnings.accept(Place.whole(place.source()).warning("no column gives " + field));
    }
  }
}
