package dev.csp.internal.lcg;

import dev.csp.internal.flat.interval.IntervalConstraint;
import dev.csp.internal.flat.interval.Intervals;
import dev.csp.internal.flat.interval.Truth;
import java.util.Arrays;

/**
 * {@code guard -> constraint}, for any constraint. The reason of each step is the present bounds of
 * all its variables.
 */
public final class IntervalPropagator extends ExplainingPropagator implements Intervals {
  private final long guard;
  private final IntervalConstraint constraint;

  public IntervalPropagator(PropagationEngine engine, long guard, IntervalConstraint constraint) {
    super(engine);
    this.guard = guard;
    this.constraint = constraint;
  }

  @Override
  protected int[] views() {
    int[] views = bothViews(constraint.scope());
    if (!trail.isTrue(guard)) {
      views = Arrays.copyOf(views, views.length + 1);
      views[views.length - 1] = BoundLiteral.view(guard);
    }
    return views;
  }

  @Override
  protected boolean propagate() {
    if (trail.isFalse(guard)) {
      return true;
    }
    engine.spend(constraint.work());
    Truth truth = constraint.truth(this);
    if (truth == Truth.TRUE
        || (truth == Truth.INCONCLUSIVE && (!trail.isTrue(guard) || constraint.deduce(this)))) {
      return true;
    }
    explainByBounds();
    return engine.concludeFromReason(BoundLiteral.not(guard));
  }

  @Override
  public long min(int variable) {
    return trail.min(variable);
  }

  @Override
  public long max(int variable) {
    return trail.max(variable);
  }

  @Override
  public boolean narrow(int variable, long low, long high) {
    if (Math.max(low, min(variable)) > Math.min(high, max(variable))) {
      return false;
    }
    if (low > min(variable) || high < max(variable)) {
      explainByBounds();
      engine.reason.add(guard);
      engine.concludeFromReason(BoundLiteral.atLeast(variable, low));
      engine.concludeFromReason(BoundLiteral.atMost(variable, high));
    }
    return true;
  }

  private void explainByBounds() {
    engine.reason.clear();
    for (int variable : constraint.scope()) {
      engine.reason.add(trail.lows[2 * variable]);
      engine.reason.add(trail.lows[2 * variable + 1]);
    }
  }
}
