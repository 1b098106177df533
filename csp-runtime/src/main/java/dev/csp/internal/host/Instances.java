package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.Network;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes the instances of an annotated class for one set of data, and stores values in them. */
final class Instances<T> {
  final Class<T> type;
  final Reflection reflection;
  final Descriptions descriptions;
  final ObjectLabels labels;
  final List<EntityClass> entityClasses;
  final List<Field> parameters;

  /** In the order of their declarations. It is complete before any method is called. */
  final List<VariableField> variables = new ArrayList<>();

  /** The values that the caller has given. */
  private final Map<Field, Object> given = new HashMap<>();

  /** The given lists as they were, since a caller may change them once the search has ended. */
  private final Map<Field, List<?>> givenLists = new HashMap<>();

  Instances(
      Class<T> type,
      Predicate<AccessibleObject> opener,
      List<String> parameterNames,
      List<EntityClass> entityClasses) {
    this.type = type;
    this.entityClasses = entityClasses;
    reflection = new Reflection(type, opener);
    descriptions = new Descriptions(reflection, entityClasses);
    labels = new ObjectLabels(reflection, descriptions);
    parameters = parameterNames.stream().map(name -> reflection.field(type, name)).toList();
  }

  /**
   * Takes the values of the parameters from a network, checks them, and makes an instance.
   *
   * @param sized the variables that get their sizes anew
   */
  ModelInstance<T> createFirst(Network network, List<String> sized) {
    T model = construct();
    List<String> changed = new ArrayList<>();
    for (Field field : parameters) {
      Object initial = reflection.get(field, model);
      Object value = network.given(field.getName());
      if (value == null && initial == null) {
        throw network.lacks(field.getName());
      } else if (value != null) {
        given.put(field, value);
        if (value instanceof List<?> list && field.getType() == List.class) {
          givenLists.put(field, new ArrayList<>(list));
        }
        if (!Objects.deepEquals(initial, setGiven(field, model))) {
          changed.add(field.getName());
        }
      }
    }
    List<String> names = parameters.stream().map(Field::getName).toList();
    Defaults.requireFresh(
        type, changed, names.stream().filter(network::isGiven).toList(), names, sized);
    return new ModelInstance<>(this, model);
  }

  /** An instance with the parameters set, which nothing else has. */
  ModelInstance<T> create() {
    T model = construct();
    given.keySet().forEach(field -> setGiven(field, model));
    return new ModelInstance<>(this, model);
  }

  /** An instance for the caller to keep. */
  T toModel(int[] solution) {
    T model = construct();
    given.keySet().forEach(field -> setGiven(field, model));
    givenLists.forEach((field, list) -> reflection.set(field, model, new ArrayList<>(list)));
    ModelInstance<T> instance = new ModelInstance<>(this, model);
    long[] values = IntStream.of(solution).asLongStream().toArray();
    variables.forEach(variable -> variable.store(instance, values, ArrayList::new));
    return model;
  }

  private T construct() {
    try {
      return reflection.open(type.getDeclaredConstructor()).newInstance();
    } catch (InvocationTargetException thrown) {
      throw new CallFailure(
          "new " + type.getSimpleName() + "()", "", requireNonNull(thrown.getCause()));
    } catch (ReflectiveOperationException changed) {
      throw reflection.outOfDate(changed);
    }
  }

  private Object setGiven(Field field, T model) {
    Object value =
        JavaValues.convert(requireNonNull(given.get(field)), field.getType(), field.getName());
    reflection.set(field, model, value);
    return value;
  }

  /**
   * Stores a value for each variable, and says whether all lists have each of their objects once.
   */
  boolean store(ModelInstance<?> instance, long[] values) {
    boolean isValid = true;
    for (VariableField variable : variables) {
      isValid &= variable.store(instance, values, list -> list);
    }
    return isValid;
  }

  /** As in {@code x = 1, row = [2, 3]}. */
  String text(long[] values) {
    return variables.stream()
        .map(each -> each.declaration)
        .map(each -> each.name() + " = " + each.text(variable -> values[variable]))
        .collect(Collectors.joining(", "));
  }
}
