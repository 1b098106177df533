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
record LexLess(int firstLength, int secondLength, boolean isStrict) implements Global {
  /** Whether it holds where the lists agree as far as both go. */
  boolean allowsTie() {
    return isStrict ? firstLength < secondLength : firstLength <= secondLength;
  }

  @Override
  public long value(long[] arguments) {
    return Arithmetic.truth(
        Arrays.compare(
                arguments, 0, firstLength, arguments, firstLength, firstLength + secondLength)
            < (isStrict ? 0 : 1));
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
