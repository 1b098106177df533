package dev.csp.internal.portfolio;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Deals out turns so that each taker gets work in proportion to its share (stride scheduling). */
final class Turns<T extends Enum<T>> {
  /** For each taker, its work so far, each turn divided by the share that it then had. */
  private final Map<T, Double> clocks;

  private T current;
  private double share = 1;
  private long start;
  private long end;

  Turns(T first, long length) {
    clocks = new EnumMap<>(first.getDeclaringClass());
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

  /** Gives the next turn to whoever is furthest behind. A taker without a share saves none up. */
  void deal(ToDoubleFunction<T> shares, long work, long length) {
    double now = clocks.getOrDefault(current, 0.0);
    clocks.put(current, now + (double) (work - start) / share);
    for (T taker : current.getDeclaringClass().getEnumConstants()) {
      clocks.merge(taker, now, Math::max);
    }
    for (T taker : current.getDeclaringClass().getEnumConstants()) {
      if (shares.applyAsDouble(taker) > 0
          && (shares.applyAsDouble(current) == 0
              || clocks.getOrDefault(taker, now) < clocks.getOrDefault(current, now))) {
        current = taker;
      }
    }
    share = shares.applyAsDouble(current);
    start = work;
    end = work + length;
  }
}
