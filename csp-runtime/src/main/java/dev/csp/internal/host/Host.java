package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.AnnotatedModel;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.ListMethods;
import dev.csp.internal.model.Network;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An annotated class in one run. Generated code hands it the methods, one after another. */
public final class Host<T> implements AnnotatedModel {
  final Network network;
  final Instances<T> instances;
  final ModelInstance<T> first;
  final List<ModelMethod> methods = new ArrayList<>();
  final Objectives objectives = new Objectives();

  /** The variables that {@link #variable} has declared, by their names. */
  final Map<String, VariableField> declared = new HashMap<>();

  /** The one whose domain is being read. */
  @Nullable Object entity;

  private final Map<Thread, ModelInstance<T>> byThread = new ConcurrentHashMap<>();
  private @Nullable Lifting lifting;

  /**
   * Checks the parameters.
   *
   * @param opener makes a member accessible, and has the rights of the class's module for that
   * @param parameters the names of the fields that the builder sets
   * @param sized the names of the variables whose sizes do not come from their initialisers
   */
  public Host(
      Network network,
      Class<T> type,
      Predicate<AccessibleObject> opener,
      List<String> parameters,
      List<String> sized,
      EntityClass... entityClasses) {
    this.network = network;
    instances = new Instances<>(type, opener, parameters, List.of(entityClasses));
    first = instances.createFirst(network, sized);
    byThread.put(Thread.currentThread(), first);
  }

  /** The instance that sizes and domains are read from. */
  public T instance() {
    return first.model;
  }

  /** The instance of the current thread. */
  ModelInstance<T> current() {
    return byThread.computeIfAbsent(Thread.currentThread(), thread -> instances.create());
  }

  /** The entity whose domain is being read. */
  public <E> E entity(Class<E> type) {
    return type.cast(requireNonNull(entity));
  }

  /** The value of a private field, or the result of a private method without parameters. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Generated code names the type.
  public <V> @Nullable V member(String name) {
    return (V) instances.reflection.member(first.model, instances.type, name);
  }

  /**
   * Starts to declare a variable such as {@code routes} or {@code lessons.room}, with the sizes
   * that it states.
   */
  public Declaring variable(String name, long... sizes) {
    return new Declaring(this, name, sizes);
  }

  /** The value of a piece of Java in a size or a domain. */
  public int number(String text, Callable<? extends Number> code) {
    try {
      return Math.toIntExact(code.call().longValue());
    } catch (ModelFault | CallFailure own) {
      throw own;
    } catch (Exception thrown) {
      throw new ModelFault("'" + text + "' throws " + thrown);
    }
  }

  /** A method that must return true. Each parameter is given as its erased type and its name. */
  public ModelMethod constraint(String name, String... parameters) {
    return add(name, parameters, false);
  }

  /** A method that is to be small. Its parameters are given as for a {@link #constraint}. */
  public ModelMethod minimize(int level, int weight, String name, String... parameters) {
    ModelMethod method = add(name, parameters, true);
    objectives.add(new Objectives.Part(method, level, weight, false));
    return method;
  }

  public ModelMethod maximize(int level, int weight, String name, String... parameters) {
    ModelMethod method = add(name, parameters, true);
    objectives.add(new Objectives.Part(method, level, -weight, true));
    return method;
  }

  private ModelMethod add(String name, String[] parameters, boolean isObjective) {
    findVariables();
    methods.add(new ModelMethod(this, name, parameters, isObjective));
    return methods.get(methods.size() - 1);
  }

  private void findVariables() {
    if (network.annotated() != null) {
      return;
    }
    network.builtFrom(this);
    for (Declaration each : network.declarations()) {
      VariableField variable = declared.get(each.name());
      instances.variables.add(
          variable != null
              ? variable
              : new VariableField(
                  instances,
                  each,
                  instances.reflection.field(instances.type, each.name()),
                  null,
                  null));
    }
    instances.entityClasses.stream()
        .flatMap(each -> first.entitiesOf(each).stream())
        .map(Object::getClass)
        .distinct()
        .forEach(this::requireKnownVariables);
  }

  /** The processor has not seen a subclass that was compiled later. */
  private void requireKnownVariables(Class<?> type) {
    for (Field field : instances.reflection.openFieldsOf(type)) {
      boolean isVariable =
          Stream.of(field.getAnnotations())
              .anyMatch(each -> each.annotationType().getName().equals("dev.csp.annotations.Var"));
      if (isVariable && declared.values().stream().noneMatch(each -> each.field.equals(field))) {
        throw new ModelFault(
            "the solver does not know the @Var '%s' of %s; compile that class together with %s"
                .formatted(field.getName(), type.getSimpleName(), instances.type.getSimpleName()));
      }
    }
  }

  Lifting lifting() {
    lifting = lifting == null ? new Lifting(this) : lifting;
    return lifting;
  }

  /** Posts the objective, and lets go of the lifter's graph, which the search does not need. */
  public void finish() {
    findVariables();
    objectives.post(network);
    lifting = null;
  }

  /**
   * Whether other methods rule an assignment out. A method may rely on those before it, and on all
   * that are known to end.
   */
  boolean othersReject(ModelMethod asking, long[] values) {
    for (ModelMethod other : methods) {
      boolean isSafe = other.isTotal() || methods.indexOf(other) < methods.indexOf(asking);
      if (other != asking && isSafe && other.rejects(values)) {
        return true;
      }
    }
    return false;
  }

  /** The methods are the meaning, so a solution that one of them rejects is the solver's fault. */
  @Override
  public void verify(int[] solution, List<Long> levels) {
    long[] values = IntStream.of(solution).asLongStream().toArray();
    Results results = resultsFor(values);
    if (!results.allPass() || !(levels.isEmpty() || levels.equals(results.levels()))) {
      throw new IllegalStateException(
          ("the methods of %s give %s and %s for %s, where the solver expected a solution%s. Unless one depends on the"
                  + " order of a hash table, on chance or on earlier calls, this is a fault in csp.")
              .formatted(
                  instances.type.getSimpleName(),
                  results.constraints(),
                  results.values(),
                  instances.text(values),
                  levels.isEmpty() ? "" : " of " + levels));
    }
  }

  @Override
  public Results resultsFor(long[] values) {
    Map<String, Boolean> constraints = new LinkedHashMap<>();
    Map<String, Long> numbers = new LinkedHashMap<>();
    boolean allPass = true;
    boolean hasLevels = true;
    for (ModelMethod method : methods) {
      boolean isAsked = allPass || method.mayBeCalledAlways();
      Long result = allPass ? method.call(values) : isAsked ? method.resultOrNull(values) : null;
      if (isAsked && !method.isObjective()) {
        constraints.put(method.method.getName(), result != null);
      } else if (result != null) {
        numbers.put(method.method.getName(), result);
      }
      allPass &= result != null;
      hasLevels &= result != null || !method.isObjective();
    }
    List<Long> levels =
        hasLevels
            ? objectives.valuesOf(method -> requireNonNull(numbers.get(method.method.getName())))
            : List.of();
    return new Results(constraints, numbers, levels, allPass);
  }

  @Override
  public Function<int[], Object> modelMaker() {
    return instances::toModel;
  }

  @Override
  public String describe(Object object) {
    return instances.descriptions.of(object);
  }

  @Override
  public String captionOf(Object entity) {
    return instances.labels.captionOf(entity);
  }

  @Override
  public Map<String, String> attributesOf(Object entity) {
    return instances.labels.attributesOf(entity);
  }

  @Override
  public ListMethods newListMethods() {
    return new ListCalls(this);
  }
}
