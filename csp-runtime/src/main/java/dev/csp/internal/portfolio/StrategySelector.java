package dev.csp.internal.portfolio;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.search.CostGuide;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Finds the cheapest strategy by a {@link Trial} of each. Kernels come first, since a fresh JVM
 * gets them to full speed far sooner than the general engine.
 *
 * <p>Most estimates are too low, so a strategy with a low one gets more probes, and the search
 * switches to it only after many. Rounds grow with the search and take a fixed part of its work.
 * Work is counted, not timed, so a run with one thread is repeatable.
 */
final class StrategySelector {
  /** Each round comes after this many times the work of the one before, so rounds are few. */
  private static final int ROUND_GROWTH = 3;

  /** With fewer rivals than this, a round gets only a part of its budget. */
  private static final int MANY_TRIALS = 12;

  /** A round is dealt out in this many parts, each to the strategy whose turn it is. */
  private static final int SLICES_PER_ROUND = 24;

  /**
   * The first round comes after one part in so many of a warm-up, unless a kernel is searching
   * already.
   */
  private static final int FIRST_ROUND_PART = 4;

  /** After one part in so many of a warm-up, some dozen nodes give a first idea of the tree. */
  private static final int GLANCE_PART = 100;

  /** In warm-ups. A fresh JVM builds a kernel in less time than the general engine does this. */
  private static final int CLEARLY_LONG = 4;

  /**
   * In a fresh JVM, the general engine's first work takes some 30 times as long as it is counted,
   * and building a kernel only some 3 times.
   */
  private static final int COLD_FACTOR = 10;

  /** Beside a kernel, rivals get at most one part in so many of what it is expected to take. */
  private static final int KERNEL_RATIO = 200;

  // Probing takes a fifth of the search's work during its first 30 warm-ups, and later a 25th.
  private static final int EARLY_RATIO = 5;

  private static final int LATE_RATIO = 25;
  private static final int EARLY_WARM_UPS = 30;

  /** The pessimistic estimate of a search is this many times the work that it has done so far. */
  private static final int PESSIMISM = 10;

  /**
   * Estimates are noisy, and a switch throws away warm code, so a rival must be clearly cheaper.
   */
  private static final double WORTH_A_SWITCH = 0.7;

  /**
   * Estimates are mostly too low, so a strategy this many times above the current one is dropped.
   */
  private static final int HOPELESS = 3;

  /** No strategy is judged on fewer. */
  private static final int FEW_PROBES = 5;

  /** A new kernel gets this many at once. They are cheap, and have the JVM compile it. */
  private static final int KERNEL_PROBES = 24;

  /**
   * A new kernel takes over from the general engine unless its estimate is this many times as high.
   * Its estimate rests on more probes, and the JVM has far less to compile for it.
   */
  private static final int KERNEL_BONUS = 3;

  /**
   * In warm-ups. A kernel that promises to end within this is left to it. In a fresh JVM, making
   * and probing another takes about as long.
   */
  private static final int GOOD_ENOUGH = 60;

  /** In warm-ups. A fresh JVM takes about this long to compile an engine. */
  private static final int WORTH_AN_ENGINE = 300;

  /**
   * A kernel's first probes, and a trial of its cache, each get one part in so many of the work so
   * far.
   */
  private static final int TRIAL_PART = 8;

  /** In warm-ups. A trial cannot pause, so the work that it gets a part of ends here. */
  private static final int MAX_CACHE_TRIAL = 400;

  /** In warm-ups. After so much work it seldom leaves a kernel. */
  private static final int PROVEN = 15;

  /** Is told of a kernel's strategy that has held its place. */
  Consumer<Strategy> onProven = strategy -> {};

  private final List<Trial> trials = new ArrayList<>();
  private final KernelSupply kernels;
  private final Supplier<SearchState> states;
  private final SplittableRandom random;
  private final long warmUpWork;
  private final boolean countsOnly;
  private final boolean mayFindKernels;
  private long lastRoundAt;
  private long workBefore;
  private long lastCost = Interval.INFINITY;
  private volatile Trial current;

