package dev.csp.internal.local;

import dev.csp.internal.local.Capacities.Claim;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is left of the {@link Capacities} while tasks are placed one by one. */
final class Resources {
  /** About what a look at a claim takes, in nanoseconds. */
  private static final int CLAIM_WORK = 4;

  private final IncrementalState state;
  private final long[] limits;
  private final long[] left;

  /** For each task its claims by their low ends, and the most values that one of them has. */
  private final Claim[][] claims;

  private final long[] durations;

  Resources(Capacities capacities, int[] starts, IncrementalState state) {
    this.state = state;
    limits = capacities.limits.toArray();
    left = limits.clone();
    Map<Integer, List<Claim>> byVariable =
        capacities.claims.stream()
            .sorted(Comparator.comparingLong(Claim::low))
            .collect(Collectors.groupingBy(Claim::variable));
    claims = new Claim[starts.length][];
    Arrays.setAll(
        claims, task -> byVariable.getOrDefault(starts[task], List.of()).toArray(Claim[]::new));
    durations =
        Stream.of(claims)
            .mapToLong(
                own ->
                    Stream.of(own).mapToLong(each -> each.high() - each.low() + 1).max().orElse(0))
            .toArray();
  }

  /** 0 for a task that claims nothing. */
  long durationOf(int task) {
    return durations[task];
  }

  void clear() {
    System.arraycopy(limits, 0, left, 0, limits.length);
    state.work += limits.length / 4;
  }

  /** The first time from one on at which all claims of a task fit. */
  long firstFit(int task, long from) {
    Claim[] own = claims[task];
    long time = from;
    for (int i = firstThatMayHave(task, time); i < own.length && own[i].low() <= time; i++) {
      if (own[i].high() >= time && left[own[i].capacity()] < own[i].amount()) {
        time = own[i].high() + 1;
      }
      state.work += CLAIM_WORK;
    }
    return time;
  }

  void take(int task, long time) {
    Claim[] own = claims[task];
    for (int i = firstThatMayHave(task, time); i < own.length && own[i].low() <= time; i++) {
      left[own[i].capacity()] -= own[i].high() >= time ? own[i].amount() : 0;
      state.work += CLAIM_WORK;
    }
  }

  /** By bisection. */
  private int firstThatMayHave(int task, long time) {
    int low = 0;
    int high = claims[task].length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (claims[task][middle].low() + durations[task] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
