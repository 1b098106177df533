package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;
import java.util.stream.IntStream;

/**
 * {@code guard -> sum(coefficient[i] * view[i]) <= total}, with positive coefficients and no
 * overflow. Bounds consistent. It explains only when asked, and spends what the sum has to spare on
 * weaker causes.
 */
public final class LinearInequality extends ExplainingPropagator implements Reason {
  private static final int GUARD = -1;

  private final long guard;
  private final int[] views;
  private final long[] coefficients;
  private final long total;

  /** The views are of different variables. */
  public LinearInequality(
      PropagationEngine engine, long guard, int[] views, long[] coefficients, long total) {
    super(engine);
    this.guard = guard;
    this.views = views;
    this.coefficients = coefficients;
    this.total = total;
  }

  @Override
  protected IntStream views() {
    return IntStream.concat(
        IntStream.of(views),
        trail.isTrue(guard) ? IntStream.empty() : IntStream.of(BoundLiteral.view(guard)));
  }

  @Override
  protected boolean propagate() {
    if (trail.isFalse(guard)) {
      return true;
    }
    engine.spend(10 + 3L * views.length);
    long slack = total;
    for (int i = 0; i < views.length; i++) {
      slack -= coefficients[i] * trail.low(views[i]);
    }
    if (slack < 0) {
      return trail.set(BoundLiteral.not(guard), this, GUARD);
    }
    for (int i = 0; i < views.length && trail.isTrue(guard); i++) {
      long low = trail.low(views[i]);
      if (coefficients[i] * (-trail.low(views[i] ^ 1) - low) > slack) {
        engine.conclude(BoundLiteral.of(views[i] ^ 1, -low - slack / coefficients[i]), this, i);
      }
    }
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
    causes.size = from;
    for (int i = 0; i < views.length; i++) {
      long cause = causes.items[from + i];
      int since = i == hint ? Trail.NO_EVENT : trail.eventOf(cause);
      while (!trail.isAtRoot(since) && coefficients[i] * (cause - trail.befores[since]) <= spare) {
        spare -= coefficients[i] * (cause - trail.befores[since]);
        cause = trail.befores[since];
        since = trail.previous[since];
      }
      if (!trail.isAtRoot(since)) {
        causes.add(cause);
      }
    }
  }
}
