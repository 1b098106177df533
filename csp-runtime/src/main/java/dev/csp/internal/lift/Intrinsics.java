package dev.csp.internal.lift;

import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Instance;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Unset;
import dev.csp.internal.lift.term.Functions;
import dev.csp.internal.lift.term.LongOperator;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of the JDK and of {@code Constraints} whose meaning the lifter has as terms. */
final class Intrinsics {
  private static final String CONSTRAINTS = "dev.csp.annotations.Constraints";

  private final Machine machine;

  Intrinsics(Machine machine) {
    this.machine = machine;
  }

  /**
   * Null if the method is none of these, or has to be called in another way for these arguments.
   */
  @Nullable Value call(Callee callee, Value[] arguments) {
    if (!callee.isOfJdk) {
      return callee.owner.getName().equals(CONSTRAINTS) && !machine.natives.arePlain(arguments)
          ? new Globals(machine).call(callee.name, arguments)
          : null;
    }
    Class<?> primitive = Boxed.primitiveOf(callee.owner);
    if (primitive != null) {
      return ofBox(callee, primitive, arguments);
    }
    if (callee.owner == Math.class || callee.owner == StrictMath.class) {
      return ofMath(callee, arguments);
    }
    if (callee.owner == PrintStream.class) {
      boolean isConsole =
          arguments[0].equals(new Known(System.out)) || arguments[0].equals(new Known(System.err));
      return isConsole ? arguments[0] : null;
    }
    return switch (callee.title) {
      case "Objects.equals", "Enum.equals" -> machine.equality.equal(arguments[0], arguments[1]);
      case "String.equals" ->
          arguments[1] instanceof Known ? null : machine.equality.equal(arguments[0], arguments[1]);
      case "Objects.requireNonNull" -> {
        machine.control.requireObject(arguments[0]);
        yield arguments[0];
      }
      case "Object.equals" -> machine.equality.same(arguments[0], arguments[1]);
      case "Object.getClass" ->
          new Known(
              arguments[0] instanceof Instance instance
                  ? instance.apparent
                  : HeapAccess.classOf(arguments[0]));
      case "Object.clone" -> machine.access.copyOf(arguments[0]);
      case "Array.getLength" -> machine.arrays.length(arguments[0]);
      case "Array.newInstance" ->
          arguments[0] instanceof Known type
                  && type.object() instanceof Class<?> element
                  && arguments[1] instanceof Node length
              ? machine.arrays.newArray(element.arrayType(), length)
              : null;
      case "Array.get" ->
          machine.calls.convert(
              machine.arrays.load(arguments[0], Machine.node(arguments[1])),
              elementTypeOf(arguments[0]),
              Object.class);
      case "Array.set" -> {
        machine.arrays.store(
            arguments[0],
            Machine.node(arguments[1]),
            machine.calls.convert(arguments[2], Object.class, elementTypeOf(arguments[0])));
        yield Unset.VALUE;
      }
      default -> null;
    };
  }

  /** Of an array or of a choice of arrays, which are alike as far as boxing goes. */
  private static Class<?> elementTypeOf(Value array) {
    for (Value option :
        array instanceof Choice choice ? choice.options().values() : List.of(array)) {
      if (!option.equals(Known.NULL)
          && option != Unset.VALUE
          && HeapAccess.classOf(option).isArray()) {
        return HeapAccess.classOf(option).getComponentType();
      }
    }
    return Object.class;
  }

  private @Nullable Value ofBox(Callee callee, Class<?> primitive, Value[] arguments) {
    if (callee.name.equals("valueOf") && callee.types[0] == primitive) {
      return Calls.box(arguments[0], primitive);
    }
    if (!callee.isStatic && callee.name.endsWith("Value")) {
      return machine.calls.unbox(arguments[0], callee.result);
    }
    return switch (callee.title) {
      case "Integer.equals", "Long.equals", "Boolean.equals", "Character.equals" ->
          machine.equality.equal(arguments[0], arguments[1]);
      case "Integer.compare", "Long.compare" ->
          machine.numbers.sign(Machine.node(arguments[0]), Machine.node(arguments[1]));
      case "Integer.signum", "Long.signum" ->
          machine.numbers.sign(Machine.node(arguments[0]), Node.FALSE);
      case "Integer.bitCount" ->
          machine.numbers.ofLongs(
              LongOperator.BIT_COUNT,
              machine.numbers.unsigned(Machine.node(arguments[0])),
              Node.FALSE);
      case "Long.bitCount" ->
          machine.numbers.ofLongs(LongOperator.BIT_COUNT, Machine.node(arguments[0]), Node.FALSE);
      case "Double.compare" ->
          machine.natives.arePlain(arguments)
              ? null
              : machine.doubles.function("compare", arguments);
      default -> null;
    };
  }

  private @Nullable Value ofMath(Callee callee, Value[] arguments) {
    if (arguments.length == 0
        || callee.types[0] == float.class
        || machine.natives.arePlain(arguments)) {
      return null;
    }
    if (callee.types[0] == double.class) {
      return callee.types[arguments.length - 1] == double.class
          ? machine.doubles.function(callee.name, arguments)
          : null;
    }
    Functions functions = machine.graph.functions;
    Node a = Machine.node(arguments[0]);
    Node b = Machine.node(arguments[arguments.length - 1]);
    if (callee.name.startsWith("floor")) {
      machine.numbers.requireNonZero(b);
    }
    Node exact =
        switch (callee.name) {
          case "abs", "absExact" -> functions.abs(a);
          case "max" -> functions.max(a, b);
          case "min" -> functions.min(a, b);
          case "floorDiv" -> machine.numbers.floorDivide(a, b);
          case "floorMod" -> machine.numbers.floorModulo(a, b);
          case "addExact" -> functions.of(LongOperator.ADD, a, b);
          case "subtractExact" -> functions.of(LongOperator.SUBTRACT, a, b);
          case "multiplyExact" -> functions.of(LongOperator.MULTIPLY, a, b);
          case "toIntExact" -> a;
          default -> null;
        };
    boolean checksOverflow = callee.name.endsWith("Exact");
    if (exact == null
        || (checksOverflow
            && exact.isHuge()
            && callee.types[0] == long.class
            && callee.result == long.class)) {
      return null;
    }
    if (callee.result == long.class) {
      return exact;
    }
    if (checksOverflow) {
      Node fits = machine.logic.equal(exact, functions.toInt(exact));
      machine.control.raiseIf(
          machine.logic.not(fits), ArithmeticException.class, () -> "an int overflows");
    }
    return functions.toInt(exact);
  }
}
