package dev.csp.internal.lcg;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A view is at least one of some others, each under its option, so it is at least the lowest that
 * is still possible.
 */
public final class LowestChoice extends ExplainingPropagator {
  private final int result;
  private final long[] options;
  private final int[] choices;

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
  protected IntStream views() {
    return IntStream.concat(
        IntStream.of(choices),
        LongStream.of(options).mapToInt(option -> BoundLiteral.view(option) ^ 1));
  }

  @Override
  protected boolean propagate() {
    engine.spend(10 + 3L * options.length);
    long lowest = BoundLiteral.MAX_MAGNITUDE;
    for (int i = 0; i < options.length; i++) {
      lowest = trail.isFalse(options[i]) ? lowest : Math.min(lowest, trail.low(choices[i]));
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
