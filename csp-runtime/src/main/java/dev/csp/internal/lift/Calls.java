package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.heap.ArrayObject;
import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Floating;
import dev.csp.internal.lift.heap.HeapObject;
import dev.csp.internal.lift.heap.Instance;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Lambda;
import dev.csp.internal.lift.heap.Merging;
import dev.csp.internal.lift.heap.Opaque;
import dev.csp.internal.lift.heap.Unset;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Decides how each call is made. In this order: the lifter knows the method itself; a stand-in
 * serves; the JVM runs it, once or for each row of a table; or the interpreter follows its
 * bytecode.
 */
final class Calls {
  private final Machine machine;

  Calls(Machine machine) {
    this.machine = machine;
  }

  void invoke(Frame frame, MethodInsnNode instruction) {
    Callee callee = (Callee) frame.code.resolved[frame.at];
    if (callee == null) {
      callee =
          find(
              Library.load(instruction.owner, frame.code.owner()),
              instruction.name,
              instruction.desc);
      frame.code.resolved[frame.at] = callee;
    }
    Value[] arguments = frame.pop(callee.types);
    int opcode = instruction.getOpcode();
    Value repeated = opcode == INVOKESPECIAL ? null : machine.natives.repeat(callee, arguments);
    if (repeated != null) {
      frame.push(repeated, callee.result);
    } else if (callee.isConstructor()) {
      Value made = construct(callee, arguments);
      for (int slot = 0; made != arguments[0] && slot < frame.top; slot++) {
        frame.slots[slot] = frame.slots[slot] == arguments[0] ? made : frame.slots[slot];
      }
    } else if (opcode == INVOKEVIRTUAL || opcode == INVOKEINTERFACE) {
      frame.push(dispatch(callee, arguments), callee.result);
    } else if (opcode == INVOKESPECIAL && !Modifier.isPrivate(callee.method.getModifiers())) {
      // Reflection cannot call an overridden method.
      Value known = callee.isOfJdk ? machine.intrinsics.call(callee, arguments) : null;
      frame.push(known != null ? known : follow(callee, arguments), callee.result);
    } else {
      frame.push(
          callee.isStatic ? call(callee, callee, arguments) : dispatch(callee, arguments),
          callee.result);
    }
  }

  Callee find(Class<?> owner, String name, String descriptor) {
    return machine.lifter.callee(machine.library.method(owner, name, descriptor));
  }

  Value callStatic(Class<?> owner, String name, String descriptor, Value... arguments) {
    Callee callee = find(owner, name, descriptor);
    return call(callee, callee, arguments);
  }

  /** What runs for a method of Object on an instance of a class. */
  Callee implementation(Class<?> type, String name, String descriptor) {
    return implementation(type, machine.lifter.methodOfObject(name, descriptor));
  }

  Callee implementation(Class<?> type, Callee declared) {
    Callee found = declared.implementations.get(type);
    if (found == null) {
      Executable standIn =
          StandIns.isOne(type) && !declared.isStandIn
              ? StandIns.member(machine.library, type, declared)
              : null;
      found =
          machine.lifter.callee(
              standIn != null
                  ? standIn
                  : machine.library.implementation(type, (Method) declared.method));
      declared.implementations.put(type, found);
    }
    return found;
  }

  /** The object for {@code new}, before its constructor has run. */
  Value allocate(Class<?> type) {
    Value primitive = machine.primitives.allocate(type);
    return primitive != null ? primitive : machine.heap.newInstance(StandIns.classFor(type), type);
  }

  /** Runs a constructor, and gives the object that takes the place of its receiver. */
  Value construct(Callee constructor, Value[] arguments) {
    if (!(arguments[0] instanceof Instance instance)
        || constructor.owner == Object.class
        || constructor.owner == Record.class
        || (constructor.isOfJdk && Throwable.class.isAssignableFrom(constructor.owner))) {
      return arguments[0];
    }
    if (instance.type != instance.apparent && constructor.owner == instance.apparent) {
      Executable standIn = StandIns.member(machine.library, instance.type, constructor);
      if (standIn == null) {
        throw unsupported(constructor);
      }
      adapt(constructor, machine.lifter.callee(standIn), arguments);
      return instance;
    }
    Value real =
        constructor.isOfJdk && constructor.owner == instance.type
            ? machine.natives.construct(constructor, arguments)
            : null;
    if (real != null) {
      return real;
    }
    follow(constructor, arguments);
    if (constructor.owner == instance.type) {
      instance.construction =
          new Instance.Construction(
              (Constructor<?>) constructor.method,
              Arrays.asList(arguments).subList(1, arguments.length));
    }
    return instance;
  }

