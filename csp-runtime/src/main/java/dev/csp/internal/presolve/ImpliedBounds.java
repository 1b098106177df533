package dev.csp.internal.presolve;

import dev.csp.internal.base.Cycles;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.interval.IntervalConstraint;
import dev.csp.internal.flat.interval.Intervals;
import dev.csp.internal.flat.interval.SimpleBound;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The bounds that constraints imply for variables of any width, even unbounded ones. It narrows
 * intervals until nothing changes or its budget is spent, so a bound is sound but may be loose.
 */
public final class ImpliedBounds implements Intervals {
  /** Bounds that creep round a cycle would otherwise take a visit for each value. */
  private static final int VISITS_PER_CONSTRAINT = 50;

  private final Interval[] ranges;
  private final Map<Integer, List<IntervalConstraint>> watchers = new HashMap<>();
  private final Set<IntervalConstraint> pending = new LinkedHashSet<>();
  private boolean isFeasible;

  /**
   * Looks only at the constraints that have one of the variables of interest.
   *
   * @param domains none is empty; an end past {@link Interval#INFINITY} is no bound
   */
  public ImpliedBounds(
      List<Domain> domains, List<Term> constraints, IntPredicate isOfInterest, Deadline deadline) {
    ranges = new Interval[domains.size()];
    Arrays.setAll(
        ranges,
        variable -> new Interval().set(domains.get(variable).min(), domains.get(variable).max()));
    Scopes scopes = new Scopes(deadline);
    Cycles cycles = new Cycles();
    for (Term constraint : constraints) {
      int[] scope = scopes.of(constraint);
      if (IntStream.of(scope).anyMatch(isOfInterest)
          && !Forms.is(constraint, Aggregation.ALL_DIFFERENT, null)) {
        IntervalConstraint rule = new IntervalConstraint(constraint, scope, domains::get);
        pending.add(rule);
        Linear linear = Linear.ofVariables(constraint);
        SimpleBound difference = linear == null ? null : SimpleBound.of(linear);
        if (difference != null && difference.scope().length == 2) {
          cycles.add(difference.y(), difference.x(), difference.gap());
        }
        for (int variable : scope) {
          watchers.computeIfAbsent(variable, key -> new ArrayList<>()).add(rule);
        }
      }
    }
    isFeasible = !cycles.hasPositive();
    for (long left = (long) VISITS_PER_CONSTRAINT * pending.size();
        left > 0 && isFeasible && !pending.isEmpty();
        left--) {
      deadline.tick();
      IntervalConstraint next = pending.iterator().next();
      pending.remove(next);
      isFeasible = next.narrowBounds(this);
    }
  }

  /** False if the constraints cannot hold; the bounds then mean nothing. */
  public boolean isFeasible() {
    return isFeasible;
  }

  /** Where there is no bound, it goes to the end of the longs. */
  public Domain rangeOf(int variable) {
    return Domain.range(
        min(variable) == -Interval.INFINITY ? Long.MIN_VALUE : min(variable),
        max(variable) == Interval.INFINITY ? Long.MAX_VALUE : max(variable));
  }

  @Override
  public long min(int variable) {
    return ranges[variable].low();
  }

  @Override
  public long max(int variable) {
    return ranges[variable].high();
  }

  @Override
  public boolean narrow(int variable, long low, long high) {
    long least = Math.max(low, min(variable));
    long most = Math.min(high, max(variable));
    if (least <= most && (least > min(variable) || most < max(variable))) {
      ranges[variable].set(least, most);
      pending.addAll(watchers.getOrDefault(variable, List.of()));
    }
    return least <= most;
  }
}
