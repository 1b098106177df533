package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.LongList;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.Linear.Relation;
import java.util.stream.IntStream;

/**
 * {@code sum(coefficient[i] * x[i]) relation total}, optionally with a variable that is 1 exactly
 * where that holds. Bounds consistent over the reals, in two passes over the variables. An equation
 * is also arc consistent once two small variables are left.
 *
 * <p>The planner makes sure that no partial sum leaves the range of a long.
 */
public final class LinearPropagator extends Propagator {

  /** In place of the truth variable, for a relation that must hold. */
  public static final int ALWAYS = -1;

  /** Scanning up to a word of values costs about as much as a few passes over the bounds. */
  private static final int MAX_PAIR_SCAN = 64;

  private final int[] variables;
  private final long[] coefficients;
  private final Relation relation;
  private final long total;
  private final int truth;

  public LinearPropagator(
      int[] variables, long[] coefficients, Relation relation, long total, int truth) {
    super(
        truth == ALWAYS
            ? variables
            : IntStream.concat(IntStream.of(variables), IntStream.of(truth)).toArray(),
        relation == Relation.NOT_EQUAL && truth == ALWAYS ? Wake.ON_FIXING : Wake.ON_CHANGE);
    this.variables = variables;
    this.coefficients = coefficients;
    this.relation = relation;
    this.total = total;
    this.truth = truth;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    long low = 0;
    long high = 0;
    long widest = 0;
    int openCount = 0;
    int last = 0;
    int lastButOne = 0;
    for (int i = 0; i < variables.length; i++) {
      long atMin = coefficients[i] * store.min(variables[i]);
      long atMax = coefficients[i] * store.max(variables[i]);
      low += Math.min(atMin, atMax);
      high += Math.max(atMin, atMax);
      widest = Math.max(widest, Math.abs(atMax - atMin));
      if (atMin != atMax) {
        openCount++;
        lastButOne = last;
        last = i;
      }
    }
    if (truth != ALWAYS && !store.isFixed(truth)) {
      return decideTruth(store, low, high, openCount == 1 ? last : -1);
    }
    boolean holds = truth == ALWAYS || store.min(truth) == 1;
    if (relation == Relation.AT_MOST && (holds ? high <= total : low > total)) {
      return workspace.entailed();
    }
    if (relation == Relation.AT_MOST) {
      return holds
          ? narrow(store, total - low, widest, widest)
          : narrow(store, widest, high - total - 1, widest);
    }
    if (holds != (relation == Relation.EQUAL)) {
      return openCount > 1 || avoidTotal(store, low, openCount == 1 ? last : -1);
    }
    if (openCount == 2 && isScannable(store, lastButOne, last)) {
      return keepPairs(store, workspace, low, lastButOne, last);
    }
    return narrow(store, total - low, high - total, widest);
  }

  /** Only the sum of the fixed terms matters, so a count by parts is dynamic programming. */
  @Override
  public void addResidue(Store store, LongList residue) {
    long sum = 0;
    for (int i = 0; i < variables.length; i++) {
      sum += store.isFixed(variables[i]) ? coefficients[i] * store.min(variables[i]) : 0;
    }
    residue.add(sum);
    if (truth != ALWAYS && store.isFixed(truth)) {
      residue.add(store.min(truth));
    }
  }

  private boolean decideTruth(Store store, long low, long high, int onlyOpen) {
    if (relation == Relation.AT_MOST) {
      return (high > total && low <= total) || store.fix(truth, Arithmetic.truth(high <= total));
    }
    boolean reachable = low <= total && total <= high;
    if (reachable && onlyOpen >= 0) {
      long needed = total - low + lowest(store, onlyOpen);
      reachable =
          needed % coefficients[onlyOpen] == 0
              && store.contains(variables[onlyOpen], needed / coefficients[onlyOpen]);
    }
    return (reachable && low != high)
        || store.fix(truth, Arithmetic.truth(reachable == (relation == Relation.EQUAL)));
  }

  /**
   * No term may rise above its lowest by more than {@code rise}, nor fall by more than {@code
   * fall}.
   */
  private boolean narrow(Store store, long rise, long fall, long widest) {
    if (rise < 0 || fall < 0) {
      return false;
    }
    long slack = Math.min(rise, fall);
    for (int i = 0; widest > slack && i < variables.length; i++) {
      long min = store.min(variables[i]);
      long max = store.max(variables[i]);
      long step = Math.abs(coefficients[i]);
      if (step * (max - min) > slack) {
        long up = Math.min((coefficients[i] > 0 ? rise : fall) / step, max - min);
        long down = Math.min((coefficients[i] > 0 ? fall : rise) / step, max - min);
        if (!store.restrict(variables[i], max - down, min + up)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean avoidTotal(Store store, long low, int onlyOpen) {
    if (onlyOpen < 0) {
      return low != total;
    }
    long needed = total - low + lowest(store, onlyOpen);
    return needed % coefficients[onlyOpen] != 0
        || store.remove(variables[onlyOpen], needed / coefficients[onlyOpen]);
  }

  private boolean isScannable(Store store, int i, int j) {
    return Math.min(store.size(variables[i]), store.size(variables[j])) <= MAX_PAIR_SCAN;
  }

  private boolean keepPairs(Store store, Workspace workspace, long low, int i, int j) {
    int scanned = store.size(variables[i]) <= store.size(variables[j]) ? i : j;
    int solved = i + j - scanned;
    int x = variables[scanned];
    int y = variables[solved];
    long needed = total - low + lowest(store, i) + lowest(store, j);
    workspace.first.start(store, x);
    workspace.second.start(store, y);
    if (store.hasBits(x)
        && store.hasBits(y)
        && Math.abs(coefficients[i]) == 1
        && Math.abs(coefficients[j]) == 1) {
      return keepShifted(
          store,
          workspace,
          x,
          y,
          needed * coefficients[solved],
          coefficients[i] == coefficients[j]);
    }
    workspace.spend(5 * store.size(x));
    for (long value = store.min(x); value != Long.MAX_VALUE; value = store.after(x, value)) {
      long rest = needed - coefficients[scanned] * value;
      long partner = rest / coefficients[solved];
      if (partner * coefficients[solved] == rest && store.contains(y, partner)) {
        workspace.first.add(value);
        workspace.second.add(partner);
      }
    }
    return store.retain(workspace.first) && store.retain(workspace.second) && workspace.settled();
  }

  /** {@code y = offset + x}, or mirrored {@code y = offset - x}, on 64 values at a time. */
  private static boolean keepShifted(
      Store store, Workspace workspace, int x, int y, long offset, boolean isMirrored) {
    for (long from = store.min(x);
        from <= store.max(x);
        from = store.after(x, Math.min(from + 63, store.max(x)))) {
      long partnersFrom = isMirrored ? offset - from - 63 : offset + from;
      long partners = store.anyWindow(y, partnersFrom);
      long kept = store.window(x, from) & (isMirrored ? Long.reverse(partners) : partners);
      workspace.first.addAll(from, kept);
      workspace.second.addAll(partnersFrom, isMirrored ? Long.reverse(kept) : kept);
      workspace.spend(20);
    }
    return store.retain(workspace.first) && store.retain(workspace.second) && workspace.settled();
  }

  private long lowest(Store store, int i) {
    return coefficients[i]
        * (coefficients[i] > 0 ? store.min(variables[i]) : store.max(variables[i]));
  }
}
