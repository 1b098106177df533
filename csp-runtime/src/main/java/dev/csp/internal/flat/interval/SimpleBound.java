package dev.csp.internal.flat.interval;

import dev.csp.internal.base.Interval;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import org.jspecify.annotations.Nullable;

/** {@code x >= y + gap}, for two different variables, of which one may be {@link #ZERO}. */
public record SimpleBound(int x, int y, long gap) implements Atom {
  /** Stands for a variable that is always 0. */
  public static final int ZERO = -1;

  /** The bound that a condition on declared variables is, or null if it is anything else. */
  public static @Nullable SimpleBound of(Expression condition, FlatModel model) {
    SimpleBound bound = condition instanceof Linear linear ? of(linear) : null;
    return (bound != null && model.isDeclared(Math.max(bound.x, bound.y))) ? bound : null;
  }

  /** The bound that a linear constraint is, or null if it is anything else. */
  public static @Nullable SimpleBound of(Linear linear) {
    LinearSum sum = linear.sum();
    boolean isSingle = sum.length() == 1 && Math.abs(sum.coefficients()[0]) == 1;
    if (linear.relation() != Linear.Relation.AT_MOST || !(isSingle || sum.isDifference())) {
      return null;
    }
    int first = sum.variables()[0];
    int second = isSingle ? ZERO : sum.variables()[1];
    return sum.coefficients()[0] < 0
        ? new SimpleBound(first, second, sum.constant())
        : new SimpleBound(second, first, sum.constant());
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
