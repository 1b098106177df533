package dev.csp.internal.solve;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.ParameterReader;
import dev.csp.internal.model.Pin;
import dev.csp.internal.model.SharedLists;
import dev.csp.internal.model.ValueType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values that a caller gives for variables, arrays or parts of them, such as {@code
 * "cell[2]"} for a row and {@code "lessons[3].room"} for the variable of an entity.
 */
final class NamedValues {
  /** In a copy, it stands for a null. */
  private static final Optional<Object> ABSENT = Optional.empty();

  /** What the values are for. */
  enum Use {
    /** A null leaves a variable open, and at the end of a list the rest of that. */
    FIX,
    /**
     * It passes over what was made for other data: indices, labels and objects that do not exist,
     * and lists of other lengths.
     */
    START,
    CHECK
  }

  private final Network network;
  private final Use use;
  private final Map<Integer, Assignment> values = new TreeMap<>();
  private final List<Pin> pins = new ArrayList<>();
  private final Map<String, Matching> matchings = new HashMap<>();

  NamedValues(Network network, Use use) {
    this.network = network;
    this.use = use;
  }

  /** A value with its arrays as lists, and with lists and maps that nobody else has. */
  static Object copyOf(@Nullable Object value) {
    if (value instanceof Map<?, ?> byLabel) {
      Map<Object, Object> sorted = new TreeMap<>(Comparator.comparing(String::valueOf));
      byLabel.forEach((label, element) -> sorted.put(label, copyOf(element)));
      return sorted;
    } else if (value instanceof List<?> list) {
      return list.stream().map(NamedValues::copyOf).toList();
    } else if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> copyOf(Array.get(value, i)))
          .toList();
    }
    return value == null ? ABSENT : value;
  }

  /** The values of the variables that are no lists. */
  Collection<Assignment> singles() {
    return values.values();
  }

  /** What was given for each list. */
  List<Pin> pins() {
    return pins;
  }

  /** The values of all variables. Where lists lack objects, the end of their row has none. */
  List<Assignment> all() {
    Map<Integer, Assignment> all = new TreeMap<>(values);
    for (SharedLists lists : pins.stream().map(Pin::lists).distinct().toList()) {
      int[][] objects = new int[lists.listCount()][0];
      Set<Integer> placed = new HashSet<>();
      for (Pin pin : pins) {
        if (pin.lists().equals(lists)) {
          objects[pin.list()] =
              pin.objects().stream().filter(placed::add).mapToInt(Integer::intValue).toArray();
        }
      }
      int[] row = lists.rowOf(objects);
      for (int place = 0; place < row.length; place++) {
        all.put(lists.first() + place, new Assignment(lists.first() + place, row[place]));
      }
    }
    return List.copyOf(all.values());
  }

  /**
   * The values of the declared variables, in their order.
   *
   * @throws ModelFault if one has none
   */
  long[] whole() {
    List<Assignment> all = all();
    for (int variable = 0; variable < network.namedCount(); variable++) {
      if (variable == all.size() || all.get(variable).variable() != variable) {
        Declaration declaration = network.declarationOf(variable);
        throw new ModelFault(
            declaration.lists() == null
                ? "the assignment has no value for " + network.nameOf(variable)
                : declaration.name() + " must have each of its objects once");
      }
    }
    return all.stream().mapToLong(Assignment::value).toArray();
  }

  /**
   * Takes a value as {@link #copyOf} gives it.
   *
   * @throws ModelFault if there is no such variable, or the value does not fit it
   */
  void add(String name, Object value) {
    ElementName parts = ElementName.of(name);
    Declaration declaration =
        network.declarations().stream()
            .filter(each -> each.name().equals(parts.declaration()))
            .findFirst()
            .orElseThrow(() -> unknown(name));
    Dimensions dimensions = dimensionsOf(declaration);
    List<String> indices = parts.indices();
    if (indices.size() > dimensions.rank()) {
      throw unknown(name);
    }
    int offset = 0;
    for (int i = 0; i < indices.size(); i++) {
      int place = dimensions.placeOf(i, indices.get(i));
      if (place < 0 && use == Use.START) {
        return;
      } else if (place < 0) {
        throw dimensions.hasLabels(i) ? dimensions.lacks(i, indices.get(i)) : unknown(name);
      }
      offset = offset * dimensions.length(i) + place;
    }
    add(declaration, value, indices.size(), offset, name);
  }

  /** Each of its lists counts as one element. */
  private static Dimensions dimensionsOf(Declaration declaration) {
    SharedLists lists = declaration.lists();
    if (lists == null) {
      return declaration.dimensions();
    }
    return declaration.type().form() == ValueType.Form.LIST
        ? Dimensions.of(declaration.name())
        : Dimensions.of(declaration.name(), 0, lists.listCount() - 1L);
  }

  private static ModelFault unknown(String name) {
    return new ModelFault("there is no variable " + name);
  }

  private void add(Declaration declaration, Object value, int dimension, int offset, String path) {
    Dimensions dimensions = dimensionsOf(declaration);
    boolean isElement = dimension == dimensions.rank();
    if (value.equals(ABSENT)) {
      if (isElement && use != Use.FIX && declaration.type().form() == ValueType.Form.NULLABLE) {
        addOne(declaration, ValueType.NULL, offset, path);
      }
    } else if (isElement && declaration.lists() != null) {
      addList(declaration, value, offset, path);
    } else if (isElement) {
      addOne(declaration, value, offset, path);
    } else if (value instanceof Map<?, ?> byLabel) {
      byLabel.forEach(
          (label, element) -> {
            int place = dimensions.placeOf(dimension, label);
            if (place >= 0) {
              add(
                  declaration,
                  element,
                  dimension + 1,
                  offset * dimensions.length(dimension) + place,
                  path + "[" + label + "]");
            } else if (use != Use.START) {
              throw dimensions.lacks(dimension, label);
            }
          });
    } else {
      int length = dimensions.length(dimension);
      if (!(value instanceof List<?> list) || (list.size() != length && use != Use.START)) {
        throw new ModelFault(path + " must be a list of " + length + " to fit " + dimensions);
      }
      for (int i = 0; i < Math.min(length, list.size()); i++) {
        add(
            declaration,
            list.get(i),
            dimension + 1,
            offset * length + i,
            path + "[" + dimensions.index(dimension, i) + "]");
      }
    }
  }

  private void addOne(Declaration declaration, Object value, int offset, String path) {
    int variable = declaration.offset() + offset;
    numberOf(declaration, value, path)
        .ifPresent(number -> values.put(variable, new Assignment(variable, number)));
  }

  private void addList(Declaration declaration, Object value, int list, String path) {
    SharedLists lists = requireNonNull(declaration.lists());
    if (!(value instanceof List<?> given)) {
      throw new ModelFault(path + " must be a list");
    }
    boolean isOpen =
        use == Use.FIX && !given.isEmpty() && given.get(given.size() - 1).equals(ABSENT);
    Matching matching = matchingOf(declaration);
    List<Integer> objects = new ArrayList<>();
    for (Object element : given.subList(0, given.size() - (isOpen ? 1 : 0))) {
      int object = matching.take(element);
      if (object >= 0) {
        objects.add(object);
      } else if (use != Use.START) {
        throw new ModelFault(
            element.equals(ABSENT)
                ? path + " may have a null only at its end"
                : "%s has '%s', which is not among its objects, or is in a list already"
                    .formatted(path, element));
      }
    }
    pins.add(new Pin(lists, list, objects, !isOpen));
  }

  private OptionalLong numberOf(Declaration declaration, Object value, String path) {
    ValueType type = declaration.type();
    if (type.form() == ValueType.Form.NULLABLE && value.equals(ValueType.NULL)) {
      return OptionalLong.of(type.labels().size() - 1L);
    } else if (!type.objects().isEmpty()) {
      int object = matchingOf(declaration).find(value);
      if (object < 0 && use != Use.START) {
        throw new ModelFault(
            "%s cannot be '%s', which is not among its objects".formatted(path, value));
      }
      return object < 0 ? OptionalLong.empty() : OptionalLong.of(object);
    }
    boolean isUnknown = type.kind() == ValueType.Kind.ENUMERATION && type.numberOf(value) < 0;
    return (isUnknown && use == Use.START)
        ? OptionalLong.empty()
        : OptionalLong.of(ParameterReader.numberOf(value, type, path));
  }

  private Matching matchingOf(Declaration declaration) {
    return matchings.computeIfAbsent(
        declaration.name(),
        name ->
            new Matching(
                declaration.type().objects(),
                declaration.type().labels(),
                requireNonNull(network.annotated())));
  }
}
