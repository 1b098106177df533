package dev.csp.internal.lcg;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** No two of the literals hold. The one that does is the whole reason against the others. */
public final class AtMostOne extends ExplainingPropagator {
  private final long[] literals;

  public AtMostOne(PropagationEngine kernel, long[] literals) {
    super(kernel);
    this.literals = literals;
  }

  @Override
  IntStream views() {
    return LongStream.of(literals).mapToInt(BoundLiteral::view);
  }

  @Override
  boolean propagate() {
    kernel.spend(10 + 2L * literals.length);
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
