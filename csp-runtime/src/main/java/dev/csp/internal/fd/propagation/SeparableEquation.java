package dev.csp.internal.fd.propagation;

import dev.csp.internal.fd.state.Store;
import java.util.stream.Stream;

/**
 * {@code f1(x1) + ... + fn(xn) = total}. It narrows bounds while three variables are open. With two
 * it is arc consistent, at the cost of one hash lookup for each value of the narrower.
 */
public final class SeparableEquation extends Propagator {
  // About what each step takes, in nanoseconds.
  private static final int SUMMAND_WORK = 20;
  private static final int LOOKUP_WORK = 2;

  private final Summand[] summands;
  private final long total;

  /** Each summand has a variable of its own, and no partial sum leaves the range of a long. */
  public SeparableEquation(Summand[] summands, long total) {
    super(Stream.of(summands).mapToInt(summand -> summand.variable).toArray(), Wake.ON_CHANGE);
    this.summands = summands;
    this.total = total;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    workspace.spend((long) SUMMAND_WORK * summands.length);
    long room = total;
    long excess = -total;
    int openCount = 0;
    Summand last = summands[0];
    Summand lastButOne = summands[1];
    for (Summand summand : summands) {
      room -= summand.low(store);
      excess += summand.high(store);
      if (!store.isFixed(summand.variable)) {
        openCount++;
        lastButOne = summand == last ? lastButOne : last;
        last = summand;
      }
    }
    if (room < 0 || excess < 0) {
      return false;
    }
    long totalOfPair = room + last.low(store) + lastButOne.low(store);
    for (Summand summand : summands) {
      long low = summand.low(store);
      long high = summand.high(store);
      if (high - low > Math.min(room, excess)
          && !summand.restrict(store, high - excess, low + room)) {
        return false;
      }
    }
    if (openCount > 2) {
      return true;
    }
    return last.last(store) - last.first(store) < lastButOne.last(store) - lastButOne.first(store)
        ? keepPairs(store, workspace, last, lastButOne, totalOfPair)
        : keepPairs(store, workspace, lastButOne, last, totalOfPair);
  }

  private static boolean keepPairs(
      Store store, Workspace workspace, Summand scanned, Summand partner, long total) {
    workspace.first.start(store, scanned.variable);
    workspace.second.start(store, partner.variable);
    int first = scanned.first(store);
    int last = scanned.last(store);
    for (int at = first; at <= last; at++) {
      long rest = total - scanned.results[at];
      if (partner.mayGive(rest)
          && store.contains(scanned.variable, scanned.base + at)
          && addValuesGiving(store, workspace, partner, rest)) {
        workspace.first.add(scanned.base + at);
      }
    }
    workspace.spend((long) LOOKUP_WORK * (last - first));
    return store.retain(workspace.first) && store.retain(workspace.second) && workspace.settled();
  }

  private static boolean addValuesGiving(
      Store store, Workspace workspace, Summand summand, long result) {
    boolean found = false;
    for (int at = summand.firstCandidate(result);
        at != Summand.NONE;
        at = summand.nextCandidate(at)) {
      workspace.spend(LOOKUP_WORK);
      if (summand.results[at] == result && store.contains(summand.variable, summand.base + at)) {
        workspace.second.add(summand.base + at);
        found = true;
      }
    }
    return found;
  }
}
