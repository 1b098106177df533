package dev.csp.internal.local;

import dev.csp.internal.base.Domain;
import dev.csp.internal.local.Orderings.Precedence;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Start times that follow from an order of the tasks. Each task in turn takes the earliest time
 * that its predecessors, the capacities and its conflicts with those before it allow, which is the
 * serial scheme of Kelley (1963). So moves change the order and the other decisions, and all {@link
 * Orderings} hold unless a task passes the end of its domain. Placing n tasks takes time in n
 * squared.
 */
final class Timeline {
  /** About what placing a task takes besides one look at each before it, in nanoseconds. */
  private static final int TASK_WORK = 60;

  /** The variable of each task. */
  final int[] starts;

  final TaskOrder order;

  private final IncrementalState state;
  private final SplittableRandom random;
  private final Gaps gaps;
  private final Resources resources;
  private final int lateness;

  /** For each cell, the tasks that wait for a predecessor by its value. */
  private final int[] @Nullable [] waiters;

  /** By place. */
  private final long[] times;

  // The open intervals in which the task in hand may not start, sorted by their beginnings.
  private final long[] lows;
  private final long[] highs;

  Timeline(Orderings orderings, IncrementalState state, SplittableRandom random) {
    this.state = state;
    this.random = random;
    starts = orderings.starts.toInts();
    order = new TaskOrder(orderings);
    gaps = new Gaps(orderings, state);
    resources = new Resources(orderings.capacities, starts, state);
    lateness = orderings.lateness();
    times = new long[starts.length];
    lows = new long[starts.length];
    highs = new long[starts.length];
    waiters = new int[state.values.length][];
    orderings.precedences.stream()
        .collect(Collectors.groupingBy(Precedence::lag))
        .forEach((lag, own) -> waiters[lag] = own.stream().mapToInt(Precedence::to).toArray());
  }

  /**
   * Takes the order from the times in a state that has been evaluated anew, and places all tasks.
   */
  void load() {
    gaps.updateAll();
    long[] tails = tails();
    order.sortBy(
        Comparator.<Integer>comparingLong(task -> state.values[starts[task]])
            .thenComparingLong(task -> -tails[task]));
    placeFrom(0);
  }

  /** Must be called before a commit if no task is placed. */
  void takeChanges() {
    gaps.update(order.places);
  }

  /** Places all tasks anew, those first that have the most work left to follow. */
  void dispatch() {
    long[] tails = tails();
    order.sortBy(Comparator.comparingLong(task -> -tails[task]));
    placeFrom(0);
  }

  /** For each task, the longest chain of work that starts with it. */
  private long[] tails() {
    long[] tails = new long[starts.length];
    Arrays.setAll(tails, task -> Math.max(gaps.durationOf(task), resources.durationOf(task)));
    for (int place = starts.length - 1; place >= 0; place--) {
      for (Precedence each : order.incoming[order.tasks[place]]) {
        if (each.from() != Orderings.ORIGIN) {
          tails[each.from()] =
              Math.max(tails[each.from()], tails[each.to()] + state.values[each.lag()]);
        }
      }
    }
    return tails;
  }

  /**
   * The logarithm of the sum of all durations, each times a power of the work that its task
   * competes with. Under the power 0 it is least for the least work, and under higher ones for even
   * loads.
   */
  double congestion(int power) {
    takeChanges();
    double total = 1;
    for (int task = 0; task < starts.length; task++) {
      double duration = (double) gaps.durationOf(task);
      double term = duration;
      for (int i = 0; i < power; i++) {
        term *= duration + (double) gaps.loads[task];
      }
      total += term;
    }
    state.work += (2L + power) * starts.length;
    return Math.log(total);
  }

  /**
   * Whether the precedences allow an order, and no task gains by starting later, as far as two
   * tries on each show. It leaves each task at its lowest time.
   */
  boolean suits(LongSupplier cost) {
    if (!order.sortBy(Comparator.naturalOrder())) {
      return false;
    }
    state.evaluateAll();
    load();
    state.commit();
    long before = cost.getAsLong();
    boolean gains = false;
    for (int i = 0; i < 2 * starts.length && !gains; i++) {
      int start = starts[i / 2];
      Domain domain = state.graph.cells[start].domain;
      long step = i % 2 == 0 ? 1 : 1 + random.nextLong(domain.span());
      state.set(start, domain.ceiling(Math.min(domain.max(), state.values[start] + step)));
      state.propagate();
      gains = cost.getAsLong() < before || state.violations.change < 0;
      state.undoTo(0);
      state.commit();
    }
    IntStream.of(starts).forEach(each -> state.values[each] = state.graph.cells[each].domain.min());
    return !gains;
  }

