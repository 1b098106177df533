package dev.csp.internal.lcg;

import java.util.Arrays;

/**
 * A view is at least one of some others, each under its option, so it is at least the lowest that
 * is still possible.
 */
public final class LowestChoice extends ExplainingPropagator {
  private final int result;
  private final long[] options;
  private final int[] choices;

  /**
   * The choice that was the lowest at the last run. While it still allows the result, nothing
   * follows.
   */
  private int support;

  /**
   * Other constraints must see to it that an option holds, and that it puts the result at or above
   * its choice.
   */
  public LowestChoice(PropagationEngine engine, int result, long[] options, int[] choices) {
    super(engine);
    this.result = result;
    this.options = options;
    this.choices = choices;
  }

  @Override
  protected int[] views() {
    int[] views = Arrays.copyOf(choices, 2 * choices.length);
    for (int i = 0; i < options.length; i++) {
      views[choices.length + i] = BoundLiteral.view(options[i]) ^ 1;
    }
    return views;
  }

  @Override
  protected Priority priority() {
    return Priority.CHEAP;
  }

  @Override
  protected boolean propagate() {
    engine.spend(15);
    if (!trail.isFalse(options[support]) && trail.low(choices[support]) <= trail.low(result)) {
      return true;
    }
    engine.spend(4L * options.length);
    long lowest = BoundLiteral.MAX_MAGNITUDE;
    for (int i = 0; i < options.length; i++) {
      if (trail.low(choices[i]) < lowest && !trail.isFalse(options[i])) {
        lowest = trail.low(choices[i]);
        support = i;
      }
    }
    if (lowest <= trail.low(result)) {
      return true;
    }
    engine.reason.clear();
    for (int i = 0; i < options.length; i++) {
      engine.reason.add(
          trail.low(choices[i]) >= lowest
              ? BoundLiteral.of(choices[i], lowest)
              : BoundLiteral.not(options[i]));
    }
    return engine.concludeFromReason(BoundLiteral.of(result, lowest));
  }
}
