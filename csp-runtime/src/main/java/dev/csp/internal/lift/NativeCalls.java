package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.code.Effects;
import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Floating;
import dev.csp.internal.lift.heap.HeapObject;
import dev.csp.internal.lift.heap.Instance;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Lambda;
import dev.csp.internal.lift.heap.Scaled;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Has the JVM run the calls that can neither see an unknown nor change anything. */
final class NativeCalls {
  private final Machine machine;

  /** The births of the JDK's objects with a state, such as a Random, that the method has made. */
  private final IdentityHashMap<Object, Long> births = new IdentityHashMap<>();

  /** For a method of the user's, the latest epoch in which it could not see an unknown. */
  private final Map<Callee, Integer> blindIn = new HashMap<>();

  NativeCalls(Machine machine) {
    this.machine = machine;
  }

  /** Whether all of these are known, and reach no unknown. */
  boolean arePlain(Value[] values) {
    for (Value value : values) {
      boolean isPlain =
          value instanceof Known known
              ? machine.heap.isPlain(known.object())
              : value instanceof Floating || (value instanceof Node node && node.isConstant());
      if (!isPlain) {
        return false;
      }
    }
    return true;
  }

  /**
   * Most calls are like the one before: on plain values, and on a receiver of the same class. Null
   * for any other.
   */
  @Nullable Value repeat(Callee declared, Value[] arguments) {
    if (declared.ranOn == null || declared.ranIn != machine.heap.epoch() || !arePlain(arguments)) {
      return null;
    }
    Object receiver = declared.isStatic ? null : ((Known) arguments[0]).object();
    if (!declared.isStatic
        && (receiver == null
            || receiver.getClass() != declared.ranOn
            || births.containsKey(receiver)
            || machine.containers.isView(receiver))) {
      return null;
    }
    int first = declared.isStatic ? 0 : 1;
    @Nullable Object[] real = new Object[arguments.length - first];
    for (int i = first; i < arguments.length; i++) {
      Value argument = arguments[i];
      real[i - first] =
          argument instanceof Known known
              ? known.object()
              : argument instanceof Floating known
                  ? known.number()
                  : Boxed.box(((Node) argument).value(), declared.types[i]);
    }
    try {
      return noteBirth(
          Boxed.valueOf(((Method) declared.method).invoke(receiver, real), declared.result));
    } catch (ReflectiveOperationException | IllegalArgumentException leftToTheFullWay) {
      return null;
    }
  }

  /** The result of a call; null if it has to be made in another way. */
  @Nullable Value call(Callee declared, Value[] arguments) {
    Value receiver = declared.isStatic ? null : arguments[0];
    Collection<Class<?>> classes;
    if (receiver instanceof Choice choice && choice.options().areKnown()) {
      classes = choice.options().classes();
    } else if (receiver == null || receiver instanceof Known || receiver instanceof Boxed) {
      classes = List.of(receiver == null ? declared.owner : HeapAccess.classOf(receiver));
    } else {
      return declared.name.equals("toString") || declared.name.equals("hashCode")
          ? onCopy(declared, arguments)
          : null;
    }
    Long birth = receiver instanceof Known known ? births.get(known.object()) : null;
    if (birth != null && machine.paths.owns(birth) && arePlain(arguments)) {
      return run(declared, arguments, new Snapshot(machine));
    }
    Snapshot snapshot = new Snapshot(machine);
    snapshot.copiesObjects = true;
    snapshot.trustsReceiver = receiver != null;
    for (Class<?> type : classes) {
      if (declared.owner.isAssignableFrom(type)
          && !mayRun(
              declared.isStatic ? declared : machine.calls.implementation(type, declared),
              type,
              arguments,
              snapshot)) {
        return null;
      }
    }
    snapshot.isReusable &= birth == null;
    if (birth == null
        && !Jdk.givesView(declared.method)
        && arePlain(arguments)
        && declared.isOpen(machine.library)) {
      declared.ranOn = classes.iterator().next();
      declared.ranIn = machine.heap.epoch();
    }
    return run(declared, arguments, snapshot);
  }

  /** A record's text or hash code, from a real copy of it. */
  private @Nullable Value onCopy(Callee declared, Value[] arguments) {
    Snapshot snapshot = new Snapshot(machine);
    snapshot.copiesObjects = true;
    return arguments[0] instanceof Instance instance
            && instance.type.isRecord()
            && machine
                .lifter
                .effects
                .of(machine.calls.implementation(instance.type, declared).method)
                .isPure()
        ? run(declared, arguments, snapshot)
        : null;
  }

