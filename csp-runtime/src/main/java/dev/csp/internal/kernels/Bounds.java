package dev.csp.internal.kernels;

import dev.csp.internal.model.Operator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Interval arithmetic on cells. Narrower operands never give a wider result. */
record Bounds(Cell low, Cell high) {
  static Bounds of(Cell value) {
    return new Bounds(value, value);
  }

  static Bounds between(long low, long high) {
    return new Bounds(Cell.of(low), Cell.of(high));
  }

  boolean isExact() {
    return low.equals(high);
  }

  /** The least that the low end can be. */
  long least() {
    return low.low;
  }

  long most() {
    return high.high;
  }

  Bounds times(long factor) {
    return factor >= 0
        ? new Bounds(low.times(factor), high.times(factor))
        : new Bounds(high.times(factor), low.times(factor));
  }

  /** Each end times the same end of others. */
  Bounds timesEnds(Bounds other) {
    return new Bounds(low.times(other.low), high.times(other.high));
  }

  /** The bounds of a sum, once those of an addend have changed. */
  Bounds moved(Bounds from, Bounds to) {
    return new Bounds(low.plus(to.low.minus(from.low)), high.plus(to.high.minus(from.high)));
  }

  Bounds within(Bounds range) {
    return new Bounds(
        low.within(range.least(), range.most()), high.within(range.least(), range.most()));
  }

  /** Null for a quotient or a remainder whose operands are still open. */
  @Nullable Bounds apply(Operator operator, Bounds other) {
    return switch (operator) {
      case MIN -> new Bounds(low.min(other.low), high.min(other.high));
      case MAX -> new Bounds(low.max(other.low), high.max(other.high));
      case MULTIPLY -> times(other);
      case ABS -> magnitude();
      case SQUARE -> isExact() ? times(this) : magnitude().times(magnitude());
      case AT_MOST -> new Bounds(truth(high.isAtMost(other.low)), truth(low.isAtMost(other.high)));
      case EQUAL -> equalTo(other);
      case DIVIDE, MODULO ->
          (isExact() && other.isExact())
              ? of(
                  low.divided(
                      operator == Operator.DIVIDE ? Cell.Kind.DIVIDE : Cell.Kind.REMAINDER,
                      other.low))
              : null;
      default -> throw new IllegalArgumentException(operator + " is written with other operators");
    };
  }

  private Bounds equalTo(Bounds other) {
    if (isExact() && other.isExact()) {
      return of(low.minus(other.low).isNotZero().plus(1));
    }
    return new Bounds(Cell.ZERO, truth(low.isAtMost(other.high).and(other.low.isAtMost(high))));
  }

  private Bounds magnitude() {
    Cell most = high.max(low.negated());
    return isExact()
        ? of(most.within(0, Long.MAX_VALUE))
        : new Bounds(low.max(high.negated()).max(Cell.ZERO), most.within(0, Long.MAX_VALUE));
  }

  private Bounds times(Bounds other) {
    if ((least() >= 0 && other.least() >= 0) || (isExact() && other.isExact())) {
      return timesEnds(other);
    }
    Cell least = low.times(other.low);
    Cell most = least;
    for (Cell corner :
        List.of(low.times(other.high), high.times(other.low), high.times(other.high))) {
      least = least.min(corner);
      most = most.max(corner);
    }
    return new Bounds(least, most);
  }

  private static Cell truth(Cell test) {
    return test.and(1);
  }
}