  /** Sorts the order by the times, so that a shift to a near place is a small change. */
  void beginMove() {
    order.sortAgainBy(task -> state.values[starts[task]]);
  }

  /** Moves a random task past one that it conflicts with, mostly a near one, if there is any. */
  boolean shift() {
    int from = random.nextInt(starts.length);
    int direction = random.nextBoolean() ? 1 : -1;
    long[] waits = gaps.after[order.tasks[from]];
    int rivals =
        random.nextInt(
            1
                << random.nextInt(
                    Integer.numberOfTrailingZeros(Integer.highestOneBit(starts.length))));
    boolean claims = resources.durationOf(order.tasks[from]) > 0;
    int to = from;
    for (int place = from + direction;
        place >= 0 && place < starts.length && rivals >= 0;
        place += direction) {
      int other = order.tasks[place];
      if (waits[other] != Gaps.NONE || (claims && resources.durationOf(other) > 0)) {
        to = place;
        rivals--;
      }
    }
    order.shift(from, to);
    return to != from;
  }

  /** Places the tasks that the move in hand concerns. */
  void follow() {
    state.propagate();
    int first = Math.min(order.firstShifted(), gaps.update(order.places));
    for (int i = 0; i < state.changeCount(); i++) {
      int[] own = waiters[state.changedCell(i)];
      for (int j = 0; own != null && j < own.length; j++) {
        first = Math.min(first, order.places[own[j]]);
      }
    }
    placeFrom(state.values[lateness] > 0 ? 0 : first);
  }

  /** No task before the first may be late. */
  private void placeFrom(int first) {
    resources.clear();
    for (int place = 0; place < first; place++) {
      times[place] = state.values[starts[order.tasks[place]]];
      resources.take(order.tasks[place], times[place]);
    }
    long late = 0;
    for (int place = first; place < starts.length; place++) {
      int start = starts[order.tasks[place]];
      Domain domain = state.graph.cells[start].domain;
      times[place] = earliestAt(place, domain);
      resources.take(order.tasks[place], times[place]);
      late += Math.max(0, times[place] - domain.max());
      state.set(start, Math.min(times[place], domain.max()));
      state.work += TASK_WORK + place;
    }
    state.set(lateness, late);
    state.propagate();
  }

  private long earliestAt(int place, Domain domain) {
    int task = order.tasks[place];
    long time = domain.min();
    for (Precedence each : order.incoming[task]) {
      long from = each.from() == Orderings.ORIGIN ? 0 : times[order.places[each.from()]];
      time = Math.max(time, from + state.values[each.lag()]);
    }
    int count = collectBarred(place, time);
    for (int next = 0; ; ) {
      time = nextIn(domain, time);
      for (; next < count && lows[next] < time; next++) {
        time = highs[next] > time ? nextIn(domain, highs[next]) : time;
      }
      long fit = resources.firstFit(task, time);
      if (fit == time) {
        return time;
      }
      time = fit;
    }
  }

  private static long nextIn(Domain domain, long time) {
    return time > domain.max() ? time : domain.ceiling(time);
  }

  /** Sorts the intervals that end after a time by insertion, since they come nearly in order. */
  private int collectBarred(int place, long time) {
    int task = order.tasks[place];
    long[] waits = gaps.after[task];
    int count = 0;
    for (int before = 0; before < place; before++) {
      long high = times[before] + waits[order.tasks[before]];
      if (high > time) {
        long low = times[before] - gaps.after[order.tasks[before]][task];
        int at = count++;
        for (; at > 0 && lows[at - 1] > low; at--) {
          lows[at] = lows[at - 1];
          highs[at] = highs[at - 1];
        }
        lows[at] = low;
        highs[at] = high;
      }
    }
    state.work += 10L * count;
    return count;
  }
}
