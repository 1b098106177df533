package dev.csp.internal.flat.interval;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.propagation.LinearPropagator;
import dev.csp.internal.flat.Comparison;
import dev.csp.internal.model.Term;
import org.jspecify.annotations.Nullable;

/** {@code x >= y + gap}, for two different variables, of which one may be {@link #ZERO}. */
public record SimpleBound(int x, int y, long gap) implements Atom {
  /** Stands for a variable that is always 0. */
  public static final int ZERO = -1;

  /** The bound that a term is, or null if it is anything else. */
  public static @Nullable SimpleBound of(Term term) {
    Comparison comparison = Comparison.ofVariables(term);
    if (comparison == null || comparison.relation() != LinearPropagator.Relation.AT_MOST) {
      return null;
    }
    int[] variables = comparison.sum().variables();
    long[] coefficients = comparison.sum().coefficients();
    int x = ZERO;
    int y = ZERO;
    for (int i = 0; i < variables.length; i++) {
      if (coefficients[i] == -1 && x == ZERO) {
        x = variables[i];
      } else if (coefficients[i] == 1 && y == ZERO) {
        y = variables[i];
      } else {
        return null;
      }
    }
    return x == y ? null : new SimpleBound(x, y, comparison.sum().constant());
  }

  @Override
  public int[] scope() {
    return x == ZERO ? new int[] {y} : y == ZERO ? new int[] {x} : new int[] {x, y};
  }

  @Override
  public Truth truth(Intervals intervals) {
    return Truth.of(
        min(intervals, x) >= max(intervals, y) + gap, max(intervals, x) < min(intervals, y) + gap);
  }

  @Override
  public boolean deduce(Intervals intervals) {
    return (x == ZERO || intervals.narrow(x, min(intervals, y) + gap, Interval.INFINITY))
        && (y == ZERO || intervals.narrow(y, -Interval.INFINITY, max(intervals, x) - gap));
  }

  private static long min(Intervals intervals, int variable) {
    return variable == ZERO ? 0 : intervals.min(variable);
  }

  private static long max(Intervals intervals, int variable) {
    return variable == ZERO ? 0 : intervals.max(variable);
  }
}
