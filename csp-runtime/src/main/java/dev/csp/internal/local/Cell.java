package dev.csp.internal.local;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.LinearSum;
import java.util.function.ToLongFunction;

/**
 * One number in the graph of a model: a variable, a part of a definition, or the violation of a
 * constraint.
 */
final class Cell {
  /** How it gets its value. The sum is the constant plus the weighted arguments. */
  enum Kind {
    /** From a move. A fixed variable is one too. */
    DECISION,
    SUM,
    /** Whether the sum is at least 0. */
    NOT_NEGATIVE,
    ZERO,
    NOT_ZERO,
    /** The sum if it is positive, and else 0. */
    EXCESS,
    DISTANCE,
    /**
     * Whether its one argument equals the constant. Only a change from or to that value reaches it.
     */
    IS,
    IS_NOT,
    /**
     * Whether its two arguments are equal. Only a change from or to the other's value reaches it.
     */
    SAME,
    DIFFERENT,
    /** The member of its domain that is next to its argument. */
    NEAREST,
    /** From a list of values by its argument, where the constant is the first index. */
    LOOKUP,
    /** The argument that the first one picks, where the constant is the first index. */
    ELEMENT,
    /** How many arguments repeat an earlier one. The constant is their lowest value. */
    REPEATS,
    /** From a function of all arguments. */
    FUNCTION;

    boolean readsSum() {
      return compareTo(SUM) >= 0 && compareTo(DISTANCE) <= 0;
    }
  }

  private static final long[] NONE = {};

  final Kind kind;
  final int[] arguments;
  final long constant;

  /** Holds every value that it can have. */
  final Domain domain;

  /** The factors of a sum, or the values of a lookup. */
  long[] numbers = NONE;

  ToLongFunction<long[]> function = values -> 0;

  /** About what computing the function takes, in nanoseconds. */
  long functionWork;

  /** For a violation, the weight that makes a typical one count 1; else 0. */
  double weight;

  Cell(Kind kind, int[] arguments, long constant, Domain domain) {
    this.kind = kind;
    this.arguments = arguments;
    this.constant = constant;
    this.domain = domain;
  }

  static Cell of(Kind kind, LinearSum sum, Domain domain) {
    Cell cell = new Cell(kind, sum.variables(), sum.constant(), domain);
    cell.numbers = sum.coefficients();
    return cell;
  }
}
