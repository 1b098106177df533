package dev.csp.internal.flat;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;

/** No two arguments are equal. */
public record AllDifferent(int length) implements Global {
  @Override
  public Term on(List<Term> arguments) {
    return Aggregation.ALL_DIFFERENT.of(arguments);
  }

  @Override
  public long value(long[] arguments) {
    return Arithmetic.truth(Arrays.stream(arguments, 0, length).distinct().count() == length);
  }

  @Override
  public Term decompose(List<Term> arguments) {
    return Aggregation.ALL.of(Forms.pairsOf(arguments));
  }

  @Override
  public Term negation(List<Term> arguments) {
    return decompose(arguments).not();
  }
}
