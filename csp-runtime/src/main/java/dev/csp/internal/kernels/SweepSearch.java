package dev.csp.internal.kernels;

import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;

/**
 * Searches a {@link Sweep}. Near the root it takes one node at a time, in the lowest frame of each
 * stack, so that it can pause, share its work and report solutions. A subtree that promises to be
 * small is counted in batches, where a stage runs over a whole stack at once.
 */
final class SweepSearch extends KernelSearch {
  private static final long NO_COST_LIMIT = SumSteps.MAX_MAGNITUDE;

  /** About how many inlined steps run in a nanosecond. */
  private static final int CALLS_PER_WORK = 6;

  /** A node on its own takes this many times its work in a batch. */
  private static final int SINGLE_FACTOR = 4;

  /**
   * A count that takes more is given up. One is started only where subtrees have been far smaller.
   */
  private static final int MAX_BATCH_WORK = 600_000;

  private static final int SMALL_WORK = MAX_BATCH_WORK / 6;

  private final Sweep sweep;
  private final long[] frames;

  /** For each level and the one after the last. */
  private final long[] domains;

  /** For each stack, where its next frame goes. */
  private final int[] ends;

  /**
   * For each level: a fading maximum of the work for its subtrees, and the work so far when its
   * latest began.
   */
  private final long[] subtreeWork;

  private final long[] enteredAt;

  /** All work, as if it had been done in batches. */
  private long batchWork = SMALL_WORK;

  SweepSearch(Sweep sweep) {
    super(sweep.variables.length);
    this.sweep = sweep;
    frames = new long[sweep.stacks[sweep.stacks.length - 1].ceiling()];
    frames[Frames.COST_LIMIT] = NO_COST_LIMIT;
    domains = new long[offered.length];
    ends = new int[sweep.stacks.length];
    subtreeWork = new long[offered.length];
    enteredAt = new long[offered.length];
  }

  @Override
  public void requireBelow(long cost) {
    frames[Frames.COST_LIMIT] = Math.min(cost - 1, NO_COST_LIMIT);
  }

  @Override
  protected void enter(Store store) {
    Arrays.setAll(
        domains, level -> level == sweep.variables.length ? 1 : store.word(sweep.variables[level]));
    descend(-1, 0);
  }

  @Override
  protected Outcome descend(int level, int bit) {
    int next = level + 1;
    int from = sweep.stacks[next].floor();
    int to = sweep.stacks[next + 1].floor();
    frames[from] = 1L << bit;
    work += SINGLE_FACTOR * run(next, from, to);
    offered[next] = frames[to];
    if (offered[next] == 0) {
      return Outcome.FAILED;
    }
    return next == sweep.variables.length
        ? Outcome.SOLVED
        : next == sweep.lastLevel ? Outcome.LAST : Outcome.OPEN;
  }

  @Override
  protected long countAtOnce(int level, long most) {
    subtreeWork[level] =
        Math.max(batchWork - enteredAt[level], subtreeWork[level] - subtreeWork[level] / 4);
    enteredAt[level] = batchWork;
    if (subtreeWork[level] >= SMALL_WORK) {
      return UNKNOWN;
    }
    long solutions = countInBatches(level, most);
    work += batchWork - enteredAt[level];
    subtreeWork[level] = solutions == UNKNOWN ? MAX_BATCH_WORK : subtreeWork[level];
    return solutions;
  }

  @Override
  protected double probeFactor() {
    return 1.0 / SINGLE_FACTOR;
  }

  /**
   * Level k has the stack k + 1. The search goes down when a stack is full or all above it are
   * empty, and otherwise up for more, which keeps the batches large.
   */
  private long countInBatches(int level, long most) {
    int last = sweep.lastLevel + 1;
    int shallowest = level + 1;
    for (int stack = shallowest; stack <= last; stack++) {
      ends[stack] = sweep.stacks[stack].floor();
    }
    ends[shallowest] += sweep.stacks[shallowest].width();
    long solutions = 0;
    for (int stack = shallowest; shallowest <= last; ) {
      if (stack == last) {
        solutions += takeSolutions(last);
      } else if (!isEmpty(stack)) {
        expand(stack);
      }
      if (solutions > most || batchWork - enteredAt[level] > MAX_BATCH_WORK) {
        return UNKNOWN;
      }
      if (stack < last && ends[stack + 1] == sweep.stacks[stack + 1].ceiling()) {
        stack++;
      } else {
        stack = stack == shallowest ? ++shallowest : stack - 1;
      }
    }
    return solutions;
  }

  private boolean isEmpty(int stack) {
    return ends[stack] == sweep.stacks[stack].floor();
  }

  /** Takes nodes from a stack until it is empty or the next is full. */
  private void expand(int stack) {
    int width = sweep.stacks[stack].width();
    run(stack, ends[stack] - width, ends[stack + 1]);
    long pushed = (frames[Frames.TO] - ends[stack + 1]) / sweep.stacks[stack + 1].width();
    ends[stack] = (int) frames[Frames.FROM] + width;
    ends[stack + 1] = (int) frames[Frames.TO];
    nodes += frames[Frames.NODES];
    failures += frames[Frames.NODES] - pushed;
    deepest = Math.max(deepest, stack);
  }

  private long takeSolutions(int stack) {
    long solutions = 0;
    while (!isEmpty(stack)) {
      ends[stack] -= sweep.stacks[stack].width();
      solutions += Long.bitCount(frames[ends[stack]]);
    }
    return solutions;
  }

  /** Returns its work. */
  private long run(int stage, int from, int to) {
    frames[Frames.FROM] = from;
    frames[Frames.TO] = to;
    frames[Frames.DOMAIN] = domains[stage];
    frames[Frames.NODES] = 0;
    sweep.stages.run(stage, frames, sweep.data);
    long spent = 2 + frames[Frames.NODES] * sweep.calls[stage] / CALLS_PER_WORK;
    batchWork += spent;
    return spent;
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
