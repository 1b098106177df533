package dev.csp.internal.kernels;

import dev.csp.internal.base.Count;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;

/**
 * Searches a {@link Sweep}. Near the root it takes one node at a time, so that it can pause, share
 * its work and report solutions, and there it looks each up in a {@link CountCache}. A subtree that
 * promises to be small is counted in {@link Batches}.
 */
final class SweepSearch extends KernelSearch {
  /** About what a node on its own takes apart from its stage, in nanoseconds. */
  private static final int SINGLE_WORK = 20;

  private static final int LOOKUP_WORK = 40;

  /**
   * Where solutions are reported, only a dead end can be skipped. Keeping shorter ones makes the
   * tables outgrow the processor's cache, and lookups then take up to half of an enumeration's
   * time.
   */
  private static final int MIN_KEPT_WORK = 2000;

  private final Sweep sweep;
  private final Batches batches;
  private final CountCache cache;
  private final BatchSize batchSize = new BatchSize();

  /**
   * The subtrees on the way to the node in hand are those of the levels up to this one. Each has
   * its solutions so far, and the work that they would have taken without the cache.
   */
  private int open;

  private final Count[] solutions;
  private final double[] plainWork;

  /** From this level on, no part of those subtrees has gone to another search. */
  private int firstWhole;

  /** For each level, a fading maximum and a fading mean of the plain work of its subtrees. */
  private final double[] mostWork;

  private final double[] meanWork;
  private double savedWork;
  private double spentWork;
  private boolean isCounting;

  SweepSearch(Sweep sweep) {
    super(sweep.variables.length);
    this.sweep = sweep;
    batches = new Batches(sweep);
    batches.frames[Frames.COST_LIMIT] = Formulas.MAX_MAGNITUDE;
    cache =
        new CountCache(batches.frames, Arrays.copyOfRange(sweep.stacks, 1, sweep.stacks.length));
    solutions = new Count[offered.length];
    for (int level = 0; level < solutions.length; level++) {
      solutions[level] = new Count();
    }
    plainWork = new double[offered.length];
    mostWork = new double[offered.length];
    meanWork = new double[offered.length];
    Arrays.fill(mostWork, BatchSize.MAX_WORK);
  }

  /** A subtree without solutions has none under a lower limit either, so the cache stays right. */
  @Override
  public void requireBelow(long cost) {
    batches.frames[Frames.COST_LIMIT] = Math.min(cost - 1, Formulas.MAX_MAGNITUDE);
  }

  /** A count holds only for the domains that the levels below its own had. */
  @Override
  protected void enter(Store store) {
    boolean isChanged = false;
    for (int level = sweep.variables.length; level >= 0; level--) {
      if (isChanged) {
        cache.forget(level);
      }
      long domain = level == sweep.variables.length ? 1 : store.word(sweep.variables[level]);
      isChanged |= domain != batches.domains[level];
      batches.domains[level] = domain;
    }
    open = 0;
    firstWhole = 1;
    solutions[0].clear();
    offered[0] = batches.step(-1, 0);
  }

  @Override
  protected Outcome descend(int level, int bit) {
    while (open > level) {
      close();
    }
    int next = level + 1;
    offered[next] = batches.step(level, bit);
    spend(SINGLE_WORK);
    if (offered[next] == 0) {
      return Outcome.FAILED;
    }
    if (next == sweep.variables.length) {
      solutions[open].add(1);
      return Outcome.SOLVED;
    }
    return next == sweep.lastLevel ? Outcome.LAST : Outcome.OPEN;
  }

  @Override
  protected long solutionsUnder(int level) {
    solutions[open].add(Long.bitCount(offered[level]));
    return Long.bitCount(offered[level]);
  }

  @Override
  protected boolean settles(int level, boolean countsOnly) {
    isCounting = countsOnly;
    Count found = solutions[level];
    found.clear();
    boolean isHit = cache.recall(level, batches.frameOf(level), found);
    isHit &= countsOnly || found.isZero();
    batchSize.onLookup(isHit);
    work += LOOKUP_WORK;
    if (isHit) {
      count.add(found);
      solutions[open].add(found);
      plainWork[open] += meanWork[level];
      savedWork += meanWork[level];
      return true;
    }
    found.clear();
    open = level;
    firstWhole = Math.min(firstWhole, level);
    plainWork[level] = 0;
    return mostWork[level] < batchSize.work() && countsInBatches(level, countsOnly);
  }

  private boolean countsInBatches(int level, boolean countsOnly) {
    long counted = batches.count(level, countsOnly ? Long.MAX_VALUE : 0);
    spend(0);
    if (counted == UNKNOWN) {
      mostWork[level] = BatchSize.MAX_WORK;
      return false;
    }
    solutions[level].add(counted);
    count.add(counted);
    return true;
  }

  /** Ends the deepest open subtree, whose frame is as it was but for its bits. */
  private void close() {
    int level = open--;
    boolean isWorthKeeping =
        isCounting || (solutions[level].isZero() && plainWork[level] >= MIN_KEPT_WORK);
    if (level >= firstWhole && isWorthKeeping) {
      batches.frames[batches.frameOf(level)] = offered[level];
      cache.remember(level, batches.frameOf(level), solutions[level]);
    }
    solutions[open].add(solutions[level]);
    double spent = plainWork[level];
    plainWork[open] += spent;
    // The first subtree of a level replaces the guess, and later ones fade by a quarter.
    boolean isFirst = meanWork[level] == 0;
    mostWork[level] = isFirst ? spent : Math.max(spent, 0.75 * mostWork[level]);
    meanWork[level] = isFirst ? spent : 0.75 * meanWork[level] + 0.25 * spent;
  }

  private void spend(int more) {
    work += batches.work + more;
    plainWork[open] += (double) batches.work;
    spentWork += (double) batches.work;
    nodes += batches.nodes;
    failures += batches.failures;
    deepest = Math.max(deepest, batches.deepest);
    batches.work = 0;
    batches.nodes = 0;
    batches.failures = 0;
  }

  @Override
  protected void onSplit(int level) {
    firstWhole = Math.max(firstWhole, level + 1);
  }

  @Override
  protected double workPerNode(int level, double probed) {
    return (double) sweep.operations[level + 1] / Batches.OPERATIONS_PER_WORK;
  }

  @Override
  public double speedUp() {
    return 1 + savedWork / (1 + spentWork);
  }

  @Override
  protected Literal literal(int level, int bit) {
    int variable = sweep.variables[level];
    return new Literal(variable, sweep.layout.base(variable) + bit);
  }

  @Override
  protected void complete(int[] values, int[] bits, int lastLevel) {
    for (int level = 0; level <= lastLevel; level++) {
      values[sweep.variables[level]] =
          (int) (sweep.layout.base(sweep.variables[level]) + bits[level]);
    }
  }
}
