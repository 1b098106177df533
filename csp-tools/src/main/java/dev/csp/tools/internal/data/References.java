package dev.csp.tools.internal.data;

import dev.csp.internal.base.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The objects in the parameters of the data, by the names that other cells may call them. */
final class References {
  /** The properties that name an object. One without any is named by its first. */
  private static final List<String> NAMES = List.of("name", "title", "label", "id", "code");

  /** An object of the data, before it is made. */
  record Target(Node node, JavaType type) {}

  private final List<Target> parameters = new ArrayList<>();
  private final Map<Class<?>, Map<String, List<Target>>> byName = new HashMap<>();

  /** Takes the value of a parameter. */
  void add(Node node, JavaType type) {
    if ((type.isList() || type.isMap()) && type.element().isObject()) {
      parameters.add(new Target(node, type));
    }
  }

  boolean hasAny(JavaType type) {
    return !of(type).isEmpty();
  }

  boolean has(JavaType type, String name) {
    return of(type).containsKey(name);
  }

  Target find(JavaType type, Node.Scalar name) {
    List<Target> found = of(type).getOrDefault(name.label(), List.of());
    String kind = type.raw().getSimpleName();
    if (found.isEmpty()) {
      throw name.place()
          .error(
              "no "
                  + kind
                  + " is called "
                  + name.describe()
                  + Spelling.nearest(name.label(), of(type).keySet()));
    } else if (found.size() > 1) {
      throw name.place().error("more than one " + kind + " is called " + name.describe());
    }
    return found.get(0);
  }

  private Map<String, List<Target>> of(JavaType type) {
    return byName.computeIfAbsent(type.raw(), this::index);
  }

  private Map<String, List<Target>> index(Class<?> wanted) {
    Map<String, List<Target>> targets = new LinkedHashMap<>();
    for (Target parameter : parameters) {
      JavaType type = parameter.type.element();
      if (!wanted.isAssignableFrom(type.raw())) {
        continue;
      }
      Properties properties = new Properties(type);
      List<Node.Scalar> keys = parameter.node instanceof Node.Members map ? map.keys() : List.of();
      List<Node> objects =
          parameter.node instanceof Node.Members map
              ? map.values()
              : parameter.node instanceof Node.Sequence list ? list.items() : List.of();
      for (int i = 0; i < objects.size(); i++) {
        if (objects.get(i) instanceof Node.Members object) {
          Set<String> names = namesOf(object, properties);
          if (!keys.isEmpty()) {
            names.add(keys.get(i).label());
          }
          names.forEach(
              name ->
                  targets
                      .computeIfAbsent(name, absent -> new ArrayList<>())
                      .add(new Target(object, type)));
        }
      }
    }
    return targets;
  }

  private static Set<String> namesOf(Node.Members object, Properties properties) {
    List<String> naming =
        NAMES.stream().anyMatch(properties.names::contains)
            ? NAMES
            : properties.names.stream().limit(1).toList();
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i < object.keys().size(); i++) {
      String property = properties.nameOf(object.keys().get(i).text());
      if (property != null
          && naming.contains(property)
          && object.values().get(i) instanceof Node.Scalar name
          && !name.isAbsent()) {
        names.add(name.label());
      }
    }
    return names;
  }
}