  /** Calls the method that the receiver's class has. */
  Value dispatch(Callee declared, Value[] arguments) {
    Value receiver = arguments[0];
    if (receiver instanceof HeapObject object) {
      return call(declared, implementation(object.type, declared), arguments);
    }
    machine.control.requireObject(receiver);
    if (receiver == Unset.VALUE) {
      return receiver;
    }
    if (receiver instanceof Choice choice) {
      return onChoice(declared, choice, arguments);
    }
    if (receiver instanceof Lambda lambda) {
      Callee callee = implementation(lambda.type, declared);
      return callee.isAbstract() || (callee.method instanceof Method method && method.isBridge())
          ? machine.lambdas.apply(lambda, declared.types, declared.result, arguments)
          : call(declared, callee, arguments);
    }
    Value result = receiver instanceof Known ? machine.containers.call(declared, arguments) : null;
    return result != null
        ? result
        : call(declared, implementation(HeapAccess.classOf(receiver), declared), arguments);
  }

  private Value onChoice(Callee declared, Choice choice, Value[] arguments) {
    Class<?> primitive = Merging.primitiveIn(choice);
    Boxed box = primitive == null ? null : machine.merging.asBox(choice, primitive);
    if (box != null && declared.name.endsWith("Value")) {
      return machine.numbers.convert(box.number(), box.type(), declared.result);
    }
    Value result =
        declared.name.equals("equals") && arguments.length == 2 && declared.types[1] == Object.class
            ? machine.equality.equal(choice, arguments[1])
            : null;
    result = result != null ? result : machine.natives.call(declared, arguments);
    if (result == null
        && declared.name.equals("iterator")
        && Iterable.class.isAssignableFrom(declared.owner)) {
      return machine.containers.iteratorOfAny(choice);
    }
    if (result == null
        && choice.options().areKnown()
        && choice.options().classes().size() == 1
        && !machine.heap.arePlain(choice.options())) {
      // Entities of one class run the same code, which can read the fields of them all at once.
      Callee callee = implementation(choice.options().classes().iterator().next(), declared);
      if (!callee.isOfJdk
          && !callee.isAbstract()
          && !callee.owner.isHidden()
          && !callee.owner.isRecord()
          && !machine.library.code(callee.method).flow.hasLoops()) {
        return follow(callee, arguments);
      }
    }
    return result != null
        ? result
        : machine.control.split(
            arguments,
            0,
            each -> isApplicable(declared, each[0]) ? dispatch(declared, each) : Unset.VALUE);
  }

  /** False for an option that a cast or a test of its class has ruled out. */
  private boolean isApplicable(Callee declared, Value receiver) {
    return machine.access.isInstance(receiver, declared.owner, true) != Node.FALSE;
  }

