package dev.csp.internal.model;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Box;
import dev.csp.internal.base.Ends;
import dev.csp.internal.base.Exact;
import dev.csp.internal.base.Interval;
import dev.csp.internal.base.Narrowing;
import dev.csp.internal.base.Roots;
import java.math.BigInteger;

/** The shapes of a single operator, from which any expression can be put together at run time. */
public enum Operator implements Shape {
  NEGATE,
  ABS,
  SQUARE,
  NOT,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  MODULO,
  POWER,
  MIN,
  MAX,
  EQUAL,
  NOT_EQUAL,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  AND,
  OR;

  public boolean isUnary() {
    return compareTo(NOT) <= 0;
  }

  public boolean isComparison() {
    return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
  }

  public boolean givesTruth() {
    return isComparison() || this == NOT || this == AND || this == OR;
  }

  @Override
  public long value(long[] arguments) {
    long a = arguments[0];
    long b = isUnary() ? 0 : arguments[1];
    return switch (this) {
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      case SQUARE -> a * a;
      case NOT -> 1 - a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> Arithmetic.divide(a, b);
      case MODULO -> Arithmetic.modulo(a, b);
      case POWER -> Arithmetic.power(a, b);
      case MIN, AND -> Math.min(a, b);
      case MAX, OR -> Math.max(a, b);
      case EQUAL -> Arithmetic.truth(a == b);
      case NOT_EQUAL -> Arithmetic.truth(a != b);
      case LESS -> Arithmetic.truth(a < b);
      case AT_MOST -> Arithmetic.truth(a <= b);
      case GREATER -> Arithmetic.truth(a > b);
      case AT_LEAST -> Arithmetic.truth(a >= b);
    };
  }

  @Override
  public BigInteger exactValue(BigInteger[] arguments) {
    BigInteger a = arguments[0];
    BigInteger b = arguments[arguments.length - 1];
    return switch (this) {
      case NEGATE -> Exact.negate(a);
      case ABS -> Exact.abs(a);
      case SQUARE -> Exact.square(a);
      case NOT -> Exact.not(a);
      case ADD -> Exact.add(a, b);
      case SUBTRACT -> Exact.subtract(a, b);
      case MULTIPLY -> Exact.multiply(a, b);
      case DIVIDE -> Exact.divide(a, b);
      case MODULO -> Exact.modulo(a, b);
      case POWER -> Exact.power(a, b);
      case MIN -> Exact.min(a, b);
      case MAX -> Exact.max(a, b);
      case EQUAL -> Exact.equal(a, b);
      case NOT_EQUAL -> Exact.notEqual(a, b);
      case LESS -> Exact.less(a, b);
      case AT_MOST -> Exact.atMost(a, b);
      case GREATER -> Exact.greater(a, b);
      case AT_LEAST -> Exact.atLeast(a, b);
      case AND -> Exact.and(a, b);
      case OR -> Exact.or(a, b);
    };
  }

  @Override
  public void bound(Box box) {
    Interval a = box.argument(0);
    Interval b = isUnary() ? a : box.argument(1);
    Interval result = forward(box, a, b);
    if (box.narrows(result)) {
      backward(Narrowing.in(box), result, a, b);
    }
  }

  /** Sums are left out, since the engines take them apart. */
  @Override
  public boolean solve(int open, long[] arguments, long result, Roots roots) {
    if (this == MULTIPLY && arguments[1 - open] != 0) {
      roots.add(result / arguments[1 - open]);
      return true;
    }
    if (this == ABS || this == SQUARE) {
      long magnitude = this == ABS ? result : Ends.floorRoot(Math.max(0, result), 2);
      roots.add(magnitude);
      roots.add(-magnitude);
      return true;
    }
    return this == MULTIPLY && result != 0;
  }

  private Interval forward(Box box, Interval a, Interval b) {
    return switch (this) {
      case NEGATE -> box.negate(a);
      case ABS -> box.abs(a);
      case SQUARE -> box.square(a);
      case NOT -> box.not(a);
      case ADD -> box.add(a, b);
      case SUBTRACT -> box.subtract(a, b);
      case MULTIPLY -> box.multiply(a, b);
      case DIVIDE -> box.divide(a, b);
      case MODULO -> box.modulo(a, b);
      case POWER -> box.power(a, b);
      case MIN -> box.min(a, b);
      case MAX -> box.max(a, b);
      case EQUAL -> box.equal(a, b);
      case NOT_EQUAL -> box.notEqual(a, b);
      case LESS -> box.less(a, b);
      case AT_MOST -> box.atMost(a, b);
      case GREATER -> box.greater(a, b);
      case AT_LEAST -> box.atLeast(a, b);
      case AND -> box.and(a, b);
      case OR -> box.or(a, b);
    };
  }

  private void backward(Narrowing narrow, Interval result, Interval a, Interval b) {
    switch (this) {
      case NEGATE -> narrow.negate(result, a);
      case ABS -> narrow.abs(result, a);
      case SQUARE -> narrow.square(result, a);
      case NOT -> narrow.not(result, a);
      case ADD -> narrow.add(result, a, b);
      case SUBTRACT -> narrow.subtract(result, a, b);
      case MULTIPLY -> narrow.multiply(result, a, b);
      case DIVIDE -> narrow.divide(result, a, b);
      case MODULO -> narrow.modulo(result, a, b);
      case POWER -> narrow.power(result, a, b);
      case MIN -> narrow.min(result, a, b);
      case MAX -> narrow.max(result, a, b);
      case EQUAL -> narrow.equal(result, a, b);
      case NOT_EQUAL -> narrow.notEqual(result, a, b);
      case LESS -> narrow.less(result, a, b);
      case AT_MOST -> narrow.atMost(result, a, b);
      case GREATER -> narrow.greater(result, a, b);
      case AT_LEAST -> narrow.atLeast(result, a, b);
      case AND -> narrow.and(result, a, b);
      case OR -> narrow.or(result, a, b);
    }
  }
}
