package dev.csp.internal.lift;

import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Floating;
import dev.csp.internal.lift.heap.Opaque;
import dev.csp.internal.lift.heap.Scaled;
import dev.csp.internal.lift.term.Functions;
import dev.csp.internal.lift.term.LongOperator;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Computes with doubles and floats. A result is a {@link Scaled} integer where that is exact, and
 * otherwise a table of what Java computes.
 */
final class Doubles {
  private static final Opaque INEXACT =
      new Opaque("it computes with doubles that are rounded, and that depend on many variables");

  private final Machine machine;

  Doubles(Machine machine) {
    this.machine = machine;
  }

  Value apply(LongOperator operator, Value left, Value right, Class<?> type) {
    boolean isSum = operator == LongOperator.ADD || operator == LongOperator.SUBTRACT;
    boolean areKnown = left instanceof Floating && right instanceof Floating;
    Value exact = areKnown || type == float.class ? null : exactly(operator, left, right);
    if (exact instanceof Scaled scaled && (isSum || !scaled.hasUnsureZero())) {
      return exact;
    }
    Value[] operands = {left, right};
    Value table =
        machine.tabulation.of(
            List.of(operator, type),
            new Class<?>[] {type, type},
            type,
            operands,
            numbers ->
                cast(
                    compute(
                        operator,
                        ((Number) numbers[0]).doubleValue(),
                        ((Number) numbers[1]).doubleValue()),
                    type));
    return table != null
        ? table
        : exact != null
            ? exact
            : byCases(operands, each -> apply(operator, each[0], each[1], type));
  }

