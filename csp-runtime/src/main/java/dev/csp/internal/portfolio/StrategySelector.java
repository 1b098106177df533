package dev.csp.internal.portfolio;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.search.CostGuide;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.KernelRun;
import dev.csp.internal.fd.search.NextDecision;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.fd.state.Memory;
import dev.csp.internal.run.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Finds the cheapest tactic by random probes. A probe walks from the root to a leaf and divides the
 * work at each node by the chance of reaching it, which is an unbiased estimate of the work for the
 * whole tree (Knuth, 1975).
 *
 * <p>Most probes fall far short of the mean, so a low estimate earns a tactic more probes, and only
 * many probes earn it the search. Rounds grow with the search and take a fixed part of its work.
 * Work is counted, not timed, so a run with one thread is repeatable.
 */
final class StrategySelector {
  private static final int ROUND_GROWTH = 3;
  private static final int MANY_TRIALS = 12;
  private static final int SLICES_PER_ROUND = 24;

  /** The search's work for each unit of probing: at first, and once it is long. */
  private static final int EARLY_RATIO = 3;

  private static final int LATE_RATIO = 25;
  private static final int EARLY_WARM_UPS = 30;

  /**
   * A tactic counts as if it also had this many probes that did no better than a pessimist expects.
   */
  private static final int DOUBT = 100;

  /** A pessimist expects a search to take this many times what it has taken so far. */
  private static final int PESSIMISM = 10;

  private static final double WORTH_A_SWITCH = 0.85;

  /**
   * Estimates err on the low side, so one that is this many times too high after a few probes earns
   * no more.
   */
  private static final int HOPELESS = 3;

  private static final int FEW_PROBES = 5;

  private final List<Trial> trials = new ArrayList<>();
  private final KernelSupply blueprints;
  private final Supplier<SearchState> explorers;
  private final SplittableRandom random;
  private final long warmUpWork;
  private long lastRoundAt;
  private long lastCost = Interval.INFINITY;
  private volatile Trial current;

  /** A tactic and what its probes found. */
  private static final class Trial {
    final Strategy tactic;
    double totalEstimate;
    double probes;
    long probingWork;

    /** The whole tree takes more than what the tactic has spent on a part of it. */
    long searchWork;

    Trial(Strategy tactic) {
      this.tactic = tactic;
    }

    double estimate() {
      return Math.max((double) searchWork, probes == 0 ? 0 : totalEstimate / probes);
    }

    double doubtedEstimate(double feared) {
      return (probes * estimate() + DOUBT * Math.max(feared, estimate())) / (probes + DOUBT);
    }

    /** Lowest for the one to probe next, so that probing work goes inversely with the estimate. */
    double turn() {
      return Math.sqrt(estimate()) * (double) probingWork;
    }
  }

  StrategySelector(
      List<Strategy> tactics,
      KernelSupply blueprints,
      Supplier<SearchState> explorers,
      Settings settings) {
    this.blueprints = blueprints;
    this.explorers = explorers;
    tactics.forEach(tactic -> trials.add(new Trial(tactic)));
    random = new SplittableRandom(settings.seed());
    warmUpWork = settings.warmUpWork();
    current = trials.get(0);
  }

  /** May be called from any thread. */
  Strategy best() {
    return current.tactic;
  }

  /** Runs a round of probes if the search, as {@code searcher} has come, has earned one. */
  void review(SearchState searcher) {
    long work = searcher.work();
    if (work < Math.max(warmUpWork, ROUND_GROWTH * lastRoundAt)) {
      return;
    }
    current.searchWork += work - lastRoundAt;
    lastRoundAt = work;
    for (Kernel blueprint : blueprints.due(searcher, explorers)) {
      trials.add(new Trial(trials.get(0).tactic.over(blueprint)));
      current = blueprint.isSafeBet() ? trials.get(trials.size() - 1) : current;
    }
    if (trials.size() == 1) {
      return;
    }
    SearchState explorer = explorers.get();
    if (explorer.incumbent != null && !isUnderBound(explorer, explorer.incumbent)) {
      return;
    }
    explorer.fixpoint.weights().copyFrom(searcher.fixpoint.weights());
    List<Trial> contenders = trials.stream().filter(this::canWin).toList();
    long budget =
        Math.max(Math.min(work, EARLY_WARM_UPS * warmUpWork) / EARLY_RATIO, work / LATE_RATIO)
            * Math.min(contenders.size() - 1, MANY_TRIALS)
            / MANY_TRIALS;
    for (long end = explorer.work() + budget;
        explorer.work() < end || trials.stream().anyMatch(trial -> trial.probes == 0); ) {
      probe(
          Collections.min(contenders, Comparator.comparingDouble(Trial::turn)),
          explorer,
          budget / SLICES_PER_ROUND);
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

  /** A better bound makes another tree, of which the earlier probes say little. */
  private boolean isUnderBound(SearchState explorer, CostGuide incumbent) {
    if (incumbent.cost() < lastCost) {
      lastCost = incumbent.cost();
      for (Trial trial : trials) {
        trial.totalEstimate /= ROUND_GROWTH;
        trial.probes /= ROUND_GROWTH;
      }
    }
    return incumbent.values() != null && incumbent.bound(explorer);
  }

  private void probe(Trial trial, SearchState explorer, long work) {
    long start = explorer.work();
    explorer.use(trial.tactic);
    DoubleSupplier probe = prober(explorer);
    do {
      trial.totalEstimate += 1 + probe.getAsDouble();
      trial.probes++;
      explorer.fixpoint.workspace().spend(1);
    } while (explorer.work() < start + work);
    trial.probingWork += explorer.work() - start;
  }

  private DoubleSupplier prober(SearchState explorer) {
    Kernel blueprint = explorer.tactic().blueprint();
    if (blueprint == null) {
      return () -> probe(explorer);
    }
    KernelRun handover = new KernelRun(blueprint, explorer);
    handover.start();
    return () -> handover.probe(random);
  }

  /** Tries both branches at each node, and goes on into one that survives. */
  private double probe(SearchState explorer) {
    Memory memory = explorer.memory;
    NextDecision next = explorer.next;
    memory.save();
    double estimate = 0;
    double nodesAtDepth = 1;
    boolean live = true;
    while (live) {
      long before = explorer.work();
      if (!explorer.choose() || explorer.isLastOpen(next.variable)) {
        break;
      }
      double firstChance = 1.0 / next.alternatives;
      boolean takesFirst = random.nextDouble() < firstChance;
      memory.save();
      boolean otherLives = descend(explorer, !takesFirst);
      memory.restore();
      memory.save();
      live = descend(explorer, takesFirst);
      estimate += nodesAtDepth * (double) (explorer.work() - before);
      if (live) {
        memory.forgetTo(1);
        nodesAtDepth /= !otherLives ? 1 : takesFirst ? firstChance : 1 - firstChance;
      } else {
        memory.restore();
        live = otherLives && descend(explorer, !takesFirst);
      }
    }
    memory.restore();
    return estimate;
  }

  private static boolean descend(SearchState explorer, boolean agrees) {
    NextDecision next = explorer.next;
    return explorer.descend(
        next.variable, agrees ? next.relation : next.relation.opposite(), next.value);
  }
}
