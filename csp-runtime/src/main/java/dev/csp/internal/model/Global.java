package dev.csp.internal.model;

import dev.csp.internal.base.Box;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A constraint on a list that has a propagator of its own. Where that does not apply, as under
 * {@code or}, it is an ordinary shape, or is replaced by its decomposition.
 */
public interface Global extends Shape {
  /** The same value in terms of operators and aggregates only. */
  Term decompose(List<Term> arguments);

  /**
   * The same again, in a form whose bounds interval arithmetic narrows well as variables are fixed.
   */
  default Term forIntervals(List<Term> arguments) {
    return decompose(arguments);
  }

  /** A term that says that the constraint fails; null if none propagates better than a check. */
  default @Nullable Term negation(List<Term> arguments) {
    return null;
  }

  /**
   * For local search: how far some arguments are from satisfying a constraint. It is 0 just where
   * they do.
   */
  default long violation(long[] arguments) {
    return 1 - value(arguments);
  }

  /** About how many steps {@link #value} and {@link #violation} take. */
  default long stepsOfValue(int arity) {
    return arity;
  }

  /** Whether it is a constraint, and not a function with a number as its value. */
  default boolean givesTruth() {
    return true;
  }

  @Override
  default BigInteger exactValue(BigInteger[] arguments) {
    return Evaluation.exact(decompose(Stream.of(arguments).map(Term::constant).toList()));
  }

  @Override
  default void bound(Box box) {
    box.narrows(box.between(0, 1));
  }
}
