package dev.csp.internal.lcg;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** No two of the literals hold. The one that does is the whole reason against the others. */
public final class AtMostOne extends ExplainingPropagator {
  private final long[] literals;

  public AtMostOne(PropagationEngine engine, long[] literals) {
    super(engine);
    this.literals = literals;
  }

  @Override
  protected IntStream views() {
    return LongStream.of(literals).mapToInt(BoundLiteral::view);
  }

  @Override
  protected Priority priority() {
    return Priority.CHEAP;
  }

  @Override
  protected boolean propagate() {
    engine.spend(10 + 2L * literals.length);
    int chosen = 0;
    while (chosen < literals.length && !trail.isTrue(literals[chosen])) {
      chosen++;
    }
    for (int i = 0; chosen < literals.length && i < literals.length; i++) {
      if (i != chosen
          && !trail.set(BoundLiteral.not(literals[i]), Reason.IMPLIED, literals[chosen])) {
        return false;
      }
    }
    return true;
  }
}
