package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;
import dev.csp.internal.flat.LinearSum;
import java.util.Arrays;

/**
 * {@code guard -> sum(coefficient[i] * view[i]) <= total}, with positive coefficients and no
 * overflow. Bounds consistent. It explains only when asked, and spends what the sum has to spare on
 * weaker causes.
 */
public final class LinearInequality extends ExplainingPropagator implements Reason {
  private static final int GUARD = -1;

  /** A longer sum waits, since each push of a bound by it has a long explanation. */
  private static final int MAX_CHEAP_LENGTH = 8;

  private final long guard;

  // The terms, by falling range at the root.
  final int[] views;
  final long[] coefficients;
  private final long[] ranges;
  final long total;

  /** Where {@link LinearSums} keeps the total less the least value of the sum. */
  private LongList slacks = new LongList();

  private int slackAt;

  /** At the root: {@code guard -> sum <= 0}. */
  public static LinearInequality of(PropagationEngine engine, long guard, LinearSum sum) {
    int[] views = new int[sum.length()];
    long[] weights = new long[views.length];
    for (int i = 0; i < views.length; i++) {
      views[i] = BoundLiteral.viewOf(sum.variables()[i], sum.coefficients()[i]);
      weights[i] = Math.abs(sum.coefficients()[i]);
    }
    return new LinearInequality(engine, guard, views, weights, -sum.constant());
  }

  private LinearInequality(
      PropagationEngine engine, long guard, int[] views, long[] coefficients, long total) {
    super(engine);
    this.guard = guard;
    this.total = total;
    this.views = new int[views.length];
    this.coefficients = new long[views.length];
    ranges = new long[views.length];
    long[] unsorted = new long[views.length];
    Integer[] order = new Integer[views.length];
    for (int i = 0; i < views.length; i++) {
      unsorted[i] = coefficients[i] * (-trail.low(views[i] ^ 1) - trail.low(views[i]));
      order[i] = i;
    }
    Arrays.sort(order, (a, b) -> Long.compare(unsorted[b], unsorted[a]));
    for (int i = 0; i < views.length; i++) {
      this.views[i] = views[order[i]];
      this.coefficients[i] = coefficients[order[i]];
      ranges[i] = unsorted[order[i]];
    }
  }

  private LinearInequality(PropagationEngine engine, int length, long total) {
    super(engine);
    guard = BoundLiteral.TRUE;
    views = new int[length];
    coefficients = new long[length];
    ranges = new long[length];
    this.total = total;
  }

  /**
   * Propagates {@code sum(weight * variable) <= total} at this node only, and returns false on a
   * conflict. The variables differ, and the magnitudes add up to less than 2^62.
   */
  public static boolean propagateOnce(
      PropagationEngine engine, int[] variables, long[] weights, long total) {
    int length = 0;
    for (long weight : weights) {
      length += weight == 0 ? 0 : 1;
    }
    LinearInequality once = new LinearInequality(engine, length, total);
    long slack = total;
    for (int i = 0, term = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        once.views[term] = BoundLiteral.viewOf(variables[i], weights[i]);
        once.coefficients[term] = Math.abs(weights[i]);
        slack -= once.coefficients[term] * engine.trail.low(once.views[term++]);
      }
    }
    Arrays.fill(once.ranges, Long.MAX_VALUE);
    return once.propagateWith(slack);
  }

  long widestRange() {
    return ranges.length == 0 ? 0 : ranges[0];
  }

  void keepSlackIn(LongList all, int at) {
    slacks = all;
    slackAt = at;
  }

  /** Is told of a slack below its widest range. Until its guard holds, only a failure matters. */
  void wakeAt(long slack) {
    if (trail.isTrue(guard) || (slack < 0 && !trail.isFalse(guard))) {
      engine.enqueue(this);
    }
  }

  @Override
  protected int[] views() {
    return trail.isTrue(guard) ? new int[0] : new int[] {BoundLiteral.view(guard)};
  }

  @Override
  protected Priority priority() {
    return views.length > MAX_CHEAP_LENGTH ? Priority.COSTLY : Priority.CHEAP;
  }

  @Override
  protected boolean propagate() {
    return propagateWith(slacks.items[slackAt]);
  }

  private boolean propagateWith(long slack) {
    if (slack < 0) {
      return trail.set(BoundLiteral.not(guard), this, GUARD);
    }
    int end = trail.isTrue(guard) ? views.length : 0;
    int i = 0;
    for (; i < end && ranges[i] > slack; i++) {
      long low = trail.low(views[i]);
      if (coefficients[i] * (-trail.low(views[i] ^ 1) - low) > slack) {
        engine.conclude(BoundLiteral.of(views[i] ^ 1, -low - slack / coefficients[i]), this, i);
      }
    }
    engine.spend(10 + 3L * i);
    return true;
  }

  @Override
  public void explain(long literal, long hint, int event, LongList causes) {
    if (hint != GUARD) {
      causes.add(guard);
    }
    int from = causes.size;
    long spare = -total - 1;
    for (int i = 0; i < views.length; i++) {
      causes.add(i == hint ? BoundLiteral.not(literal) : trail.lowBefore(views[i], event));
      spare += coefficients[i] * BoundLiteral.bound(causes.items[from + i]);
    }
    engine.spend(8L * views.length);
    // The narrowest terms go first, since the spare then drops the most of them.
    for (int i = views.length - 1; i >= 0; i--) {
      long cause = causes.items[from + i];
      int since = i == hint ? Trail.NO_EVENT : trail.eventOf(cause);
      while (!trail.isAtRoot(since) && coefficients[i] * (cause - trail.befores[since]) <= spare) {
        spare -= coefficients[i] * (cause - trail.befores[since]);
        cause = trail.befores[since];
        since = trail.previous[since];
      }
      causes.items[from + i] = trail.isAtRoot(since) ? causes.items[--causes.size] : cause;
    }
  }
}
