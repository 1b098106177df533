package dev.csp.internal.kernels;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Interval;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@code long} that a stage of a {@link Sweep} computes, as an expression without a branch.
 * Building one folds constants, keeps a constant addend outermost, and finds a range that holds its
 * value. Cells of the same form are equal, so a stage computes them once.
 */
final class Cell {
  /** What a cell does. Those from {@link #ADD} on have two operands, and mean what Java's do. */
  enum Kind {
    CONSTANT,
    /** A cell of the {@link Script}, by its number. */
    NAMED,
    /** One of the registers of the {@link Frames}. */
    REGISTER,
    FRAME_WORD,
    DATA_WORD,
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
    SHIFT_UNSIGNED
  }

  static final Cell ZERO = of(0);
  static final Cell ONE = of(1);
  static final Cell ALL = of(-1);

  final Kind kind;
  final long number;
  final long low;
  final long high;
  private final @Nullable Cell left;
  private final @Nullable Cell right;
  private final int hash;

  private Cell(
      Kind kind, long number, @Nullable Cell left, @Nullable Cell right, long low, long high) {
    this.kind = kind;
    this.number = number;
    this.left = left;
    this.right = right;
    this.low = low;
    this.high = high;
    int operands = (left == null ? 0 : 8191 * left.hash) + (right == null ? 0 : 127 * right.hash);
    hash = 31 * (operands + Long.hashCode(number)) + kind.hashCode();
  }

  static Cell of(long value) {
    return new Cell(Kind.CONSTANT, value, null, null, value, value);
  }

