package dev.csp.internal.search;

import dev.csp.internal.state.Memory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Finds the cheapest tactic by random probes. A probe walks from the root to a leaf and divides the
 * work at each node by the chance of reaching it, which is an unbiased estimate of the work for the
 * whole tree (Knuth, 1975).
 *
 * <p>Rounds of probes grow with the search and take a fixed part of its work. Each round drops the
 * worse half of the tactics. Work is counted, not timed, so a run with one thread is repeatable.
 */
final class Tuner {
  private static final int ROUND_GROWTH = 4;
  private static final int SEARCH_WORK_PER_PROBE_WORK = 8;
  private static final int MIN_PROBES = 4;

  private final List<Trial> trials = new ArrayList<>();
  private final Supplier<Explorer> explorers;
  private final SplittableRandom random;
  private long nextRoundAt;
  private volatile Tactic best;

  /** A tactic and what its probes found. */
  private static final class Trial {
    final Tactic tactic;
    double totalEstimate;
    long probes;

    Trial(Tactic tactic) {
      this.tactic = tactic;
    }

    double estimate() {
      return totalEstimate / (double) probes;
    }
  }

  Tuner(List<Tactic> tactics, Supplier<Explorer> explorers, Settings settings) {
    tactics.forEach(tactic -> trials.add(new Trial(tactic)));
    this.explorers = explorers;
    random = new SplittableRandom(settings.seed());
    nextRoundAt = settings.warmUpWork();
    best = tactics.get(0);
  }

  /** May be called from any thread. */
  Tactic best() {
    return best;
  }

  /** Runs a round of probes if the search, as {@code searcher} has come, has earned one. */
  void review(Explorer searcher) {
    if (trials.size() == 1 || searcher.work() < nextRoundAt) {
      return;
    }
    nextRoundAt = searcher.work() * ROUND_GROWTH;
    long budget = searcher.work() / SEARCH_WORK_PER_PROBE_WORK / trials.size();
    Explorer explorer = explorers.get();
    for (Trial trial : trials) {
      explorer.use(trial.tactic);
      explorer.fixpoint.weights().copyFrom(searcher.fixpoint.weights());
      long end = explorer.work() + budget;
      while (explorer.work() < end || trial.probes < MIN_PROBES) {
        trial.totalEstimate += probe(explorer);
        trial.probes++;
      }
    }
    trials.sort(Comparator.comparingDouble(Trial::estimate));
    best = trials.get(0).tactic;
    if (System.getProperty("tuner") != null) {
      System.err.println("round " + searcher.work());
      for (Trial t : trials) System.err.printf("  %.3g %d %s%n", t.estimate(), t.probes, t.tactic);
    }
    long probes = trials.stream().mapToLong(trial -> trial.probes).min().orElse(0);
    if (probes >= 50) {
      trials.subList((trials.size() + 1) / 2, trials.size()).clear();
    }
  }

  /** Tries both branches at each node, and goes on into one that survives. */
  private double probe(Explorer explorer) {
    Memory memory = explorer.memory;
    Branching branching = explorer.branching;
    memory.save();
    double estimate = 0;
    double nodesAtDepth = 1;
    boolean live = true;
    while (live) {
      long before = explorer.work();
      if (!explorer.choose() || explorer.isLastOpen(branching.variable)) {
        break;
      }
      double firstChance = 1.0 / branching.alternatives;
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

  private static boolean descend(Explorer explorer, boolean agrees) {
    Branching branching = explorer.branching;
    return explorer.descend(branching.variable, branching.value, branching.halves, agrees);
  }
}
