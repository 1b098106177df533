package dev.csp.internal.constraints.lex;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.propagation.GlobalPropagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;

/**
 * One list comes before another. Only the first place that is not yet equal is narrowed, strictly
 * if the rest cannot come before; that is arc consistent for different variables (Frisch and
 * others, 2002).
 */
final class LexLessPropagator extends GlobalPropagator {
  private final int second;
  private final int length;
  private final boolean mayTie;

  LexLessPropagator(LexLess order, int[] arguments) {
    super(order, arguments, HOLDS, Wake.ON_CHANGE);
    second = order.firstLength();
    length = Math.min(order.firstLength(), order.secondLength());
    mayTie = order.allowsTie();
  }

  @Override
  public boolean filter(Store store, Workspace workspace) {
    int place = 0;
    while (place < length && areEqual(store, arguments[place], arguments[second + place])) {
      place++;
    }
    if (place == length) {
      return mayTie;
    }
    int x = arguments[place];
    int y = arguments[second + place];
    int gap = canComeBefore(store, place + 1) ? 0 : 1;
    return store.restrict(x, -Interval.INFINITY, store.max(y) - gap)
        && store.restrict(y, store.min(x) + gap, Interval.INFINITY);
  }

  private static boolean areEqual(Store store, int x, int y) {
    return x == y || (store.isFixed(x) && store.isFixed(y) && store.min(x) == store.min(y));
  }

  private boolean canComeBefore(Store store, int from) {
    for (int place = from; place < length; place++) {
      long room = store.max(arguments[second + place]) - store.min(arguments[place]);
      if (room != 0) {
        return room > 0;
      }
    }
    return mayTie;
  }
}
