package dev.csp.internal.lift.standin;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The sums, extremes and statistics of guarded elements. */
final class Reductions {
  private Reductions() {}

  /** An Optional, an OptionalInt or their like. */
  static Object optional(boolean isPresent, Object value, Class<?> type) {
    if (type == OptionalInt.class) {
      return isPresent ? OptionalInt.of((Integer) value) : OptionalInt.empty();
    }
    if (type == OptionalLong.class) {
      return isPresent ? OptionalLong.of((Long) value) : OptionalLong.empty();
    }
    if (type == OptionalDouble.class) {
      return isPresent ? OptionalDouble.of((Double) value) : OptionalDouble.empty();
    }
    return isPresent ? Optional.of(value) : Optional.empty();
  }

  static Object sum(Pipeline numbers, Class<?> type) {
    if (type == double.class) {
      return sumOfDoubles(numbers.toList());
    }
    long[] sum = {0};
    numbers.each(number -> sum[0] += ((Number) number).longValue());
    return type == int.class ? (Object) (int) sum[0] : (Object) sum[0];
  }

  /** The JDK compensates for rounding, which makes no difference where there is none. */
  private static double sumOfDoubles(GuardedList numbers) {
    boolean areExact = true;
    for (int slot = numbers.slots.first(); slot < numbers.slots.end(); slot++) {
      areExact &= Unknowns.isExact((Double) numbers.slots.get(slot));
    }
    double sum = 0;
    for (Object number : areExact ? numbers : List.of()) {
      sum += (Double) number;
    }
    return areExact && Unknowns.isExact(sum)
        ? sum
        : ((DoubleSummaryStatistics) statistics(numbers, DoubleSummaryStatistics.class)).getSum();
  }

  static OptionalDouble average(GuardedList numbers) {
    if (numbers.isEmpty()) {
      return OptionalDouble.empty();
    }
    Pipeline all = Pipeline.over(numbers);
    boolean areDoubles = numbers.slots.get(numbers.slots.first()) instanceof Double;
    return OptionalDouble.of(
        ((Number) sum(all, areDoubles ? double.class : long.class)).doubleValue() / numbers.size());
  }

  static Object statistics(GuardedList numbers, Class<?> type) {
    Object statistics =
        type == IntSummaryStatistics.class
            ? new IntSummaryStatistics()
            : type == LongSummaryStatistics.class
                ? new LongSummaryStatistics()
                : new DoubleSummaryStatistics();
    for (Object number : numbers) {
      if (statistics instanceof IntSummaryStatistics ofInts) {
        ofInts.accept((Integer) number);
      } else if (statistics instanceof LongSummaryStatistics ofLongs) {
        ofLongs.accept(((Number) number).longValue());
      } else {
        ((DoubleSummaryStatistics) statistics).accept((Double) number);
      }
    }
    return statistics;
  }

  /**
   * The first of the largest or the smallest elements, as an Optional or its like.
   *
   * @param sign 1 for the largest, and -1 for the smallest
   */
  static Object extreme(
      GuardedList elements, @Nullable Comparator<Object> comparator, int sign, Class<?> optional) {
    if (elements.slots.end() == elements.slots.first()) {
      return optional(false, Unknowns.unset(), optional);
    }
    Object sample = elements.slots.get(elements.slots.first());
    boolean isWhole = sample instanceof Integer || sample instanceof Long;
    if (comparator == null && Unknowns.isKnown(isWhole) && isWhole) {
      long best = extremeNumber(elements, sign);
      return optional(
          !elements.isEmpty(),
          sample instanceof Integer ? (Object) (int) best : (Object) best,
          optional);
    }
    Object best = Unknowns.unset();
    boolean hasAny = false;
    for (Object element : elements) {
      if (hasAny && optional == OptionalDouble.class) {
        best =
            sign > 0
                ? Math.max((Double) best, (Double) element)
                : Math.min((Double) best, (Double) element);
      } else if (!hasAny
          || (sign > 0
              ? Sorting.compare(comparator, best, element) < 0
              : Sorting.compare(comparator, best, element) > 0)) {
        best = element;
      }
      hasAny = true;
    }
    return optional(hasAny, best, optional);
  }

  /** It starts from the worst that any element can be, which keeps the bounds tight. */
  private static long extremeNumber(GuardedList numbers, int sign) {
    long best = sign > 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
    for (int slot = numbers.slots.first(); slot < numbers.slots.end(); slot++) {
      if (!Unknowns.isKnown(numbers.slots.has(slot)) || numbers.slots.has(slot)) {
        long number =
            numbers.slots.has(slot)
                ? ((Number) numbers.slots.get(slot)).longValue()
                : Unknowns.unsetInt();
        best =
            sign > 0
                ? Math.min(best, Unknowns.lowest(number))
                : Math.max(best, Unknowns.highest(number));
      }
    }
    for (Object element : numbers) {
      long number = ((Number) element).longValue();
      best = sign > 0 ? Math.max(best, number) : Math.min(best, number);
    }
    return best;
  }
}
