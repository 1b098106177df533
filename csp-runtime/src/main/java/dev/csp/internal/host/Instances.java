package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.lift.code.Library;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Network;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Makes the instances of an annotated class, one for each thread, and stores values in them. */
final class Instances<T> {
  final Class<T> type;
  final Predicate<AccessibleObject> opener;
  private final Network network;
  private final List<String> parameters;
  private final Map<Thread, T> byThread = new ConcurrentHashMap<>();
  private volatile List<Field> variables = List.of();

  Instances(
      Network network,
      Class<T> type,
      Predicate<AccessibleObject> opener,
      List<String> parameters,
      List<String> sized) {
    this.network = network;
    this.type = type;
    this.opener = opener;
    this.parameters = parameters;
    T first = construct();
    Defaults.requireFresh(
        this,
        setParameters(first),
        parameters.stream().filter(network::isGiven).toList(),
        parameters,
        sized);
    byThread.put(Thread.currentThread(), first);
  }

  T current() {
    T instance = byThread.get(Thread.currentThread());
    if (instance == null) {
      instance = create();
      byThread.put(Thread.currentThread(), instance);
    }
    return instance;
  }

  /** An instance with the parameters set, which nothing else has. */
  T create() {
    T fresh = construct();
    setParameters(fresh);
    return fresh;
  }

  private T construct() {
    try {
      return open(type.getDeclaredConstructor()).newInstance();
    } catch (InvocationTargetException thrown) {
      throw new CallFailure(
          "new " + type.getSimpleName() + "()", "", requireNonNull(thrown.getCause()));
    } catch (ReflectiveOperationException changed) {
      throw outOfDate(changed);
    }
  }

  /** Gives the names of those that now differ from their defaults. */
  private List<String> setParameters(T instance) {
    List<String> changed = new ArrayList<>();
    for (String name : parameters) {
      Field field = field(name);
      Object initial = get(field, instance);
      Object value = JavaValues.parameter(network, name, field.getType(), initial);
      set(field, instance, value);
      if (!Objects.deepEquals(initial, value)) {
        changed.add(name);
      }
    }
    return changed;
  }

  Field field(String name) {
    for (Class<?> owner : Library.ancestors(type)) {
      for (Field field : owner.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return open(field);
        }
      }
    }
    throw outOfDate(new NoSuchFieldException(name));
  }

  /** The method that a call on an instance runs. The types are erased, and written as in source. */
  Method method(String name, List<String> parameterTypes) {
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
    throw outOfDate(new NoSuchMethodException(name));
  }

  private static boolean hasTypes(Method method, List<String> names) {
    List<String> own = new ArrayList<>();
    for (Class<?> parameter : method.getParameterTypes()) {
      own.add(parameter.getCanonicalName());
    }
    return own.equals(names);
  }

  /** A name that ends in parentheses is a method's. */
  @Nullable Object member(String name) {
    if (!name.endsWith("()")) {
      return get(field(name), current());
    }
    try {
      return method(name.substring(0, name.length() - 2), List.of()).invoke(current());
    } catch (InvocationTargetException thrown) {
      throw new ModelFault("'" + name + "' throws " + thrown.getCause());
    } catch (IllegalAccessException changed) {
      throw outOfDate(changed);
    }
  }

  /** The fields of the network's declarations. */
  List<Field> variables() {
    if (variables.size() != network.declarations().size()) {
      List<Field> fields = new ArrayList<>();
      for (Declaration declaration : network.declarations()) {
        fields.add(field(declaration.name()));
      }
      variables = fields;
    }
    return variables;
  }

  /** Stores a value for each variable. An array that has the right size is kept. */
  void store(T instance, long[] values) {
    List<Field> fields = variables();
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      Object before = get(field, instance);
      Object after =
          JavaValues.fill(before, field.getType(), network.declarations().get(i), values);
      if (after != before) {
        set(field, instance, after);
      }
    }
  }

  /** As in {@code x = 1, row = [2, 3]}. */
  String text(long[] values) {
    int[] all = LongStream.of(values).mapToInt(value -> (int) value).toArray();
    return network.declarations().stream()
        .map(each -> each.name() + " = " + each.text(variable -> all[variable]))
        .collect(joining(", "));
  }

  @Nullable Object get(Field field, T instance) {
    try {
      return field.get(instance);
    } catch (IllegalAccessException changed) {
      throw outOfDate(changed);
    }
  }

  private void set(Field field, T instance, Object value) {
    try {
      field.set(instance, value);
    } catch (IllegalAccessException changed) {
      throw outOfDate(changed);
    }
  }

  private <M extends AccessibleObject & Member> M open(M member) {
    if (!member.trySetAccessible() && !opener.test(member)) {
      throw new ModelFault(String.valueOf(Library.closed(member).getMessage()));
    }
    return member;
  }

  IllegalStateException outOfDate(Exception cause) {
    return new IllegalStateException(
        type.getName() + " has changed since its solver was generated; build the project again",
        cause);
  }
}
