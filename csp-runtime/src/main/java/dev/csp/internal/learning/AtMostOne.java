package dev.csp.internal.learning;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** No two of the literals hold. The one that does is the whole reason against the others. */
public final class AtMostOne extends Rule {
  private final long[] literals;

  public AtMostOne(Kernel kernel, long[] literals) {
    super(kernel);
    this.literals = literals;
  }

  @Override
  IntStream views() {
    return LongStream.of(literals).mapToInt(Literal::view);
  }

  @Override
  boolean propagate() {
    kernel.spend(10 + 2L * literals.length);
    int chosen = 0;
    while (chosen < literals.length && !trail.isTrue(literals[chosen])) {
      chosen++;
    }
    for (int i = 0; chosen < literals.length && i < literals.length; i++) {
      if (i != chosen && !trail.set(Literal.not(literals[i]), Reason.IMPLIED, literals[chosen])) {
        return false;
      }
    }
    return true;
  }
}
