package dev.csp.internal.lift;

import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;

import dev.csp.internal.lift.code.Initialisers;
import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Lambda;
import dev.csp.internal.lift.term.Value;
import java.lang.reflect.Field;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Calls lambdas, method references and any other object with one abstract method. */
final class Lambdas {
  private final Machine machine;

  Lambdas(Machine machine) {
    this.machine = machine;
  }

  /** Makes the lambda of an instruction in a class. */
  Lambda make(InvokeDynamicInsnNode instruction, Class<?> from, Value[] captured) {
    Handle body = (Handle) instruction.bsmArgs[1];
    return new Lambda(
        Library.load(Type.getReturnType(instruction.desc), from),
        machine.library.method(Library.load(body.getOwner(), from), body.getName(), body.getDesc()),
        body.getTag() == H_INVOKEVIRTUAL || body.getTag() == H_INVOKEINTERFACE,
        captured);
  }

  /** The first argument is the lambda itself. */
  Value apply(Lambda lambda, Class<?>[] types, Class<?> result, Value[] arguments) {
    Callee body = machine.lifter.callee(lambda.body);
    int first = body.isConstructor() ? 1 : 0;
    Value[] all = new Value[body.types.length];
    System.arraycopy(lambda.captured, 0, all, first, lambda.captured.length);
    for (int i = 1, place = first + lambda.captured.length; i < arguments.length; i++, place++) {
      all[place] = machine.calls.convert(arguments[i], types[i], body.types[place]);
    }
    if (body.isConstructor()) {
      all[0] = machine.calls.allocate(body.owner);
      return machine.calls.construct(body, all);
    }
    Value value =
        lambda.isVirtual ? machine.calls.dispatch(body, all) : machine.calls.call(body, body, all);

    return machine.calls.convert(value, body.result, result);
  }

  /** Calls the first of some values on the others. They and the result are all references. */
  Value applyBoxed(Value[] arguments) {
    if (arguments[0] instanceof Choice) {
      return machine.control.split(arguments, 0, this::applyBoxed);
    }
    machine.control.requireObject(arguments[0]);
    Callee method =
        machine.lifter.functionalMethod(HeapAccess.classOf(arguments[0]), arguments.length);
    Value[] typed = arguments.clone();
    for (int i = 1; i < typed.length; i++) {
      typed[i] = machine.calls.convert(typed[i], Object.class, method.types[i]);
    }
    return machine.calls.convert(
        machine.calls.dispatch(method, typed), method.result, Object.class);
  }

  /**
   * A real lambda that may read variables has no class file. If a constructor has put it in a
   * field, its instruction there says what it runs.
   */
  Value reopened(Value content, Field field) {
    Object real = content instanceof Known known ? known.object() : null;
    if (real == null
        || !real.getClass().isHidden()
        || Jdk.owns(real.getClass())
        || machine.heap.isPlain(real)) {
      return content;
    }
    InvokeDynamicInsnNode source = Initialisers.lambdaIn(field, machine.library);
    if (source == null) {
      return content;
    }
    Value[] captured = new Value[Type.getArgumentCount(source.desc)];
    for (int i = 0; i < captured.length; i++) {
      captured[i] = machine.heap.read(Library.field(real.getClass(), "arg$" + (i + 1)), real);
    }
    return make(source, field.getDeclaringClass(), captured);
  }
}