  StrategySelector(
      List<Strategy> strategies, KernelSupply kernels, Supplier<SearchState> states, Run run) {
    Settings settings = run.settings();
    countsOnly = run.goal().countsOnly();
    mayFindKernels = settings.isFree() && run.goal().isExhaustive();
    this.kernels = kernels;
    this.states = states;
    random = new SplittableRandom(settings.seed());
    strategies.forEach(strategy -> trials.add(new Trial(strategy, random)));
    warmUpWork = settings.warmUpWork();
    current = trials.get(0);
  }

  /** May be called from any thread. */
  Strategy best() {
    return current.strategy;
  }

  /** Whether the first round is due or past, after some work of the first worker. */
  boolean hasProvedLong(long work) {
    return workBefore + work >= firstRoundAt();
  }

  /**
   * Brings the first round forward if the general engine has done next to nothing of its tree. Its
   * first work is the dearest of all in a fresh JVM, and a kernel would not use it.
   *
   * @param done the part of the tree that some work has covered
   */
  void foresee(long work, double done) {
    if (mayFindKernels
        && !current.hasKernel()
        && work >= warmUpWork / GLANCE_PART
        && (double) work > done * (double) (CLEARLY_LONG * warmUpWork)) {
      workBefore = Math.max(workBefore, firstRoundAt() - work);
    }
  }

  private long firstRoundAt() {
    return trials.get(0).strategy.kernel() == null
        ? warmUpWork / FIRST_ROUND_PART
        : warmUpWork * COLD_FACTOR;
  }

  /** The first worker's count of work starts again at 0. */
  void onRestart(long earlierWork) {
    workBefore += earlierWork;
  }

  /** The work that the whole tree is expected to take. */
  double estimate() {
    return current.estimate();
  }

  /** Runs a round of probes if the search has done enough work since the last, and says whether. */
  boolean reviews(SearchState lead) {
    long work = workBefore + lead.work();
    boolean isDue = work >= Math.max(1, Math.max(firstRoundAt(), ROUND_GROWTH * lastRoundAt));
    if (isDue) {
      runRound(lead, work);
    }
    return isDue;
  }

  private void runRound(SearchState lead, long work) {
    current.searchWork += work - lastRoundAt;
    lastRoundAt = work;
    if (trials.size() == 1 && !kernels.mayHaveMore()) {
      return;
    }
    SearchState state = states.get();
    if (state.incumbent != null && state.incumbent.values() == null) {
      return;
    }
    if (state.incumbent != null && !isUnderBound(state, state.incumbent)) {
      // Propagation has refuted all that is left, which a kernel might take for ever to see.
      current = trials.get(0);
      return;
    }
    state.fixpoint.weights().copyFrom(lead.fixpoint.weights());
    if (current.hasKernel() && current.probes == 0) {
      current.probe(state, work / TRIAL_PART, KERNEL_PROBES);
    }
    boolean hasMore = true;
    while (hasMore && !isGoodEnough()) {
      hasMore = triesNextKernel(lead, state);
    }
    if (trials.size() > 1 && !isGoodEnough()) {
      compareAll(state, work);
    }
    if (current.hasKernel() && work >= PROVEN * warmUpWork) {
      onProven.accept(current.strategy);
    }
  }

  /** Whether a kernel promises to end so soon that nothing else is worth trying. */
  private boolean isGoodEnough() {
    return current.hasKernel()
        && current.probes > 0
        && current.estimate() <= (double) (GOOD_ENOUGH * warmUpWork);
  }

  /**
   * Whether a kernel promises to end before a fresh JVM has compiled any other way of searching.
   */
  boolean promisesAnEnd() {
    return endsSoon(current);
  }

  private boolean endsSoon(Trial trial) {
    return trial.hasKernel()
        && trial.probes > 0
        && trial.estimate() <= (double) (WORTH_AN_ENGINE * warmUpWork);
  }

