package dev.csp.internal.portfolio;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Decomposition;
import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Term;
import dev.csp.internal.presolve.Symmetries;
import dev.csp.internal.run.Run;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The policy of a search that only counts, and so need keep no order and has reported nothing.
 *
 * <p>It starts again once if the model has symmetries, and whenever a far better strategy has come
 * early: the top of the tree was then decided by a worse one, which would hamper the new one to the
 * end. A count by parts takes the tree's place if the model falls apart near the root, and
 * otherwise races a long search.
 */
final class Counting {
  /** A count starts again for a strategy that expects this many times the work so far. */
  private static final int WORTH_THE_LOSS = 3;

  /**
   * In warm-ups. A shorter count ends before a fresh JVM has found its symmetries and planned
   * again.
   */
  private static final int WORTH_SYMMETRIES = 80;

  /** In warm-ups. So little is given up for any new strategy. */
  private static final int SMALL_LOSS = 4;

  // In warm-ups: the work after which a count by parts joins a tree that is expected to take this
  // much.
  private static final int RIVAL_DELAY = 100;
  private static final int WORTH_A_RIVAL = 2000;

  /** While it saves nothing, it gets one part in so many of the work. */
  private static final int TRIAL_PART = 100;

  private final Run run;
  private boolean hasLookedForSymmetries;
  private volatile @Nullable ComponentCounting byParts;
  private @Nullable Strategy strategy;
  private BigInteger factor = BigInteger.ONE;

  Counting(Run run) {
    this.run = run;
  }

  /**
   * Whether the count may start again, or be left to a rival. A saved task must mean the same to
   * every later run.
   */
  boolean isFree() {
    return run.goal().countsOnly() && run.settings().isFree() && !run.savesTasks();
  }

  /** A count by parts that ends in one slice, if one is asked for or promises to pay; else null. */
  @Nullable ComponentCounting opening(Plan plan) {
    boolean isAsked = run.techniques().decompose();
    if (isAsked
        || (run.settings().isFree()
            && plan.layout().variableCount() >= Decomposition.MIN_PAYING_VARIABLES)) {
      ComponentCounting parts = new ComponentCounting(plan, run, BigInteger.ONE, Interval.INFINITY);
      byParts = (isAsked || parts.pays()) ? parts : null;
    }
    return byParts;
  }

  /**
   * A count by parts, if it is due for a slice beside a tree search. It gets a short trial once
   * that has proved very long, and as much work as the tree for as long as it saves any.
   *
   * @param work what the first worker has done since the last start
   */
  @Nullable ComponentCounting rival(TreeSearch tree, long work, long slice) {
    long warmUp = run.settings().warmUpWork();
    if (!isFree() || work < RIVAL_DELAY * warmUp) {
      return null;
    }
    // Its savings on a sum come too late for a trial to see, and a kernel would have its own cache.
    boolean isPromising = tree.selector.best().kernel() == null && tree.plan.wiring().isOneSum();
    if (!isPromising && tree.selector.estimate() < WORTH_A_RIVAL * (double) warmUp) {
      return null;
    }
    if (byParts == null) {
      byParts = new ComponentCounting(tree.plan, run, factor, slice);
    }
    return byParts.work() < ((isPromising || byParts.saves()) ? work : work / TRIAL_PART)
        ? byParts
        : null;
  }

  /** The whole count, if a count by parts has won; else null. */
  @Nullable BigInteger total() {
    ComponentCounting rival = byParts;
    return rival == null ? null : rival.total();
  }

  /** How many solutions each counted one stands for. */
  BigInteger factor() {
    return factor;
  }

  /** Only a kernel's tree is even enough for its progress to tell. */
  private boolean endsSoon(TreeSearch tree, TreeWorker lead) {
    double done = 1 - lead.counts().remaining();
    return tree.selector.best().kernel() != null
        && (double) lead.work() < done * (double) (WORTH_SYMMETRIES * run.settings().warmUpWork());
  }

  /**
   * Null if the count goes on; otherwise the constraints to add, and the count so far is void.
   *
   * @param lead the first worker since the last start
   */
  @Nullable List<Term> restart(TreeSearch tree, FlatModel model, TreeWorker lead) {
    long work = lead.work();
    long warmUp = run.settings().warmUpWork();
    // This comes before any kernel is built for the model as it is.
    if (!hasLookedForSymmetries && tree.selector.hasProvedLong(work) && !endsSoon(tree, lead)) {
      hasLookedForSymmetries = true;
      Symmetries found = Symmetries.of(model, tree.plan.newStore()::domain, run.deadline());
      if (!found.constraints().isEmpty()) {
        factor = found.factor();
        strategy = null;
        return found.constraints();
      }
    }
    Strategy best = tree.selector.best();
    boolean isNew = strategy != null && !best.equals(strategy);
    strategy = best;
    return (isNew
            && (work <= SMALL_LOSS * warmUp
                || tree.selector.estimate() > WORTH_THE_LOSS * (double) work))
        ? List.of()
        : null;
  }
}
