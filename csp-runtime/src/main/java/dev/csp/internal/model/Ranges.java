package dev.csp.internal.model;

import static dev.csp.internal.base.Interval.INFINITY;

import dev.csp.internal.base.Box;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/** Interval analysis of terms: an interval that holds every value. Not for several threads. */
public final class Ranges {
  private final IntToLongFunction lows;
  private final IntToLongFunction highs;
  private final Box box = new Box();
  private boolean overflowed;
  private boolean leftInt;

  /** Takes the bounds of each variable from the two functions. */
  public Ranges(IntToLongFunction lows, IntToLongFunction highs) {
    this.lows = lows;
    this.highs = highs;
  }

  /** Takes the bounds of each variable from its domain. */
  public static Ranges over(IntFunction<Domain> domains) {
    return new Ranges(
        variable -> domains.apply(variable).min(), variable -> domains.apply(variable).max());
  }

  /** Whether long arithmetic is exact for the term and everything in it. */
  public boolean fitsLong(Term term) {
    overflowed = false;
    return of(term).isFinite() && !overflowed;
  }

  /** Whether Java's int arithmetic is exact for the term and everything in it. */
  public boolean fitsInt(Term term) {
    leftInt = false;
    return of(term).fitsInt() && !leftInt;
  }

  public Interval of(Term term) {
    if (term instanceof Term.Variable variable) {
      int index = variable.index();
      return new Interval().set(lows.applyAsLong(index), highs.applyAsLong(index));
    }
    if (term instanceof Term.Constant constant) {
      leftInt |= constant.value() != (int) constant.value();
      return new Interval().set(constant.value(), constant.value());
    }
    if (term instanceof Term.HugeConstant huge) {
      overflowed = true;
      leftInt = true;
      long end = huge.value().signum() * INFINITY;
      return new Interval().set(end, end);
    }
    Interval[] operands = new Interval[term.operands().size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = of(term.operands().get(i));
    }
    if (term instanceof Term.Application application) {
      return apply(application.shape(), operands);
    }
    if (term instanceof Term.Aggregate aggregate
        && aggregate.aggregation() != Aggregation.ALL_DIFFERENT) {
      Interval result = operands[0];
      for (int i = 1; i < operands.length; i++) {
        result = apply(aggregate.aggregation().operator(), result, operands[i]);
      }
      return result;
    }
    return new Interval().set(0, 1);
  }

  private Interval apply(Shape shape, Interval... arguments) {
    box.start(-INFINITY, INFINITY);
    for (Interval argument : arguments) {
      box.between(argument.low(), argument.high());
    }
    shape.bound(box);
    overflowed |= !box.fitsLong();
    leftInt |= !box.fitsInt();
    return new Interval().set(box.result().low(), box.result().high());
  }
}