  /** Calls a method whose implementation is known. */
  Value call(Callee declared, Callee callee, Value[] arguments) {
    if (callee.isStandIn) {
      if (Modifier.isNative(callee.method.getModifiers())) {
        return machine.primitives.call(callee, arguments);
      }
      return declared.isStandIn ? follow(callee, arguments) : adapt(declared, callee, arguments);
    }
    Value result = machine.intrinsics.call(callee, arguments);
    if (result != null) {
      return result;
    }
    if (callee.isOfJdk && callee.isStatic) {
      if (!callee.hasSoughtStandIn) {
        Executable standIn = StandIns.staticFor(machine.library, callee);
        callee.standIn = standIn == null ? null : machine.lifter.callee(standIn);
        callee.hasSoughtStandIn = true;
      }
      boolean isPlain =
          Jdk.onlyReads(callee.method, callee.owner)
              && !Jdk.isMeans(callee.result)
              && machine.natives.arePlain(arguments);
      if (callee.standIn != null && !isPlain) {
        return adapt(callee, callee.standIn, arguments);
      }
    }
    result = machine.natives.call(declared, arguments);
    if (result != null) {
      return result;
    }
    if (callee.isOfJdk
        && callee.result == String.class
        && (callee.isStatic || Jdk.isValue(callee.owner))) {
      return new Opaque("it makes a text of values that have too many possibilities");
    }
    for (int i = 0; i < arguments.length && callee.isOfJdk; i++) {
      if (arguments[i] instanceof Opaque && Jdk.isValue(callee.owner)) {
        throw Opaque.refusal(arguments[i]);
      }
    }
    if (callee.isAbstract()
        || (callee.isOfJdk && Jdk.isValue(callee.owner) && !Jdk.isWorthFollowing(callee.title))) {
      throw unsupported(declared);
    }
    return follow(callee, arguments);
  }

  static Unliftable unsupported(Callee callee) {
    return new Unliftable(
        "it calls "
            + callee.title
            + "() on values that have too many possibilities, or that the lifter cannot pass to it");
  }

  Value follow(Callee callee, Value[] arguments) {
    if (callee.code == null) {
      callee.code = machine.library.code(callee.method);
    }
    return machine.interpreter.run(callee.code, arguments);
  }

  /** Calls a stand-in, whose parameters need only fit loosely: see {@link StandIns}. */
  Value adapt(Callee declared, Callee standIn, Value[] arguments) {
    Value[] adapted = new Value[standIn.types.length];
    for (int i = 0; i < adapted.length; i++) {
      if (standIn.method.isVarArgs() && !declared.method.isVarArgs() && i == adapted.length - 1) {
        ArrayObject rest = machine.heap.newArray(Object[].class, Node.of(arguments.length - i));
        for (int k = i; k < arguments.length; k++) {
          rest.set(
              ArrayObject.cellOf(k - i), convert(arguments[k], declared.types[k], Object.class));
        }
        adapted[i] = rest;
      } else {
        adapted[i] =
            i < arguments.length
                ? convert(arguments[i], declared.types[i], standIn.types[i])
                : new Known(declared.result);
      }
    }
    return convert(follow(standIn, adapted), standIn.result, declared.result);
  }

  /** Boxes, unboxes or widens a value, as a lambda's arguments and result are. */
  Value convert(Value value, Class<?> from, Class<?> to) {
    if (from == to || to == void.class || from == void.class) {
      return from == void.class && to != void.class ? Known.NULL : value;
    }
    if (from.isPrimitive()) {
      return to.isPrimitive() ? machine.numbers.convert(value, from, to) : box(value, from);
    }
    return to.isPrimitive() ? unbox(value, to) : value;
  }

  static Value box(Value number, Class<?> type) {
    if (number instanceof Node node && node.isConstant()) {
      return new Known(Boxed.box(node.value(), type));
    }
    if (number instanceof Floating known) {
      return new Known(known.number());
    }
    return number == Unset.VALUE ? number : new Boxed(type, number, Node.TRUE);
  }

  Value unbox(Value reference, Class<?> to) {
    machine.control.requireObject(reference);
    Class<?> type = Merging.primitiveIn(reference);
    Boxed box = type == null ? null : machine.merging.asBox(reference, type);
    if (box != null) {
      return machine.numbers.convert(
          box.number() instanceof Node node
              ? machine.graph.conditionals.onThisPath(node)
              : box.number(),
          box.type(),
          to);
    }
    return reference instanceof Choice choice
        ? machine.merging.map(
            choice,
            option -> Merging.primitiveIn(option) == null ? Unset.VALUE : contentOf(option, to))
        : reference;
  }

  private Value contentOf(Value reference, Class<?> to) {
    Boxed box =
        requireNonNull(
            machine.merging.asBox(reference, requireNonNull(Merging.primitiveIn(reference))));
    return (box.type() == boolean.class) == (to == boolean.class)
        ? machine.numbers.convert(box.number(), box.type(), to)
        : Unset.VALUE;
  }
}
