package dev.csp.internal.portfolio;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Deals out turns so that each taker gets work in proportion to its share. All work earns each
 * taker its part as credit, so a share that has risen counts at once.
 */
final class Turns<T extends Enum<T>> {
  private final Map<T, Double> credits;
  private T current;
  private long start;
  private long end;

  Turns(T first, long length) {
    credits = new EnumMap<>(first.getDeclaringClass());
    current = first;
    end = length;
  }

  T current() {
    return current;
  }

  /** Takes the work of all takers together. */
  boolean isOver(long work) {
    return work >= end;
  }

  /** Gives the next turn to whoever has the most credit. A taker without a share saves none up. */
  void deal(ToDoubleFunction<T> shares, long work, long length) {
    T[] takers = current.getDeclaringClass().getEnumConstants();
    double total = 0;
    for (T taker : takers) {
      total += shares.applyAsDouble(taker);
    }
    double spent = (double) (work - start);
    credits.merge(current, -spent, Double::sum);
    double most = Double.NEGATIVE_INFINITY;
    for (T taker : takers) {
      double share = shares.applyAsDouble(taker);
      double credit = share == 0 ? 0 : credits.getOrDefault(taker, 0.0) + spent * share / total;
      credits.put(taker, credit);
      if (share > 0 && credit > most) {
        most = credit;
        current = taker;
      }
    }
    start = work;
    end = work + length;
  }
}
