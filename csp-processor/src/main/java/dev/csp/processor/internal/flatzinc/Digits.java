package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.model.WideValues;

/** A wide value as two variables of 32 bits, in the form of {@link WideValues}. */
final class Digits {
  private Digits() {}

  static Term valueOf(int high, int low) {
    return Term.constant(WideValues.BASE)
        .times(new Term.Variable(high))
        .plus(new Term.Variable(low));
  }

  /** The high digits of some values. Where those have no bound, neither have the digits. */
  static Domain highOf(Domain values) {
    return Domain.range(
        values.min() <= -Interval.INFINITY
            ? Long.MIN_VALUE
            : WideValues.highOf(Math.min(values.min(), Interval.INFINITY)),
        values.max() >= Interval.INFINITY
            ? Long.MAX_VALUE
            : WideValues.highOf(Math.max(values.max(), -Interval.INFINITY)));
  }

  /** A wide range is stated as inequalities, which need no variable for the value. */
  static Term within(Term value, Domain set) {
    if (Widths.fitsInt(set) || set.ends().length > 2 || isHuge(set.min()) || isHuge(set.max())) {
      return value.in(set);
    }
    Terms ends = new Terms();
    if (set.min() > Long.MIN_VALUE) {
      ends.add(value.atLeast(Term.constant(set.min())));
    }
    if (set.max() < Long.MAX_VALUE) {
      ends.add(value.atMost(Term.constant(set.max())));
    }
    return ends.all();
  }

  /** Whether an end is too large for a constant, and yet a bound. */
  private static boolean isHuge(long end) {
    return end != Long.MIN_VALUE && end != Long.MAX_VALUE && Math.abs(end) >= Interval.INFINITY;
  }
}