  /** A float operation gives the double result, rounded, since a double has over twice its bits. */
  private static double compute(LongOperator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      default -> a % b;
    };
  }

  /** Takes a choice between a sum and a sentinel such as infinity apart. */
  private Value byCases(Value[] operands, Function<Value[], Value> step) {
    for (int i = 0; i < operands.length; i++) {
      if (operands[i] instanceof Choice choice && !choice.options().areKnown()) {
        return machine.control.split(operands, i, step);
      }
    }
    return INEXACT;
  }

  private @Nullable Value exactly(LongOperator operator, Value left, Value right) {
    if (operator == LongOperator.ADD || operator == LongOperator.SUBTRACT) {
      Scaled[] both = Scaled.allOf(new Value[] {left, right}, machine.graph);
      return both == null
          ? null
          : Scaled.of(
              machine.numbers.ofLongs(operator, both[0].numerator(), both[1].numerator()),
              both[0].scale(),
              both[0].hasUnsureZero()
                  && (operator == LongOperator.SUBTRACT || both[1].hasUnsureZero()));
    }
    Value factor = operator == LongOperator.MULTIPLY ? right : null;
    if (operator == LongOperator.DIVIDE && right instanceof Floating divisor) {
      double magnitude = Math.abs(divisor.number().doubleValue());
      boolean isPowerOfTwo = magnitude == Math.scalb(1.0, Math.getExponent(magnitude));
      factor = isPowerOfTwo ? new Floating(1 / divisor.number().doubleValue()) : null;
    }
    Scaled a = factor == null ? null : Scaled.of(left, machine.graph);
    Scaled b = factor == null ? null : Scaled.of(factor, machine.graph);
    if (a == null || b == null || magnitudeOf(a) * magnitudeOf(b) >= 0x1p53) {
      return null;
    }
    boolean isSquare = a.equals(b);
    boolean mayBeNegative =
        a.numerator().low() < 0
            || b.numerator().low() < 0
            || a.hasUnsureZero()
            || b.hasUnsureZero();
    return Scaled.of(
        machine.numbers.ofLongs(LongOperator.MULTIPLY, a.numerator(), b.numerator()),
        a.scale() + b.scale(),
        mayBeNegative && !isSquare);
  }

  private static double magnitudeOf(Scaled number) {
    return (double) Math.max(-number.numerator().low(), number.numerator().high());
  }

  /** As {@code dcmpl}, or as {@code dcmpg} if NaN is to give 1. */
  Value compare(Value left, Value right, Class<?> type, boolean isNanGreater) {
    if (!(left instanceof Floating && right instanceof Floating)) {
      Scaled[] both = Scaled.allOf(new Value[] {left, right}, machine.graph);
      Value exact =
          both != null
              ? new Numbers.Comparison(both[0].numerator(), both[1].numerator())
              : left instanceof Floating
                  ? withThreshold(right, left, true)
                  : withThreshold(left, right, false);
      if (exact != null) {
        return exact;
      }
    }
    Value[] operands = {withAnyZero(left), withAnyZero(right)};
    Value table =
        machine.tabulation.of(
            List.of("compare", type, isNanGreater),
            new Class<?>[] {type, type},
            int.class,
            operands,
            numbers -> {
              double a = ((Number) numbers[0]).doubleValue();
              double b = ((Number) numbers[1]).doubleValue();
              return a == b ? 0 : a < b || (!isNanGreater && !(a > b)) ? -1 : 1;
            });
    return table != null
        ? table
        : Machine.node(
            byCases(
                operands,
                each -> {
                  Value result = compare(each[0], each[1], type, isNanGreater);
                  return result instanceof Numbers.Comparison both
                      ? machine.numbers.sign(both.left(), both.right())
                      : result;
                }));
  }

  /** Doubles both sides, so that a threshold between two numerators is the odd number there. */
  private @Nullable Value withThreshold(Value unknown, Value threshold, boolean isReversed) {
    if (!(unknown instanceof Scaled scaled)
        || !(threshold instanceof Floating known)
        || Double.isNaN(known.number().doubleValue())) {
      return null;
    }
    double place =
        Math.max(
            -0x1p54, Math.min(0x1p54, Math.scalb(known.number().doubleValue(), scaled.scale())));
    Node limit = Node.of((long) Math.floor(place) + (long) Math.ceil(place));
    Node twice = machine.numbers.ofLongs(LongOperator.MULTIPLY, scaled.numerator(), Node.of(2));
    return isReversed ? new Numbers.Comparison(limit, twice) : new Numbers.Comparison(twice, limit);
  }

  /** For a use to which the sign of a zero does not matter. */
  private static Value withAnyZero(Value number) {
    return number instanceof Scaled scaled
        ? new Scaled(scaled.numerator(), scaled.scale(), false)
        : number;
  }

  Value convert(Value number, Class<?> from, Class<?> to) {
    if (to == double.class && number instanceof Node whole && !whole.isConstant()) {
      Scaled exact = Scaled.of(whole, 0, false);
      if (exact != null) {
        return exact;
      }
    }
    if (number instanceof Scaled scaled && (to == int.class || to == long.class)) {
      Node whole =
          machine.numbers.ofLongs(
              LongOperator.DIVIDE, scaled.numerator(), Node.of(1L << scaled.scale()));
      return to == long.class
          ? whole
          : machine.graph.functions.clamp(whole, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
    Value[] operands = {number};
    Value table =
        machine.tabulation.of(
            List.of(from, to),
            new Class<?>[] {from},
            to,
            operands,
            numbers ->
                cast(
                    numbers[0] instanceof Character letter ? (int) letter : (Number) numbers[0],
                    to));
    return table != null ? table : byCases(operands, each -> convert(each[0], from, to));
  }

  private static Object cast(Number number, Class<?> to) {
    if (to == double.class) {
      return number.doubleValue();
    }
    if (to == float.class) {
      return number.floatValue();
    }
    return Boxed.box(to == long.class ? number.longValue() : number.intValue(), to);
  }

  /** A method of Math on doubles that are exact; null if it is another, or they are not. */
  @Nullable Value function(String name, Value[] arguments) {
    Scaled[] all = Scaled.allOf(arguments, machine.graph);
    if (all == null) {
      return name.equals("min") || name.equals("max") ? extremeWithSentinel(name, arguments) : null;
    }
    Functions functions = machine.graph.functions;
    Node first = all[0].numerator();
    Node last = all[all.length - 1].numerator();
    int scale = all[0].scale();
    Node unit = Node.of(1L << scale);
    boolean isUnsure = all[0].hasUnsureZero() || all[all.length - 1].hasUnsureZero();
    return switch (name) {
      case "abs" -> new Scaled(functions.abs(first), scale, false);
      case "max" -> new Scaled(functions.max(first, last), scale, isUnsure);
      case "min" -> new Scaled(functions.min(first, last), scale, isUnsure);
      case "round" ->
          machine.numbers.floorDivide(
              functions.of(LongOperator.ADD, first, Node.of(unit.value() / 2)), unit);
      case "floor" -> Scaled.of(machine.numbers.floorDivide(first, unit), 0, isUnsure);
      case "ceil" ->
          Scaled.of(
              machine.numbers.floorDivide(
                  functions.of(LongOperator.ADD, first, Node.of(unit.value() - 1)), unit),
              0,
              isUnsure || first.low() < 0);
      case "pow" ->
          arguments[1].equals(new Floating(2.0))
              ? exactly(LongOperator.MULTIPLY, arguments[0], arguments[0])
              : null;
      case "compare" -> isUnsure ? null : machine.numbers.sign(first, last);
      default -> null;
    };
  }

  /** A running minimum often starts at infinity or at the largest double. */
  private @Nullable Value extremeWithSentinel(String name, Value[] arguments) {
    for (int i = 0; i < 2; i++) {
      if (arguments[i] instanceof Floating known
          && arguments[1 - i] instanceof Scaled
          && Math.abs(known.number().doubleValue()) >= 0x1p53) {
        return arguments[(known.number().doubleValue() > 0) == name.equals("max") ? i : 1 - i];
      }
    }
    Value byCases =
        byCases(arguments, each -> machine.calls.callStatic(Math.class, name, "(DD)D", each));
    return byCases == INEXACT ? null : byCases;
  }
}
