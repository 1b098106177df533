package dev.csp.internal.search;

import dev.csp.internal.propagation.Strength;
import dev.csp.internal.propagation.Weights;
import dev.csp.internal.state.Memory;
import java.util.ArrayList;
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
 * <p>Rounds of probes grow with the search and take a fixed part of its work. Each round drops the
 * worse half of the tactics. Work is counted, not timed, so a run with one thread is repeatable.
 */
final class Tuner {
  private static final int ROUND_GROWTH = 4;
  private static final int SEARCH_WORK_PER_PROBE_WORK = 8;
  private static final int MIN_PROBES = 4;
  private static final int LITERAL_PAIRS_PER_WARM_UP = 50_000;

  private final List<Trial> trials = new ArrayList<>();
  private final Supplier<Explorer> explorers;
  private final SplittableRandom random;
  private long nextRoundAt;
  private long matrixAt;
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

  /** The count of literals is 0 if no {@link CoverMatrix} is to be tried. */
  Tuner(List<Tactic> tactics, long literalCount, Supplier<Explorer> explorers, Settings settings) {
    matrixAt =
        literalCount == 0
            ? Long.MAX_VALUE
            : literalCount * literalCount * settings.warmUpWork() / LITERAL_PAIRS_PER_WARM_UP;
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
    if (searcher.work() < nextRoundAt) {
      return;
    }
    if (searcher.work() >= matrixAt) {
      matrixAt = Long.MAX_VALUE;
      addMatrices(searcher.fixpoint.weights());
    }
    if (trials.size() == 1) {
      return;
    }
    nextRoundAt = searcher.work() * ROUND_GROWTH;
    long budget = searcher.work() / SEARCH_WORK_PER_PROBE_WORK / trials.size();
    Explorer explorer = explorers.get();
    if (explorer.incumbent != null
        && (explorer.incumbent.values() == null || !explorer.incumbent.bound(explorer))) {
      return;
    }
    for (Trial trial : trials) {
      explorer.use(trial.tactic);
      explorer.fixpoint.weights().copyFrom(searcher.fixpoint.weights());
      long end = explorer.work() + budget;
      DoubleSupplier probe = prober(explorer);
      while (explorer.work() < end || trial.probes < MIN_PROBES) {
        trial.totalEstimate += probe.getAsDouble();
        trial.probes++;
      }
    }
    trials.sort(Comparator.comparingDouble(Trial::estimate));
    best = trials.get(0).tactic;

    long probes = trials.stream().mapToLong(trial -> trial.probes).min().orElse(0);
    if (probes >= 50) {
      trials.subList((trials.size() + 1) / 2, trials.size()).clear();
    }
  }

  private void addMatrices(Weights weights) {
    Explorer explorer = explorers.get();
    explorer.fixpoint.use(Strength.FULL);
    Literals literals = new Literals(explorer);
    CoverMatrix plain = new CoverMatrix(literals, new int[0][], weights);
    if (plain.choiceCount == 0) {
      return;
    }
    trials.add(new Trial(best.over(plain)));
    CoverMatrix placing = new CoverMatrix(literals, explorer.permutations(), weights);
    if (placing.choiceCount > plain.choiceCount) {
      trials.add(new Trial(best.over(placing)));
    }
  }

  private DoubleSupplier prober(Explorer explorer) {
    CoverMatrix matrix = explorer.tactic().matrix();
    if (matrix == null) {
      return () -> probe(explorer);
    }
    CoverSearch cover = new CoverSearch(matrix, explorer);
    cover.start();
    return () -> cover.probe(random);
  }

  /** Tries both branches at each node, and goes on into one that survives. */
  private double probe(Explorer explorer) {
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

  private static boolean descend(Explorer explorer, boolean agrees) {
    NextDecision next = explorer.next;
    return explorer.descend(
        next.variable, agrees ? next.relation : next.relation.opposite(), next.value);
  }
}
