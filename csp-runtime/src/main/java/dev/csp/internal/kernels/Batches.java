package dev.csp.internal.kernels;

import dev.csp.internal.fd.search.KernelSearch;

/**
 * Runs the stages of a {@link Sweep} for one thread: for one node, or over whole stacks at once.
 */
final class Batches {
  /** About how many of a stage's operations run in a nanosecond. */
  static final int OPERATIONS_PER_WORK = 6;

  /** About what a call of a stage takes, in nanoseconds. */
  private static final int CALL_WORK = 8;

  /**
   * HotSpot compiles a method after 200 calls, of which it is told every 128, but a loop only after
   * 60,000 turns. So a stage is called this often on an empty stack before its first batch.
   */
  private static final int CALLS_TO_COMPILE = 256;

  final long[] frames;

  /** For each level and the one after the last. */
  final long[] domains;

  // What the stages have done. The caller takes it over.
  long work;
  long nodes;
  long failures;
  int deepest;

  private final Sweep sweep;

  /** For each stack: its first place, its width, its ceiling, and where its next frame goes. */
  private final int[] floors;

  private final int[] widths;
  private final int[] ceilings;
  private final int[] ends;
  private final boolean[] isCompiled;

  Batches(Sweep sweep) {
    this.sweep = sweep;
    int count = sweep.stacks.length;
    floors = new int[count];
    widths = new int[count];
    ceilings = new int[count];
    for (int stack = 0; stack < count; stack++) {
      floors[stack] = sweep.stacks[stack].floor();
      widths[stack] = sweep.stacks[stack].width();
      ceilings[stack] = sweep.stacks[stack].ceiling();
    }
    frames = new long[ceilings[count - 1]];
    domains = new long[count - 1];
    ends = new int[count];
    isCompiled = new boolean[count];
  }

  /** The place of the one frame that a level has while nodes are taken singly. */
  int frameOf(int level) {
    return floors[level + 1];
  }

  /** Takes one bit of a level's frame, and returns the bits of the next level's. */
  long step(int level, int bit) {
    frames[floors[level + 1]] = 1L << bit;
    run(level + 1, floors[level + 1], floors[level + 2]);
    return frames[floors[level + 2]];
  }

  /**
   * The solutions under a level's frame, or {@link KernelSearch#UNKNOWN} if they are more than
   * {@code most} or take too long. Level k has the stack k + 1. The count goes down when a stack is
   * full or all above it are empty, and otherwise up for more, which keeps the batches large.
   */
  long count(int level, long most) {
    long giveUpAt = work + BatchSize.MAX_WORK;
    int last = sweep.lastLevel + 1;
    int shallowest = level + 1;
    System.arraycopy(floors, shallowest, ends, shallowest, last - level);
    ends[shallowest] += widths[shallowest];
    long solutions = 0;
    for (int stack = shallowest, deepestFilled = shallowest; shallowest <= deepestFilled; ) {
      if (stack == last) {
        solutions += takeSolutions(last);
      } else if (ends[stack] != floors[stack] && expand(stack)) {
        deepestFilled = Math.max(deepestFilled, stack + 1);
      }
      if (solutions > most || work > giveUpAt) {
        return KernelSearch.UNKNOWN;
      }
      if (stack < last && ends[stack + 1] == ceilings[stack + 1]) {
        stack++;
      } else {
        stack = stack == shallowest ? ++shallowest : stack - 1;
      }
      deepest = Math.max(deepest, deepestFilled);
    }
    return solutions;
  }

  /** Takes nodes from a stack until it is empty or the next is full, and says whether any lives. */
  private boolean expand(int stack) {
    if (!isCompiled[stack]) {
      isCompiled[stack] = true;
      frames[Frames.FROM] = 0;
      for (int call = 0; call < CALLS_TO_COMPILE; call++) {
        sweep.stages.run(stack, frames, sweep.data);
      }
    }
    run(stack, ends[stack] - widths[stack], ends[stack + 1]);
    int pushed = ((int) frames[Frames.TO] - ends[stack + 1]) / widths[stack + 1];
    ends[stack] = (int) frames[Frames.FROM] + widths[stack];
    ends[stack + 1] = (int) frames[Frames.TO];
    nodes += frames[Frames.NODES];
    failures += frames[Frames.NODES] - pushed;
    return pushed > 0;
  }

  private long takeSolutions(int stack) {
    long solutions = 0;
    int width = widths[stack];
    for (int frame = floors[stack], end = ends[stack]; frame < end; frame += width) {
      solutions += Long.bitCount(frames[frame]);
    }
    ends[stack] = floors[stack];
    return solutions;
  }

  private void run(int stage, int from, int to) {
    frames[Frames.FROM] = from;
    frames[Frames.TO] = to;
    frames[Frames.DOMAIN] = domains[stage];
    frames[Frames.NODES] = 0;
    sweep.stages.run(stage, frames, sweep.data);
    work += CALL_WORK + (int) frames[Frames.NODES] * sweep.operations[stage] / OPERATIONS_PER_WORK;
  }
}
