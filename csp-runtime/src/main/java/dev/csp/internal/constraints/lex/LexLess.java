package dev.csp.internal.constraints.lex;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.Arrays;
import java.util.List;

/**
 * The first list comes before the second in a dictionary, or unless it is strict they are equal.
 * The arguments are both lists.
 */
public record LexLess(int firstLength, int secondLength, boolean isStrict) implements Global {
  /** The weights of more places would not leave a sum room in a long. */
  private static final int MAX_WEIGHTED_PLACES = 56;

  /** Whether it holds where the lists agree as far as both go. */
  public boolean allowsTie() {
    return isStrict ? firstLength < secondLength : firstLength <= secondLength;
  }

  @Override
  public long value(long[] arguments) {
    return Arithmetic.truth(
        Arrays.compare(
                arguments, 0, firstLength, arguments, firstLength, firstLength + secondLength)
            < (isStrict ? 0 : 1));
  }

  /** The sign of each difference weighs more than all later ones together. */
  @Override
  public Term forIntervals(List<Term> arguments) {
    int length = Math.min(firstLength, secondLength);
    if (length > MAX_WEIGHTED_PLACES) {
      return decompose(arguments);
    }
    Terms signs = new Terms();
    for (int i = 0; i < length; i++) {
      Term difference = arguments.get(i).minus(arguments.get(firstLength + i));
      Term sign = Terms.of(Terms.of(difference, Term.constant(1)).min(), Term.constant(-1)).max();
      signs.add(Term.constant(1L << (length - 1 - i)).times(sign));
    }
    return signs.sum().atMost(Term.constant(allowsTie() ? 0 : -1));
  }

  @Override
  public Term decompose(List<Term> arguments) {
    Terms ways = new Terms();
    Terms equalSoFar = new Terms();
    for (int i = 0; i < Math.min(firstLength, secondLength); i++) {
      ways.add(
          Terms.of(equalSoFar.all(), arguments.get(i).lessThan(arguments.get(firstLength + i)))
              .all());
      equalSoFar.add(arguments.get(i).equalTo(arguments.get(firstLength + i)));
    }
    ways.add(allowsTie() ? equalSoFar.all() : Term.truth(false));
    return ways.any();
  }
}
