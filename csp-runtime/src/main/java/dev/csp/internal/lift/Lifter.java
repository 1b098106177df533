package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.lift.code.Effects;
import dev.csp.internal.lift.code.Initialisers;
import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.heap.Deferred;
import dev.csp.internal.lift.heap.Heap;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Merging;
import dev.csp.internal.lift.heap.Paths;
import dev.csp.internal.lift.heap.Reach;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import dev.csp.internal.lift.term.ValueTable;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.GlobalFactory;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lifts the methods of one instance of a model into one graph. It never changes the instance. Not
 * for several threads.
 */
public final class Lifter {
  final Graph graph;
  final Library library;
  final Merging merging;
  final Reach reach;
  final Effects effects;
  final Function<String, @Nullable GlobalFactory> globals;

  // What calls have worked out, and later ones can use again.
  final Map<Object, Recipe> recipes = new HashMap<>();
  final Map<Object, Equality.Numbering> numberings = new HashMap<>();
  final Map<List<Object>, Axis> axes = new HashMap<>();
  final Map<Object, ValueTable> numberedTables = new HashMap<>();
  final Map<Object, Global> createdGlobals = new HashMap<>();

  private final Known model;
  private final List<Binding> variables;
  private final Map<Executable, Callee> callees = new HashMap<>();
  private final Map<String, Callee> methodsOfObject = new HashMap<>();
  private final Map<Class<?>, Callee[]> functionalMethods = new HashMap<>();
  private final Map<Class<?>, Boolean> containers = new HashMap<>();

  /** Where lifting gave up, and why. */
  public static final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private final int line;

    public Refusal(String reason, int line) {
      super(reason, null, false, false);
      this.line = line;
    }