  /** A {@link Kind#NAMED} cell or a register. */
  static Cell leaf(Kind kind, int number) {
    return new Cell(kind, number, null, null, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** The word at this place of the frames or of the data. */
  Cell read(Kind array) {
    return new Cell(array, 0, this, null, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  Cell left() {
    return requireNonNull(left);
  }

  Cell right() {
    return requireNonNull(right);
  }

  int operandCount() {
    return left == null ? 0 : right == null ? 1 : 2;
  }

  boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  boolean is(long value) {
    return isConstant() && number == value;
  }

  /** How far its range is from one value; infinite if that is more than a long holds. */
  long spread() {
    return high - low < 0 ? Long.MAX_VALUE : high - low;
  }

  /** The same cell, where the caller knows a range that holds it at every node, live or not. */
  Cell within(long least, long most) {
    long from = Math.max(low, least);
    long to = Math.min(high, most);
    if (from == to) {
      return of(from);
    }
    long offset = offset();
    return (offset != 0 && isModest(offset) && isModest(from) && isModest(to))
        ? core().within(from - offset, to - offset).plus(offset)
        : new Cell(kind, number, left, right, from, to);
  }

  /** The constant that is added last. */
  long offset() {
    return isConstant() ? number : (kind == Kind.ADD && right().isConstant()) ? right().number : 0;
  }

  /** The cell without its {@link #offset}. */
  Cell core() {
    return isConstant() ? ZERO : offset() == 0 ? this : left();
  }

  Cell plus(long value) {
    if (value == 0) {
      return this;
    }
    long offset = offset() + value;
    if (isConstant() || offset == 0) {
      return isConstant() ? of(offset) : core();
    }
    return core().sum(Kind.ADD, of(offset));
  }

  Cell plus(Cell other) {
    Cell a = core();
    Cell b = other.core();
    return (a.is(0) ? b : b.is(0) ? a : a.sum(Kind.ADD, b)).plus(offset() + other.offset());
  }

  Cell minus(Cell other) {
    Cell a = core();
    Cell b = other.core();
    return (b.is(0) ? a : a.equals(b) ? ZERO : a.sum(Kind.SUBTRACT, b))
        .plus(offset() - other.offset());
  }

  Cell negated() {
    return ZERO.minus(this);
  }

  Cell times(long factor) {
    if (factor == 0 || isConstant()) {
      return of(number * factor);
    }
    if (Math.abs(factor) == 1) {
      return factor == 1 ? this : negated();
    }
    return core().product(of(factor)).plus(offset() * factor);
  }

  Cell times(Cell other) {
    return other.isConstant()
        ? times(other.number)
        : isConstant() ? other.times(number) : product(other);
  }

  /** A quotient or a remainder, which is 0 for a zero divisor. */
  Cell divided(Kind division, Cell divisor) {
    if (isConstant() && divisor.isConstant()) {
      return of(
          division == Kind.DIVIDE
              ? Arithmetic.divide(number, divisor.number)
              : Arithmetic.modulo(number, divisor.number));
    }
    Cell isDefined = divisor.isNotZero();
    return divisor.is(0) ? ZERO : unbounded(division, divisor.or(isDefined.not())).and(isDefined);
  }

  Cell and(Cell other) {
    if (isConstant()) {
      return other.isConstant() ? of(number & other.number) : other.and(this);
    }
    if (other.is(0) || other.is(-1) || equals(other)) {
      return other.is(0) ? ZERO : this;
    }
    Cell both = unbounded(Kind.AND, other);
    both = low >= 0 ? both.within(0, high) : both;
    return other.low >= 0 ? both.within(0, other.high) : both;
  }

  Cell and(long bits) {
    return and(of(bits));
  }

  Cell or(Cell other) {
    if (isConstant()) {
      return other.isConstant() ? of(number | other.number) : other.or(this);
    }
    if (other.is(0) || other.is(-1) || equals(other)) {
      return other.is(-1) ? ALL : this;
    }
    Cell either = unbounded(Kind.OR, other);
    return (low >= 0 && other.low >= 0)
        ? either.within(0, Bits.range(0, Bits.highest(high | other.high)))
        : either;
  }

  Cell not() {
    return isConstant() ? of(~number) : new Cell(Kind.XOR, 0, this, ALL, ~high, ~low);
  }

  /** Like all shifts, it goes by the lowest six bits of the distance. */
  Cell shiftedUp(Cell distance) {
    if (is(0) || distance.is(0) || (isConstant() && distance.isConstant())) {
      return isConstant() ? of(number << distance.number) : this;
    }
    Cell shifted = unbounded(Kind.SHIFT_LEFT, distance);
    return (low >= 0 && distance.low >= 0 && distance.high < Long.numberOfLeadingZeros(high))
        ? shifted.within(0, high << distance.high)
        : shifted;
  }

  /** Zeros come in from above. */
  Cell shiftedDown(Cell distance) {
    if (is(0) || distance.is(0) || (isConstant() && distance.isConstant())) {
      return isConstant() ? of(number >>> distance.number) : this;
    }
    return unbounded(Kind.SHIFT_UNSIGNED, distance);
  }

  Cell rotatedDown(Cell distance) {
    return shiftedDown(distance).or(shiftedUp(distance.negated()));
  }

  /** Like all tests, it has all bits if it holds, and otherwise none. */
  Cell isNegative() {
    return (low >= 0 || high < 0)
        ? of(low >> 63)
        : new Cell(Kind.SHIFT_RIGHT, 0, this, of(63), -1, 0);
  }

  Cell isNotZero() {
    return (low > 0 || high < 0)
        ? ALL
        : low == 0 ? negated().isNegative() : or(negated()).isNegative();
  }

  /** For this and {@link #min} and {@link #max}, the difference must fit a long. */
  Cell isAtMost(Cell other) {
    return minus(other).plus(-1).isNegative();
  }

  Cell min(Cell other) {
    if (high <= other.low || other.high <= low) {
      return high <= other.low ? this : other;
    }
    return other.plus(shortOf(other)).within(Math.min(low, other.low), Math.min(high, other.high));
  }

  Cell max(Cell other) {
    if (high <= other.low || other.high <= low) {
      return high <= other.low ? other : this;
    }
    return minus(shortOf(other)).within(Math.max(low, other.low), Math.max(high, other.high));
  }

  /** The difference if it is negative, and otherwise 0. */
  private Cell shortOf(Cell other) {
    Cell difference = minus(other);
    return difference.and(difference.isNegative());
  }

  private Cell sum(Kind operation, Cell other) {
    if (!isModest(low) || !isModest(high) || !isModest(other.low) || !isModest(other.high)) {
      return unbounded(operation, other);
    }
    return operation == Kind.ADD
        ? new Cell(operation, 0, this, other, low + other.low, high + other.high)
        : new Cell(operation, 0, this, other, low - other.high, high - other.low);
  }

  private Cell product(Cell other) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (long a : new long[] {low, high}) {
      for (long b : new long[] {other.low, other.high}) {
        if (Math.multiplyHigh(a, b) != (a * b) >> 63) {
          return unbounded(Kind.MULTIPLY, other);
        }
        least = Math.min(least, a * b);
        most = Math.max(most, a * b);
      }
    }
    return new Cell(Kind.MULTIPLY, 0, this, other, least, most);
  }

  private Cell unbounded(Kind operation, Cell other) {
    return new Cell(operation, 0, this, other, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** Whether it can be added to another such number, or taken from it. */
  private static boolean isModest(long value) {
    return -Interval.INFINITY < value && value < Interval.INFINITY;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Cell that
            && hash == that.hash
            && kind == that.kind
            && number == that.number
            && Objects.equals(left, that.left)
            && Objects.equals(right, that.right));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
