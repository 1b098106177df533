package dev.csp.internal.lcg;

import dev.csp.internal.flat.interval.IntervalConstraint;
import dev.csp.internal.flat.interval.Intervals;
import dev.csp.internal.flat.interval.Truth;
import java.util.stream.IntStream;

/**
 * {@code guard -> constraint}, for any constraint. The reason of each step is the present bounds of
 * all its variables.
 */
public final class IntervalPropagator extends ExplainingPropagator implements Intervals {
  private final long guard;
  private final IntervalConstraint constraint;

  public IntervalPropagator(PropagationEngine kernel, long guard, IntervalConstraint constraint) {
    super(kernel);
    this.guard = guard;
    this.constraint = constraint;
  }

  @Override
  IntStream views() {
    return IntStream.concat(
        bothViews(constraint.scope()),
        trail.isTrue(guard) ? IntStream.empty() : IntStream.of(BoundLiteral.view(guard)));
  }

  @Override
  boolean propagate() {
    if (trail.isFalse(guard)) {
      return true;
    }
    kernel.spend(constraint.work());
    Truth truth = constraint.truth(this);
    if (truth == Truth.TRUE
        || (truth == Truth.INCONCLUSIVE && (!trail.isTrue(guard) || constraint.deduce(this)))) {
      return true;
    }
    draftBounds();
    return kernel.concludeFromDraft(BoundLiteral.not(guard));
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
      draftBounds();
      kernel.draft.add(guard);
      kernel.concludeFromDraft(BoundLiteral.atLeast(variable, low));
      kernel.concludeFromDraft(BoundLiteral.atMost(variable, high));
    }
    return true;
  }

  private void draftBounds() {
    kernel.draft.clear();
    for (int variable : constraint.scope()) {
      kernel.draft.add(trail.lows[2 * variable]);
      kernel.draft.add(trail.lows[2 * variable + 1]);
    }
  }
}
