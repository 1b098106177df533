package dev.csp.internal.lift.term;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Box;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Shape;
import java.math.BigInteger;

/** An operator of Java on longs, for where a term of exact arithmetic would not mean the same. */
public enum LongOperator implements Shape {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  AND,
  OR,
  XOR,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  SHIFT_RIGHT_UNSIGNED,
  COMPARE,
  BIT_COUNT,
  TO_INT;

  /** A zero divisor gives 0. An operator with one operand ignores the second. */
  public long apply(long a, long b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> Arithmetic.divide(a, b);
      case REMAINDER -> Arithmetic.modulo(a, b);
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> a >> b;
      case SHIFT_RIGHT_UNSIGNED -> a >>> b;
      case COMPARE -> Long.compare(a, b);
      case BIT_COUNT -> Long.bitCount(a);
      case TO_INT -> (int) a;
    };
  }

  /** The range of its values, given those of its operands. */
  Domain range(long lowA, long highA, long lowB, long highB) {
    boolean areNatural = lowA >= 0 && lowB >= 0;
    Domain any = Domain.range(Long.MIN_VALUE, Long.MAX_VALUE);
    long bits = Math.max(Math.max(highA, highB), Math.max(~lowA, ~lowB));
    long ones = bits == 0 ? 0 : -1L >>> Long.numberOfLeadingZeros(bits);
    return switch (this) {
      case COMPARE -> Domain.range(-1, 1);
      case BIT_COUNT -> Domain.range(0, Long.SIZE);
      case TO_INT ->
          lowA == (int) lowA && highA == (int) highA
              ? Domain.range(lowA, highA)
              : Domain.range(Integer.MIN_VALUE, Integer.MAX_VALUE);
      case AND ->
          lowA >= 0 || lowB >= 0
              ? Domain.range(0, Math.min(lowA >= 0 ? highA : highB, lowB >= 0 ? highB : highA))
              : Domain.range(~ones, ones);
      case OR, XOR -> Domain.range(areNatural ? 0 : ~ones, ones);
      case SHIFT_RIGHT -> Domain.range(Math.min(lowA, 0), Math.max(highA, 0));
      case SHIFT_RIGHT_UNSIGNED -> lowA >= 0 ? Domain.range(0, highA) : any;
      case REMAINDER -> {
        long most = Math.max(highB - 1, ~lowB);
        yield lowB == 0 && highB == 0
            ? Domain.range(0, 0)
            : Domain.range(-Math.max(most, 0), Math.max(most, 0));
      }
      default -> any;
    };
  }

  @Override
  public long value(long[] arguments) {
    return apply(arguments[0], arguments[1]);
  }

  @Override
  public BigInteger exactValue(BigInteger[] arguments) {
    return BigInteger.valueOf(apply(arguments[0].longValue(), arguments[1].longValue()));
  }

  @Override
  public void bound(Box box) {
    Interval a = box.argument(0);
    Interval b = box.argument(1);
    if (a.isFinite() && b.isFinite() && a.low() == a.high() && b.low() == b.high()) {
      long value = apply(a.low(), b.low());
      box.narrows(box.between(value, value));
    } else {
      Domain range = range(lowOf(a), highOf(a), lowOf(b), highOf(b));
      box.narrows(box.between(range.min(), range.max()));
    }
  }

  private static long lowOf(Interval interval) {
    return interval.isFinite() ? interval.low() : Long.MIN_VALUE;
  }

  private static long highOf(Interval interval) {
    return interval.isFinite() ? interval.high() : Long.MAX_VALUE;
  }
}
