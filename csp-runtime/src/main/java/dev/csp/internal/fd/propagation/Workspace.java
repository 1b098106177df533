package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Box;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Roots;
import dev.csp.internal.fd.state.Survivors;
import org.jspecify.annotations.Nullable;

/** One worker's scratch space for propagators, and its measure of the work that it has done. */
public final class Workspace {
  /** The clock is read about every 50 microseconds, which costs under a thousandth of the time. */
  private static final int WORK_PER_CHECK = 50_000;

  /** How long the propagator that just ran has nothing to do. */
  enum Rest {
    NONE,
    UNTIL_ANOTHER_CHANGE,
    UNTIL_A_FIXING,
    UNTIL_BACKTRACKING
  }

  final Box box = new Box();
  final Roots roots = new Roots();
  public final Survivors first = new Survivors();
  final Survivors second = new Survivors();
  long[] arguments = new long[8];
  public boolean arcs;
  public boolean looksAhead;
  public boolean matches;

  int failedPartner;

  /** The variables behind the latest failure, if its propagator has named them. */
  int @Nullable [] culprits;

  /** The variable that an {@link Inspector} last asked for; -1 if none has. */
  int wanted = -1;

  public long checks;
  public long arcRevisions;
  Rest rest = Rest.NONE;

  private final Deadline deadline;
  private long[] longs = new long[0];
  private int[] ints = new int[0];
  private long work;
  private long nextCheck;

  Workspace(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Scratch space of at least this length, with any content. */
  public long[] longs(int length) {
    longs = longs.length < length ? new long[2 * length] : longs;
    return longs;
  }

  public int[] ints(int length) {
    ints = ints.length < length ? new int[2 * length] : ints;
    return ints;
  }

  public int wanted() {
    return wanted;
  }

  public long checks() {
    return checks;
  }

  /** The work so far, in units of about a nanosecond. Unlike a clock it is the same in each run. */
  public long work() {
    return work;
  }

  /** A propagator's way to succeed and say that a second run would remove nothing. */
  public boolean settled() {
    rest = Rest.UNTIL_ANOTHER_CHANGE;
    return true;
  }

  /** A propagator's way to succeed and skip all changes until one of its variables is fixed. */
  public boolean sleeps() {
    rest = Rest.UNTIL_A_FIXING;
    return true;
  }

  /**
   * A propagator's way to succeed and say that its constraint holds for all values that are left.
   */
  public boolean entailed() {
    rest = Rest.UNTIL_BACKTRACKING;
    return true;
  }

  /** A propagator's way to fail, and to blame only some of its variables. */
  public boolean failsBy(int[] variables) {
    culprits = variables;
    return false;
  }

  /** Records work that cannot repeat without {@link #spend} being called too. */
  void add(long units) {
    work += units;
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
