package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;
import dev.csp.internal.base.ModelFault;
import java.util.Arrays;

/**
 * The current bounds, and the events that led to them. Each event links to the one before it on the
 * same view, so the past of a bound can be read without a literal for each value.
 */
public final class Trail {
  static final int NO_EVENT = -1;

  /** After {@link #explainFailure}: literals that hold, and cannot hold together. */
  final LongList conflict = new LongList();

  /** For each view, its strongest literal that holds, and the event that set it. */
  long[] lows = new long[2];

  int[] latest = new int[2];

  /**
   * For each event: its literal, the view's literal and event before it, its level and its reason.
   */
  long[] literals = new long[0];

  long[] befores = new long[0];
  int[] previous = new int[0];
  int[] levels = new int[0];
  Reason[] reasons = new Reason[0];
  long[] hints = new long[0];
  int size;

  /** The events before this one are propagated. */
  int head;

  int level;
  private int[] levelStarts = new int[16];
  private int variableCount;

  // What the last call of set has failed on; the reason is NONE once that is explained.
  private long failedLiteral;
  private Reason failedReason = Reason.NONE;
  private long failedHint;

  Trail() {}

  /**
   * Adds a variable whose bounds are smaller in magnitude than {@link BoundLiteral#MAX_MAGNITUDE}.
   */
  public int newVariable(long low, long high) {
    if (variableCount == BoundLiteral.MAX_VARIABLES) {
      throw new ModelFault(
          "the model needs more than 16 million variables for learning; use the engine propagate");
    }
    int view = 2 * variableCount;
    if (view == lows.length) {
      lows = Arrays.copyOf(lows, 2 * view);
      latest = Arrays.copyOf(latest, 2 * view);
    }
    lows[view] = BoundLiteral.of(view, low);
    lows[view + 1] = BoundLiteral.of(view + 1, -high);
    Arrays.fill(latest, view, view + 2, NO_EVENT);
    return variableCount++;
  }

  public int variableCount() {
    return variableCount;
  }

  public boolean isTrue(long literal) {
    return lows[(int) (literal >>> BoundLiteral.BOUND_BITS)] >= literal;
  }

  public boolean isFalse(long literal) {
    return isTrue(BoundLiteral.not(literal));
  }

  /** The strongest literal that holds on a view. */
  public long strongest(int view) {
    return lows[view];
  }

  /** The smallest value of a view. */
  public long low(int view) {
    return BoundLiteral.bound(lows[view]);
  }

  public long min(int variable) {
    return low(2 * variable);
  }

  public long max(int variable) {
    return -low(2 * variable + 1);
  }

  public boolean isFixed(int variable) {
    return BoundLiteral.not(lows[2 * variable + 1]) == lows[2 * variable] + 1;
  }

  /** Makes a literal hold, or returns false. The caller then changes nothing more. */
  boolean set(long literal, Reason reason, long hint) {
    if (isTrue(literal)) {
      return true;
    }
    if (isFalse(literal)) {
      failedLiteral = literal;
      failedReason = reason;
      failedHint = hint;
      return false;
    }
    if (size == literals.length) {
      grow();
    }
    int view = BoundLiteral.view(literal);
    literals[size] = literal;
    befores[size] = lows[view];
    previous[size] = latest[view];
    levels[size] = level;
    reasons[size] = reason;
    hints[size] = hint;
    lows[view] = literal;
    latest[view] = size++;
    return true;
  }

  /**
   * Fills in {@link #conflict} after a failure of {@link #set}. Doing it there would make the JIT
   * copy every explanation into every propagator.
   */
  void explainFailure() {
    if (!failedReason.equals(Reason.NONE)) {
      conflict.clear();
      failedReason.explain(failedLiteral, failedHint, size, conflict);
      conflict.add(BoundLiteral.not(failedLiteral));
      failedReason = Reason.NONE;
    }
  }

  /** Opens a level with a literal that is not false. */
  void decide(long literal) {
    if (++level == levelStarts.length) {
      levelStarts = Arrays.copyOf(levelStarts, 2 * level);
    }
    levelStarts[level] = size;
    set(literal, Reason.NONE, 0);
  }

  /** The first event of a level, or the end of the trail for the next one. */
  int startOf(int someLevel) {
    return someLevel > level ? size : levelStarts[someLevel];
  }

  /** The event since which a true literal holds; none if it held before them all. */
  int eventOf(long literal) {
    int event = latest[BoundLiteral.view(literal)];
    while (event != NO_EVENT && befores[event] >= literal) {
      event = previous[event];
    }
    return event;
  }

  public boolean isAtRoot() {
    return level == 0;
  }

  boolean isAtRoot(int event) {
    return event == NO_EVENT || levels[event] == 0;
  }

  /** The strongest literal that held on a view before an event. */
  long lowBefore(int view, int event) {
    long low = lows[view];
    for (int later = latest[view]; later >= event; later = previous[later]) {
      low = befores[later];
    }
    return low;
  }

  /** The strongest literal that holds on a view without any decision. */
  long lowAtRoot(int view) {
    return lowBefore(view, startOf(1));
  }

  /**
   * Hides the last event that is not hidden, from all that ask for a view's bound or its past. That
   * spares them the walk over it, which is long where bounds creep.
   */
  void hide(int event) {
    int view = BoundLiteral.view(literals[event]);
    lows[view] = befores[event];
    latest[view] = previous[event];
  }

  /** Shows the hidden events again, from one up to another. */
  void reveal(int from, int to) {
    for (int event = from; event < to; event++) {
      int view = BoundLiteral.view(literals[event]);
      lows[view] = literals[event];
      latest[view] = event;
    }
  }

  void undoTo(int keptLevel) {
    truncate(startOf(keptLevel + 1));
    level = keptLevel;
  }

  /**
   * Nobody asks why a bound holds at the root, so its events need no memory once they are
   * propagated.
   */
  void forgetRoot() {
    while (size > 0) {
      latest[BoundLiteral.view(literals[--size])] = NO_EVENT;
    }
    head = 0;
  }

  private void truncate(int kept) {
    while (size > kept) {
      hide(--size);
    }
    head = Math.min(head, kept);
  }

  private void grow() {
    int capacity = 2 * size + 64;
    literals = Arrays.copyOf(literals, capacity);
    befores = Arrays.copyOf(befores, capacity);
    previous = Arrays.copyOf(previous, capacity);
    levels = Arrays.copyOf(levels, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    hints = Arrays.copyOf(hints, capacity);
  }
}
