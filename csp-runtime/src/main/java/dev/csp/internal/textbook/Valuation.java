package dev.csp.internal.textbook;

import dev.csp.internal.base.BitQueue;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.interval.Intervals;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * An interval for each variable, with a trail to return along. Both ends of an interval are in its
 * domain.
 */
public final class Valuation implements Intervals {
  /** The variables that were narrowed and not yet looked at. */
  final BitQueue changed;

  private final List<Domain> domains;
  private final long[] ends;

  /** A variable and its two old ends, for each change. */
  private long[] trail = new long[48];

  private int trailSize;

  /** The mark since which a variable is on the trail, so that creeping bounds need no memory. */
  private final long[] stamps;

  private long epoch = 1;

  /** No domain is empty. */
  public Valuation(List<Domain> domains) {
    this.domains = domains;
    ends =
        domains.stream()
            .flatMapToLong(domain -> LongStream.of(domain.min(), domain.max()))
            .toArray();
    stamps = new long[domains.size()];
    changed = new BitQueue(domains.size());
  }

  @Override
  public long min(int variable) {
    return ends[2 * variable];
  }

  @Override
  public long max(int variable) {
    return ends[2 * variable + 1];
  }

  @Override
  public boolean narrow(int variable, long low, long high) {
    if (low <= min(variable) && high >= max(variable)) {
      return true;
    }
    long newMin = domains.get(variable).ceiling(Math.max(low, min(variable)));
    long newMax = domains.get(variable).floor(Math.min(high, max(variable)));
    if (newMin > newMax) {
      return false;
    }
    remember(variable);
    ends[2 * variable] = newMin;
    ends[2 * variable + 1] = newMax;
    changed.add(variable);
    return true;
  }

  Domain domain(int variable) {
    return domains.get(variable).intersect(Domain.range(min(variable), max(variable)));
  }

  int mark() {
    epoch++;
    return trailSize;
  }

  void returnTo(int mark) {
    epoch++;
    changed.clear();
    for (; trailSize > mark; trailSize -= 3) {
      System.arraycopy(trail, trailSize - 2, ends, 2 * (int) trail[trailSize - 3], 2);
    }
  }

  private void remember(int variable) {
    if (stamps[variable] != epoch) {
      stamps[variable] = epoch;
      trail = trailSize == trail.length ? Arrays.copyOf(trail, 2 * trailSize) : trail;
      trail[trailSize] = variable;
      System.arraycopy(ends, 2 * variable, trail, trailSize + 1, 2);
      trailSize += 3;
    }
  }
}