  /** False if none is due. */
  private boolean triesNextKernel(SearchState lead, SearchState state) {
    Kernel kernel =
        kernels.next(
            COLD_FACTOR * lastRoundAt,
            current.hasKernel() ? current.estimate() : Double.POSITIVE_INFINITY,
            lead.fixpoint.weights(),
            states);
    if (kernel == null) {
      return false;
    }
    Trial trial = new Trial(trials.get(0).strategy.over(kernel), random);
    trials.add(trial);
    trial.probe(state, Math.max(warmUpWork, lastRoundAt) / TRIAL_PART, KERNEL_PROBES);
    if (kernel.isSafeBet() || trial.estimate() <= (double) (GOOD_ENOUGH * warmUpWork)) {
      current = trial;
      return true;
    }
    if (countsOnly) {
      trial.tryCache(state, Math.max(warmUpWork, lastRoundAt) / TRIAL_PART);
    }
    if (current.probes < FEW_PROBES) {
      current.probe(state, lastRoundAt / TRIAL_PART, FEW_PROBES);
    }
    double bonus = current.hasKernel() ? WORTH_A_SWITCH : KERNEL_BONUS;
    boolean isUnproven = !current.hasKernel() && current.probes < FEW_PROBES;
    if (trial.estimate() < bonus * current.estimate() || (isUnproven && endsSoon(trial))) {
      current = trial;
    }
    return true;
  }

  private void compareAll(SearchState state, long work) {
    for (Trial trial : trials) {
      // A cache saves more the longer it has run, so one that saves at all is tried again for
      // longer.
      if (trial.speedUp > 1 / WORTH_A_SWITCH) {
        trial.tryCache(state, Math.min(work, MAX_CACHE_TRIAL * warmUpWork) / TRIAL_PART);
      }
    }
    List<Trial> contenders = trials.stream().filter(this::canWin).toList();
    long budget =
        Math.max(Math.min(work, EARLY_WARM_UPS * warmUpWork) / EARLY_RATIO, work / LATE_RATIO)
            * Math.min(contenders.size() - 1, MANY_TRIALS)
            / MANY_TRIALS;
    if (current.hasKernel()) {
      budget = (long) Math.min((double) budget, current.estimate() / KERNEL_RATIO);
    }
    for (long end = state.work() + budget; state.work() < end; ) {
      Collections.min(contenders, Comparator.comparingDouble(Trial::turn))
          .probe(state, budget / SLICES_PER_ROUND, Integer.MAX_VALUE);
    }
    double feared = Math.max(current.estimate(), PESSIMISM * (double) work);
    Trial challenger =
        Collections.min(
            contenders, Comparator.comparingDouble(trial -> trial.doubtedEstimate(feared)));
    current =
        challenger.doubtedEstimate(feared) < WORTH_A_SWITCH * current.doubtedEstimate(feared)
            ? challenger
            : current;
    if (state.incumbent != null && current.hasKernel() && !promisesAnEnd()) {
      leaveIfOverdue();
    }
  }

  /**
   * Each better solution fades the probes, so a rival may never have enough of them to win. It
   * takes over once the kernel has spent far more than the rival's whole estimate.
   */
  private void leaveIfOverdue() {
    for (Trial rival : trials) {
      if (rival.probes > 0
          && !rival.hasKernel()
          && PESSIMISM * rival.estimate() < (double) current.searchWork) {
        current = rival;
        return;
      }
    }
  }

  private boolean canWin(Trial trial) {
    if (promisesAnEnd() && !trial.hasKernel()) {
      return false;
    }
    return trial.probes < FEW_PROBES || trial.estimate() <= HOPELESS * current.estimate();
  }

  /**
   * Applies the best cost to a state. A better one changes the tree, so older probes count less.
   */
  private boolean isUnderBound(SearchState state, CostGuide incumbent) {
    if (incumbent.cost() < lastCost) {
      lastCost = incumbent.cost();
      for (Trial trial : trials) {
        trial.fade(ROUND_GROWTH);
      }
    }
    return incumbent.bound(state);
  }
}
