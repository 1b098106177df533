package dev.csp.internal.flat;

import dev.csp.internal.base.Box;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** The largest or the smallest of one or more arguments. */
public record Extremum(int length, boolean isMaximum) implements Global {
  @Override
  public Term on(List<Term> arguments) {
    return (isMaximum ? Aggregation.MAX : Aggregation.MIN).of(arguments);
  }

  @Override
  public boolean givesTruth() {
    return false;
  }

  @Override
  public long value(long[] arguments) {
    LongStream values = Arrays.stream(arguments, 0, length);
    return (isMaximum ? values.max() : values.min()).orElseThrow();
  }

  /** Every engine has a form for it, as it must for any operator. */
  @Override
  public Term decompose(List<Term> arguments) {
    return on(arguments);
  }

  @Override
  public void bound(Box box) {
    Interval result = box.argument(0);
    for (int i = 1; i < length; i++) {
      result = isMaximum ? box.max(result, box.argument(i)) : box.min(result, box.argument(i));
    }
    box.narrows(result);
  }
}
