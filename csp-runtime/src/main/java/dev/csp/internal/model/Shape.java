package dev.csp.internal.model;

import dev.csp.internal.base.Box;
import dev.csp.internal.base.Roots;
import java.math.BigInteger;
import java.util.List;

/**
 * An expression with its variables and constants taken out as arguments. One shape serves every
 * constraint of its form. A truth value is 0 or 1.
 */
public interface Shape {
  /** The equation that {@link #solve} solves. */
  enum Equation {
    /** The shape's value equals the given result. */
    VALUE,
    /** The shape is {@code left = right}, and holds at the roots only. */
    HOLDS_AT_ROOTS,
    /** The shape is {@code left != right}, and fails at the roots only. */
    FAILS_AT_ROOTS
  }

  /** The value in long arithmetic, which is right wherever {@link Box#fitsLong} says so. */
  long value(long[] arguments);

  /** The value for arguments of any size. */
  BigInteger exactValue(BigInteger[] arguments);

  /** Narrows the box's result and arguments, and loses no point at which they agree. */
  void bound(Box box);

  /** The term that applies it to some arguments; a constant if they all are. */
  default Term on(List<Term> arguments) {
    return Evaluation.folded(new Term.Application(this, List.copyOf(arguments)));
  }

  /** Whether {@link #bound} can ever narrow an argument or decide the result. */
  default boolean hasBoundsRule() {
    return true;
  }

  default Equation equation() {
    return Equation.VALUE;
  }

  /**
   * Solves the equation for one argument, given the others. Wrong roots may be added too, since the
   * caller tries each.
   *
   * @return whether {@code roots} now holds every root
   */
  default boolean solve(int open, long[] arguments, long result, Roots roots) {
    return false;
  }
}