  /** Says whether a method may be run, and tells the snapshot what it may pass to it. */
  private boolean mayRun(Callee callee, Class<?> receiver, Value[] arguments, Snapshot snapshot) {
    boolean keepsNothing = callee.result.isPrimitive() || callee.result == String.class;
    if (receiver.isHidden()) {
      snapshot.trustsReceiver = false;
      snapshot.copiesObjects &= keepsNothing;
      return callee.result != void.class
          && !callee.isOfJdk == !Jdk.owns(receiver)
          && !Jdk.isMeans(callee.result);
    }
    if (callee.isOfJdk) {
      boolean isLookUp = Map.class.isAssignableFrom(receiver) && callee.name.equals("get");
      snapshot.copiesObjects &= keepsNothing || isLookUp;
      snapshot.trustsReceiver &= Jdk.isShallow(callee.method, receiver);
      boolean makesCode =
          Jdk.isMeans(callee.result)
              && callee.result.isInterface()
              && !BaseStream.class.isAssignableFrom(callee.result)
              && !callee.name.equals("comparator");
      return Jdk.onlyReads(callee.method, receiver)
          && !makesCode
          && !(Jdk.isWorthFollowing(callee.title) && hasUnknownNumber(arguments));
    }
    snapshot.copiesObjects = false;
    snapshot.trustsReceiver &= arguments.length > 0 && arguments[0].equals(machine.lifter.model());
    if (Jdk.isMeans(callee.result) || callee.result == void.class || !mightBePassed(arguments)) {
      return false;
    }
    Effects.Summary effects = machine.lifter.effects.of(callee.method);
    if (callee.method.isSynthetic() && !callee.result.isPrimitive() && !effects.hasLoops()) {
      // A lambda such as key -> new ArrayList<>() makes an object that is about to be filled.
      return false;
    }
    if (machine.trial != null && effects.hasLoops() && effects.isPure() && !arePlain(arguments)) {
      // A trial has rounds that the loop never reaches, and on whose data this might not end.
      throw new Unliftable("a round calls a method that has a loop");
    }
    if (effects.isPure() && hasUnknownNumber(arguments)) {
      // Straight arithmetic is better kept as terms, and a loop might not end for a row that the
      // method would never pass to it.
      snapshot.keepsToThePath = effects.hasLoops();
      snapshot.maxBases = !effects.hasLoops() ? 0 : machine.paths.isAlone() ? Integer.MAX_VALUE : 1;
    }
    for (Value argument : arguments) {
      machine.heap.walk(argument);
    }
    return effects.isPure() && isBlind(callee, effects);
  }

  private static boolean mightBePassed(Value[] arguments) {
    for (Value argument : arguments) {
      if (argument instanceof HeapObject || argument instanceof Lambda) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasUnknownNumber(Value[] arguments) {
    for (Value argument : arguments) {
      if ((argument instanceof Node node && !node.isConstant())
          || argument instanceof Scaled
          || argument instanceof Boxed) {
        return true;
      }
    }
    return false;
  }

  /** Whether the static fields and those of the model that a method reads all hold plain values. */
  private boolean isBlind(Callee callee, Effects.Summary effects) {
    if (blindIn.getOrDefault(callee, -1) == machine.heap.epoch()) {
      return true;
    }
    Object model = requireNonNull(machine.lifter.model().object());
    for (Field field : effects.reads()) {
      boolean isStatic = Modifier.isStatic(field.getModifiers());
      if (machine.heap.isWritten(field)) {
        return false;
      }
      if (!field.getType().isPrimitive()
          && (isStatic || field.getDeclaringClass().isInstance(model))) {
        boolean isSwitchTable = field.isSynthetic() && isStatic;
        if (!isSwitchTable
            && machine.library.open(field)
            && !arePlain(new Value[] {machine.heap.read(field, isStatic ? null : model)})) {
          return false;
        }
      }
    }
    for (Class<?> type : effects.assumedFinal()) {
      if (machine.lifter.reach.isExtended(type)) {
        return false;
      }
    }
    blindIn.put(callee, machine.heap.epoch());
    return true;
  }

  /** A new object of one of the JDK's value classes, or a Random; null for any other class. */
  @Nullable Value construct(Callee constructor, Value[] arguments) {
    if (!Jdk.isValue(constructor.owner)
        && !java.util.random.RandomGenerator.class.isAssignableFrom(constructor.owner)) {
      return null;
    }
    Value[] given = Arrays.copyOfRange(arguments, 1, arguments.length);
    Snapshot snapshot = new Snapshot(machine);
    snapshot.copiesObjects = true;
    Value made =
        machine.library.open(constructor.method)
            ? machine.tabulation.of(
                constructor,
                constructor.method.getParameterTypes(),
                Object.class,
                given,
                snapshot,
                ((Constructor<?>) constructor.method)::newInstance)
            : null;
    if (made == null && constructor.owner.getName().startsWith("java.util.Optional")) {
      return null;
    }
    if (made == null) {
      throw Calls.unsupported(constructor);
    }
    return noteBirth(made);
  }

  private @Nullable Value run(Callee declared, Value[] arguments, Snapshot snapshot) {
    Method method = (Method) declared.method;
    if (!declared.isOpen(machine.library)) {
      return null;
    }
    Value result =
        machine.tabulation.of(
            declared,
            declared.types,
            declared.result,
            arguments,
            snapshot,
            real -> {
              if (declared.isStatic) {
                return method.invoke(null, real);
              }
              // A receiver that is null or of another class is on a path that has thrown.
              return declared.owner.isInstance(real[0])
                  ? method.invoke(real[0], Arrays.copyOfRange(real, 1, real.length))
                  : Tabulation.ANY;
            });
    if (result != null && declared.isOfJdk && arguments.length > 0 && Jdk.givesView(method)) {
      machine.containers.noteView(result, arguments[0]);
    }
    return result == null ? null : noteBirth(result);
  }

  private Value noteBirth(Value result) {
    Object made = result instanceof Known known ? known.object() : null;
    if (made != null
        && !Jdk.isValue(made.getClass())
        && !machine.lifter.reach.hasSeen(made)
        && Jdk.owns(made.getClass())
        && !made.getClass().isArray()
        && !machine.lifter.isContainer(made)) {
      births.put(made, machine.paths.nextBirth());
    }
    return result;
  }
}
