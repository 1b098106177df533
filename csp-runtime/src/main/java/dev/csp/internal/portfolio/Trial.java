package dev.csp.internal.portfolio;

import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.KernelRun;
import dev.csp.internal.fd.search.NextDecision;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.fd.state.Memory;
import java.util.SplittableRandom;

/**
 * A strategy and what random probes have found. A probe walks from the root to a leaf and divides
 * the work at each node by the chance of reaching it, which is an unbiased estimate of the work for
 * the whole tree (Knuth, 1975). The estimates have a heavy tail, so most of them are too low.
 */
final class Trial {
  /**
   * A prior against lucky estimates: each strategy is averaged with this many imagined probes, each
   * of which gives the pessimistic estimate.
   */
  private static final int DOUBT = 100;

  /** Figures are cut off here, so that sums and quotients of them stay finite. */
  private static final double HUGE = 1e200;

  final Strategy strategy;
  private final SplittableRandom random;
  private double totalEstimate;
  private long probingWork;

  /** Their number, in which those under an older bound count less. */
  double probes;

  /** What a cache has been seen to save, of which the probes know nothing. */
  double speedUp = 1;

  /** The whole tree takes more than what the strategy has spent on a part of it. */
  long searchWork;

  Trial(Strategy strategy, SplittableRandom random) {
    this.strategy = strategy;
    this.random = random;
  }

  boolean hasKernel() {
    return strategy.kernel() != null;
  }

  double estimate() {
    return Math.max((double) searchWork, probes == 0 ? 0 : totalEstimate / probes / speedUp);
  }

  double doubtedEstimate(double feared) {
    return (probes * estimate() + DOUBT * Math.max(feared, estimate())) / (probes + DOUBT);
  }

  /** Lowest for the one to probe next: each once, and then the more the lower its estimate is. */
  double turn() {
    return Math.sqrt(estimate()) * (double) probingWork;
  }

  /** Makes the probes so far count so many times less. */
  void fade(int factor) {
    totalEstimate /= factor;
    probes /= factor;
  }

  /** Counts for a while, if its kernel has a cache, to see what that saves. */
  void tryCache(SearchState state, long work) {
    Kernel kernel = strategy.kernel();
    if (kernel != null && kernel.recallsCounts()) {
      speedUp = Math.max(speedUp, Math.min(HUGE, new KernelRun(kernel, state).speedUpAfter(work)));
    }
  }

  /** Probes at least once, and until it has done some work or has a number of probes. */
  void probe(SearchState state, long work, int most) {
    long start = state.work();
    state.use(strategy);
    Kernel kernel = strategy.kernel();
    KernelRun kernelRun = kernel == null ? null : new KernelRun(kernel, state);
    if (kernelRun != null) {
      kernelRun.start();
    }
    do {
      totalEstimate +=
          1 + Math.min(HUGE, kernelRun == null ? walk(state) : kernelRun.probe(random));
      probes++;
      state.fixpoint.workspace().spend(1);
    } while (state.work() < start + work && probes < most);
    probingWork += state.work() - start;
  }

  /** Tries both branches at each node, and goes on into one that survives. */
  private double walk(SearchState state) {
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