    /** In the model's source file; 0 if it is not known. */
    public int line() {
      return line;
    }
  }

  /**
   * Takes an instance whose arrays of variables have their sizes.
   *
   * @param globals gives the global that a method of {@code Constraints} stands for, by its name
   */
  public Lifter(
      Library library,
      Object instance,
      List<Binding> variables,
      Function<String, @Nullable GlobalFactory> globals,
      Deadline deadline) {
    this.globals = globals;
    this.library = library;
    this.variables = variables;
    model = new Known(instance);
    graph = new Graph(deadline);
    merging = new Merging(graph);
    reach = new Reach(library);
    effects = new Effects(library, instance.getClass());
    if (new Initialisers(library, instance.getClass()).capturesState()) {
      reach.walkWarily(instance);
    }
  }

  public Graph graph() {
    return graph;
  }

  /** How many objects it holds on to. */
  public int size() {
    return reach.size() + recipes.size() + numberings.size();
  }

  /**
   * Runs a method on all assignments at once.
   *
   * @param arguments the fields whose values are its arguments
   * @param unknowns gives the variable with a number
   * @param allowance the most terms that it may make
   * @param batchesAlways whether even short loops are run in batches, as tests ask
   */
  public Findings lift(
      Method method,
      List<Field> arguments,
      IntFunction<Node> unknowns,
      long allowance,
      boolean keepsPlaces,
      boolean batchesAlways)
      throws Refusal {
    // A batch does not know the places of its constraints.
    Batching.Mode mode =
        keepsPlaces
            ? Batching.Mode.NEVER
            : batchesAlways ? Batching.Mode.ALWAYS : Batching.Mode.WHEN_LONG;
    return run(
        method,
        arguments,
        allowance,
        keepsPlaces,
        mode,
        (variable, meaning) -> meaning.apply(unknowns.apply(variable)));
  }

  /**
   * The same with variables that are asked for only as the method reads them, each time it does.
   */
  public Findings trace(
      Method method, List<Field> arguments, IntToLongFunction values, long allowance)
      throws Refusal {
    return run(
        method,
        arguments,
        allowance,
        false,
        Batching.Mode.NEVER,
        (variable, meaning) ->
            (Deferred) () -> meaning.apply(Node.of(values.applyAsLong(variable))));
  }

  private Findings run(
      Method method,
      List<Field> fields,
      long allowance,
      boolean keepsPlaces,
      Batching.Mode mode,
      VariableCells.Content content)
      throws Refusal {
    Findings findings = new Findings(this, method.getReturnType() == boolean.class, keepsPlaces);
    Machine machine = new Machine(this, findings, mode);
    graph.allow(allowance);
    merging.forgetIndices();
    try {
      for (Binding binding : variables) {
        new VariableCells(machine, binding, content).set();
      }
      Callee callee = callee(method);
      int first = callee.isStatic ? 0 : 1;
      Value[] arguments = new Value[callee.types.length];
      Arrays.fill(arguments, model);
      for (int i = first; i < arguments.length; i++) {
        Field field = fields.get(i - first);
        Value given =
            Modifier.isStatic(field.getModifiers())
                ? machine.heap.readStatic(field)
                : machine.access.get(model, field);
        arguments[i] = machine.calls.convert(given, field.getType(), callee.types[i]);
      }
      findings.setValue(Machine.node(machine.calls.follow(callee, arguments)));
      return findings;
    } catch (PathEnded noPathIsLeft) {
      return findings;
    } catch (Unliftable | StackOverflowError | LinkageError failure) {
      if (findings.batchedRounds > 0 && graph.allowance() >= 0) {
        // The method may read a cell whose value a batch has not kept.
        machine.paths.close();
        return run(method, fields, allowance, keepsPlaces, Batching.Mode.NEVER, content);
      }
      String reason =
          failure instanceof Unliftable
              ? failure.getMessage()
              : failure instanceof LinkageError
                  ? "a class that it uses cannot be loaded: " + failure
                  : "its calls nest too deep";
      throw new Refusal(
          String.valueOf(reason), Place.of(machine.interpreter.frame(), modelClass()).line());
    } finally {
      machine.paths.close();
      graph.allow(Long.MAX_VALUE);
    }
  }

  Known model() {
    return model;
  }

  Class<?> modelClass() {
    return requireNonNull(model.object()).getClass();
  }

  Callee callee(Executable method) {
    Callee callee = callees.get(method);
    if (callee == null) {
      callee = new Callee(method);
      callees.put(method, callee);
    }
    return callee;
  }

  Callee methodOfObject(String name, String descriptor) {
    return methodsOfObject.computeIfAbsent(
        name, key -> callee(library.method(Object.class, name, descriptor)));
  }

  boolean isContainer(Object real) {
    Boolean is = containers.get(real.getClass());
    if (is == null) {
      is = RealContainers.isOne(real);
      containers.put(real.getClass(), is);
    }
    return is;
  }

  /** The abstract method of a functional interface of a class, by its number of arguments. */
  Callee functionalMethod(Class<?> type, int argumentCount) {
    Callee[] byCount = functionalMethods.computeIfAbsent(type, key -> new Callee[4]);
    if (byCount[argumentCount] == null) {
      byCount[argumentCount] = callee(findFunctionalMethod(type, argumentCount - 1));
    }
    return byCount[argumentCount];
  }

  private static Method findFunctionalMethod(Class<?> type, int parameterCount) {
    for (Class<?> parent : Library.ancestors(type)) {
      if (parent.isInterface() && (Jdk.isMeans(parent) || parent == Runnable.class)) {
        for (Method method : parent.getDeclaredMethods()) {
          if (Modifier.isAbstract(method.getModifiers())
              && method.getParameterCount() == parameterCount
              && !method.getName().equals("equals")) {
            return method;
          }
        }
      }
    }
    throw new Unliftable("it passes a " + type.getName() + " as a function");
  }

  /** What the model calls an array, as in {@code cost[1]}. */
  String nameOf(Value array) {
    Object instance = requireNonNull(model.object());
    Heap heap = new Heap(library, new Paths(graph), reach);
    for (Class<?> type = instance.getClass(); type != Object.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        String name =
            field.getType().isArray() && library.open(field)
                ? pathTo(array, ((Known) heap.read(field, instance)).object(), field.getName())
                : null;
        if (name != null) {
          return name;
        }
      }
    }
    return "an array";
  }

  private static @Nullable String pathTo(Value wanted, @Nullable Object array, String name) {
    if (wanted.equals(Known.of(array))) {
      return name;
    }
    for (int i = 0; array instanceof Object[] rows && i < rows.length; i++) {
      String path =
          rows[i] != null
                  && rows[i].getClass().isArray()
                  && array.getClass().getComponentType().isArray()
              ? pathTo(wanted, rows[i], name + "[" + i + "]")
              : null;
      if (path != null) {
        return path;
      }
    }
    return null;
  }
}
