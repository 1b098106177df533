package dev.csp.internal.model;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A constraint that can judge some assignments before they are complete, and says which arguments
 * it looked at (Boyapati, Khurshid and Marinov, <i>Korat</i>, 2002).
 */
public interface Inspection extends Shape {
  /** What is known of the constraint. */
  enum Verdict {
    HOLDS,
    FAILS,
    OPEN
  }

  /**
   * A verdict, which any assignment that agrees on the arguments that were read would get too.
   *
   * @param wanted the open argument that it would read next; -1 if there is none
   */
  record Result(Verdict verdict, BitSet read, int wanted) {}

  /** The values of the arguments that are not fixed may be any in their domains. */
  Result inspect(long[] arguments, BitSet fixed);

  /** The inspection that a constraint applies to plain variables and numbers; else null. */
  static @Nullable Inspection of(Term constraint) {
    return constraint instanceof Term.Application application
            && application.shape() instanceof Inspection inspection
            && constraint.operands().stream().allMatch(operand -> operand.operands().isEmpty())
        ? inspection
        : null;
  }

  /** For each operand, its variable, or -1 for a number. */
  static int[] variablesOf(Term constraint) {
    return constraint.operands().stream()
        .mapToInt(operand -> operand instanceof Term.Variable variable ? variable.index() : -1)
        .toArray();
  }

  /** For each operand, its number, or 0 for a variable. */
  static long[] numbersOf(Term constraint) {
    return constraint.operands().stream()
        .mapToLong(operand -> operand.isConstant() ? Data.valueOf(operand) : 0)
        .toArray();
  }
}
