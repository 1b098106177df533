package dev.csp.internal.propagation;

import dev.csp.internal.arithmetic.Box;
import dev.csp.internal.arithmetic.Roots;
import dev.csp.internal.network.Deadline;
import dev.csp.internal.state.Survivors;

/** One worker's scratch space for propagators, and its measure of the work that it has done. */
public final class Workspace {
  private static final int WORK_PER_CHECK = 50_000;

  final Box box = new Box();
  final Roots roots = new Roots();
  final Survivors first = new Survivors();
  final Survivors second = new Survivors();
  long[] arguments = new long[8];
  boolean arcs;

  private final Deadline deadline;
  private long work;
  private long nextCheck;

  Workspace(Deadline deadline) {
    this.deadline = deadline;
  }

  /** The work so far, in units of about a nanosecond. Unlike a clock it is the same in each run. */
  public long work() {
    return work;
  }

  /** Records work, and looks at the deadline every so often. */
  public void spend(long units) {
    work += units;
    if (work >= nextCheck) {
      nextCheck = work + WORK_PER_CHECK;
      deadline.check();
    }
  }
}
