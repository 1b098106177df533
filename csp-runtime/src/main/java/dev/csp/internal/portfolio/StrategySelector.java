package dev.csp.internal.portfolio;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.search.CostGuide;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.KernelRun;
import dev.csp.internal.fd.search.NextDecision;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.fd.state.Memory;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Finds the cheapest strategy by random probes. A probe walks from the root to a leaf and divides
 * the work at each node by the chance of reaching it, which is an unbiased estimate of the work for
 * the whole tree (Knuth, 1975).
 *
 * <p>The estimates have a heavy tail, so most of them are too low. A strategy with a low estimate
 * therefore gets more probes, and the search switches to it only after many. Rounds grow with the
 * search and take a fixed part of its work. Work is counted, not timed, so a run with one thread is
 * repeatable.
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

  /**
   * A prior against lucky estimates: each strategy is averaged with this many imagined probes, each
   * of which gives the pessimistic estimate.
   */
  private static final int DOUBT = 100;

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

  /** A sweep's trial of its cache gets one part in so many of the work so far. */
  private static final int CACHE_TRIAL_PART = 8;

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
  private long lastRoundAt;
  private long workBefore;
  private long lastCost = Interval.INFINITY;
  private volatile Trial current;

  /** A strategy and what its probes found. */
  private static final class Trial {
    final Strategy strategy;
    double totalEstimate;
    double probes;
    long probingWork;

    /** What a cache has been seen to save, of which the probes know nothing. */
    double speedUp = 1;

    /** The whole tree takes more than what the strategy has spent on a part of it. */
    long searchWork;

    Trial(Strategy strategy) {
      this.strategy = strategy;
    }

    double estimate() {
      return Math.max((double) searchWork, probes == 0 ? 0 : totalEstimate / probes / speedUp);
    }

    double doubtedEstimate(double feared) {
      return (probes * estimate() + DOUBT * Math.max(feared, estimate())) / (probes + DOUBT);
    }

    /**
     * Lowest for the one to probe next: each once, and then so that probing work goes inversely
     * with the estimate.
     */
    double turn() {
      return Math.sqrt(estimate()) * (double) probingWork;
    }
  }

  StrategySelector(
      List<Strategy> strategies, KernelSupply kernels, Supplier<SearchState> states, Run run) {
    Settings settings = run.settings();
    countsOnly = run.goal().countsOnly();
    this.kernels = kernels;
    this.states = states;
    strategies.forEach(strategy -> trials.add(new Trial(strategy)));
    random = new SplittableRandom(settings.seed());
    warmUpWork = settings.warmUpWork();
    current = trials.get(0);
  }

  /** May be called from any thread. */
  Strategy best() {
    return current.strategy;
  }

  /** The work after which the search has proved long. */
  long firstRoundAt() {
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

  /** Runs a round of probes if the search has done enough work since the last one. */
  void review(SearchState lead) {
    long work = workBefore + lead.work();
    if (work < Math.max(firstRoundAt(), ROUND_GROWTH * lastRoundAt)) {
      return;
    }
    current.searchWork += work - lastRoundAt;
    lastRoundAt = work;
    if (trials.size() == 1 && !kernels.mayHaveMore()) {
      return;
    }
    SearchState state = states.get();
    if (state.incumbent != null && !isUnderBound(state, state.incumbent)) {
      return;
    }
    state.fixpoint.weights().copyFrom(lead.fixpoint.weights());
    if (current.strategy.kernel() != null && current.probes == 0) {
      probe(current, state, work / CACHE_TRIAL_PART, KERNEL_PROBES);
    }
    boolean hasMore = true;
    while (hasMore && !isGoodEnough()) {
      hasMore = triesNextKernel(lead, state);
    }
    if (trials.size() > 1 && !isGoodEnough()) {
      compareAll(state, work);
    }
    if (current.strategy.kernel() != null && work >= PROVEN * warmUpWork) {
      onProven.accept(current.strategy);
    }
  }

  /** Whether a kernel promises to end so soon that nothing else is worth trying. */
  boolean isGoodEnough() {
    return current.strategy.kernel() != null
        && current.probes > 0
        && current.estimate() <= (double) (GOOD_ENOUGH * warmUpWork);
  }

  /** False if none is due. */
  private boolean triesNextKernel(SearchState lead, SearchState state) {
    Kernel kernel = kernels.next(COLD_FACTOR * lastRoundAt, lead.fixpoint.weights(), states);
    if (kernel == null) {
      return false;
    }
    Trial trial = new Trial(trials.get(0).strategy.over(kernel));
    trials.add(trial);
    probe(trial, state, Math.max(warmUpWork, lastRoundAt) / CACHE_TRIAL_PART, KERNEL_PROBES);
    if (kernel.isSafeBet() || trial.estimate() <= (double) (GOOD_ENOUGH * warmUpWork)) {
      current = trial;
      return true;
    }
    tryCache(trial, state, Math.max(warmUpWork, lastRoundAt));
    if (current.probes < FEW_PROBES) {
      probe(current, state, lastRoundAt / CACHE_TRIAL_PART, FEW_PROBES);
    }
    double bonus = current.strategy.kernel() == null ? KERNEL_BONUS : WORTH_A_SWITCH;
    current = trial.estimate() < bonus * current.estimate() ? trial : current;
    return true;
  }

  private void tryCache(Trial trial, SearchState state, long workSoFar) {
    Kernel kernel = trial.strategy.kernel();
    if (countsOnly && kernel != null && kernel.recallsCounts()) {
      trial.speedUp =
          Math.max(
              trial.speedUp,
              new KernelRun(kernel, state).speedUpAfter(workSoFar / CACHE_TRIAL_PART));
    }
  }

  private void compareAll(SearchState state, long work) {
    for (Trial trial : trials) {
      // A cache saves more the longer it has run, so one that saves at all is tried again for
      // longer.
      if (trial.speedUp > 1 / WORTH_A_SWITCH) {
        tryCache(trial, state, Math.min(work, MAX_CACHE_TRIAL * warmUpWork));
      }
    }
    List<Trial> contenders = trials.stream().filter(this::canWin).toList();
    long budget =
        Math.max(Math.min(work, EARLY_WARM_UPS * warmUpWork) / EARLY_RATIO, work / LATE_RATIO)
            * Math.min(contenders.size() - 1, MANY_TRIALS)
            / MANY_TRIALS;
    if (current.strategy.kernel() != null) {
      budget = (long) Math.min((double) budget, current.estimate() / KERNEL_RATIO);
    }
    for (long end = state.work() + budget; state.work() < end; ) {
      probe(
          Collections.min(contenders, Comparator.comparingDouble(Trial::turn)),
          state,
          budget / SLICES_PER_ROUND,
          Integer.MAX_VALUE);
    }
    double feared = Math.max(current.estimate(), PESSIMISM * (double) work);
    Trial challenger =
        Collections.min(trials, Comparator.comparingDouble(trial -> trial.doubtedEstimate(feared)));
    current =
        challenger.doubtedEstimate(feared) < WORTH_A_SWITCH * current.doubtedEstimate(feared)
            ? challenger
            : current;
  }

  private boolean canWin(Trial trial) {
    return trial.probes < FEW_PROBES || trial.estimate() <= HOPELESS * current.estimate();
  }

  /**
   * Applies the best cost to a state. A better one changes the tree, so older probes count less.
   */
  private boolean isUnderBound(SearchState state, CostGuide incumbent) {
    if (incumbent.cost() < lastCost) {
      lastCost = incumbent.cost();
      for (Trial trial : trials) {
        trial.totalEstimate /= ROUND_GROWTH;
        trial.probes /= ROUND_GROWTH;
      }
    }
    return incumbent.values() != null && incumbent.bound(state);
  }

  /** Probes at least once, and until it has done some work or has a number of probes. */
  private void probe(Trial trial, SearchState state, long work, int most) {
    long start = state.work();
    state.use(trial.strategy);
    DoubleSupplier probe = prober(state);
    do {
      trial.totalEstimate += 1 + probe.getAsDouble();
      trial.probes++;
      state.fixpoint.workspace().spend(1);
    } while (state.work() < start + work && trial.probes < most);
    trial.probingWork += state.work() - start;
  }

  private DoubleSupplier prober(SearchState state) {
    Kernel kernel = state.strategy().kernel();
    if (kernel == null) {
      return () -> probe(state);
    }
    KernelRun kernelRun = new KernelRun(kernel, state);
    kernelRun.start();
    return () -> kernelRun.probe(random);
  }

  /** Tries both branches at each node, and goes on into one that survives. */
  private double probe(SearchState state) {
    Memory memory = state.memory;
    NextDecision next = state.next;
    memory.save();
    double estimate = 0;
    double nodesAtDepth = 1;
    boolean live = true;
    while (live) {
      long before = state.work();
      if (!state.choose() || state.isLastOpen(next.variable)) {
        break;
      }
      double firstChance = 1.0 / next.alternatives;
      boolean takesFirst = random.nextDouble() < firstChance;
      memory.save();
      boolean otherLives = descend(state, !takesFirst);
      memory.restore();
      memory.save();
      live = descend(state, takesFirst);
      estimate += nodesAtDepth * (double) (state.work() - before);
      if (live) {
        memory.forgetTo(1);
        nodesAtDepth /= !otherLives ? 1 : takesFirst ? firstChance : 1 - firstChance;
      } else {
        memory.restore();
        live = otherLives && descend(state, !takesFirst);
      }
    }
    memory.restore();
    return estimate;
  }

  private static boolean descend(SearchState state, boolean agrees) {
    NextDecision next = state.next;
    return state.descend(
        next.variable, agrees ? next.relation : next.relation.opposite(), next.value);
  }
}
