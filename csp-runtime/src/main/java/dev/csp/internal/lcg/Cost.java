package dev.csp.internal.lcg;

import java.util.List;
import java.util.function.LongFunction;

/** What a learner makes small. Its methods are for the root. */
public sealed interface Cost {
  int NO_VARIABLE = -1;

  /** The variable that has its value, if there is one. */
  int variable();

  /** No solution costs less. */
  long lowest();

  void requireBelow(long limit);

  /** A literal under which the cost is about a stride below the latest limit. */
  long below(long limit, long stride);

  /** A cost that fits a literal. */
  record Narrow(PropagationEngine engine, int variable) implements Cost {
    @Override
    public long lowest() {
      return engine.trail.min(variable);
    }

    @Override
    public void requireBelow(long limit) {
      engine.assume(BoundLiteral.atMost(variable, limit - 1));
    }

    @Override
    public long below(long limit, long stride) {
      return BoundLiteral.atMost(variable, limit - stride);
    }
  }

  /**
   * A cost that no literal can hold. Each limit is a propagator on the cost plus a margin, and a
   * literal on the margin asks for more. Limits only fall, so what is learned about the margin
   * stays true.
   *
   * @param fine the margin's digit with the weight 1
   * @param coarse its digit with the weight {@link #COARSE_UNIT}
   */
  record Wide(
      PropagationEngine engine,
      int fine,
      int coarse,
      long lowest,
      LongFunction<List<ExplainingPropagator>> propagatorsBelow)
      implements Cost {
    /** Two such digits make 60 bits, which leaves a cost of 61 bits room in a long. */
    public static final long COARSE_UNIT = 1L << 30;

    @Override
    public int variable() {
      return NO_VARIABLE;
    }

    @Override
    public void requireBelow(long limit) {
      propagatorsBelow.apply(limit).forEach(engine::add);
    }

    @Override
    public long below(long limit, long stride) {
      return stride < COARSE_UNIT
          ? BoundLiteral.atLeast(fine, stride - 1)
          : BoundLiteral.atLeast(coarse, Math.min(stride / COARSE_UNIT, COARSE_UNIT - 1));
    }
  }
}
