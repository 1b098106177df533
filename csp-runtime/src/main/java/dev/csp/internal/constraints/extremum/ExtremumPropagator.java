package dev.csp.internal.constraints.extremum;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;
import java.util.stream.IntStream;

/** {@code result = min(x)} or {@code result = max(x)}. Bounds consistent, in two passes. */
final class ExtremumPropagator extends Propagator {
  private final int[] operands;
  private final int result;

  /** 1 for a maximum. A minimum is the maximum of the values times -1. */
  private final int sign;

  /** The operands are all different variables, and the result is none of them. */
  ExtremumPropagator(int[] operands, int result, boolean isMaximum) {
    super(IntStream.concat(IntStream.of(operands), IntStream.of(result)).toArray(), Wake.ON_CHANGE);
    this.operands = operands;
    this.result = result;
    sign = isMaximum ? 1 : -1;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    long low = -Interval.INFINITY;
    long high = -Interval.INFINITY;
    for (int operand : operands) {
      low = Math.max(low, low(store, operand));
      high = Math.max(high, high(store, operand));
    }
    if (!restrict(store, result, low, high)) {
      return false;
    }
    int reachingCount = 0;
    int reaching = 0;
    for (int operand : operands) {
      if (!restrict(store, operand, -Interval.INFINITY, high(store, result))) {
        return false;
      }
      if (high(store, operand) >= low(store, result)) {
        reachingCount++;
        reaching = operand;
      }
    }
    return reachingCount != 1 || restrict(store, reaching, low(store, result), Interval.INFINITY);
  }

  private long low(Store store, int variable) {
    return sign > 0 ? store.min(variable) : -store.max(variable);
  }

  private long high(Store store, int variable) {
    return sign > 0 ? store.max(variable) : -store.min(variable);
  }

  private boolean restrict(Store store, int variable, long low, long high) {
    return sign > 0 ? store.restrict(variable, low, high) : store.restrict(variable, -high, -low);
  }
}
