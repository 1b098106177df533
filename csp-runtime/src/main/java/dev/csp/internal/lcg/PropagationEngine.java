package dev.csp.internal.lcg;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.LongList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of one learner, and their propagation: clauses and edges at each event, and then
 * the propagators.
 */
public final class PropagationEngine {
  /** About what an event takes, in nanoseconds. */
  private static final int EVENT_WORK = 30;

  // What may listen to a view, besides clauses. Most views have few of these, and skip the rest.
  private static final int SUMS = 1;
  private static final int EDGES = 2;
  private static final int GROUPS = 4;
  private static final int PROPAGATORS = 8;

  /** The clock is read about every 50 microseconds, which costs under a thousandth of the time. */
  private static final int WORK_PER_CHECK = 50_000;

  /**
   * With more events than this for each variable under one decision, bounds are creeping round a
   * cycle. Propagators then stop making small steps, and branching takes over.
   */
  private static final int CREEP_FACTOR = 64;

  public final Trail trail = new Trail();
  final Clauses clauses = new Clauses(trail);

  /** A propagator collects here the literals that explain the next one that it sets. */
  public final LongList reason = new LongList();

  /** The variable that an {@link InspectionPropagator} last asked for; -1 if none has. */
  int wanted = -1;

  private final DifferenceEdges edges = new DifferenceEdges(trail);
  private final Deadline deadline;
  private final AtMostOnes groups = new AtMostOnes(trail);
  private ExplainingPropagator[] propagators = {};
  private int propagatorCount;
  private byte[] listeners = {};
  private final ListsByView waiting = new ListsByView();
  private final LinearSums sums = new LinearSums(this);

  private final PropagatorQueue queue = new PropagatorQueue();

  /** The guard and the two variables of each edge that has a guard. */
  public final LongList guardedEdges = new LongList();

  /**
   * A stack of eager explanations. Each is stored as its event, its length, its literals and its
   * own start, so that backjumping can pop it.
   */
  private final LongList kept = new LongList();

  private final Reason keptReason = this::explainKept;
  private boolean hasFailed;
  private long eventsLeft;
  private long work;
  private long checkAt;
  private long revisions;

  public PropagationEngine(Deadline deadline) {
    this.deadline = deadline;
  }

  /** At the root, before the search: at least one of the literals must hold. */
  public void addClause(long... literals) {
    deadline.tick();
    long[] open = simplified(literals);
    if (open != null && open.length > 1) {
      clauses.add(open);
    } else if (open != null) {
      assume(open.length == 0 ? BoundLiteral.FALSE : open[0]);
    }
  }

  /** At the root: {@code guard -> to >= from + gap}, for views of two variables. */
  public void addEdge(long guard, int from, int to, long gap) {
    deadline.tick();
    if (trail.low(from) + gap > -trail.low(to ^ 1)) {
      addClause(BoundLiteral.not(guard));
    } else if (hasTwoValues(from)) {
      addEdgeAsClauses(guard, from, to, gap);
    } else if (hasTwoValues(to)) {
      addEdgeAsClauses(guard, to ^ 1, from ^ 1, gap);
    } else if (-trail.low(from ^ 1) + gap > trail.low(to)) {
      hasFailed |= !edges.add(guard, from, to, gap);
      listen(from, EDGES);
      listen(to ^ 1, EDGES);
      if (!trail.isTrue(guard)) {
        listen(BoundLiteral.view(guard), EDGES);
        guardedEdges.add(guard, from >> 1, to >> 1);
      }
    }
  }

  private boolean hasTwoValues(int view) {
    return -trail.low(view ^ 1) - trail.low(view) <= 1;
  }

  private void addEdgeAsClauses(long guard, int from, int to, long gap) {
    long low = trail.low(from);
    for (long value = low; value <= low + 1; value++) {
      addClause(
          BoundLiteral.not(guard),
          BoundLiteral.not(BoundLiteral.of(from, value)),
          BoundLiteral.of(to, value + gap));
    }
  }

  /** At the root: no two of the literals hold. */
  public void addAtMostOne(long[] literals) {
    for (int i = 0; i < literals.length; i++) {
      if (trail.isTrue(literals[i])) {
        for (int other = 0; other < literals.length; other++) {
          addClause(other == i ? literals[i] : BoundLiteral.not(literals[other]));
        }
        return;
      }
    }
    long[] open = literals.clone();
    int count = 0;
    for (long literal : literals) {
      open[count] = literal;
      count += trail.isFalse(literal) ? 0 : 1;
    }
    open = Arrays.copyOf(open, count);
    groups.add(open);
    for (long literal : open) {
      listen(BoundLiteral.view(literal), GROUPS);
    }
  }

  /** At the root. */
  public void add(ExplainingPropagator propagator) {
    deadline.check();
    if (propagatorCount == propagators.length) {
      propagators = Arrays.copyOf(propagators, 2 * propagatorCount + 16);
    }
    propagator.number = propagatorCount++;
    propagators[propagator.number] = propagator;
    queue.register(propagator.number, propagator.priority());
    for (int view : propagator.views()) {
      LongList list = waiting.forAdding(view);
      if (list.size == 0 || list.items[list.size - 1] != propagator.number) {
        list.add(propagator.number);
      }
      listen(view, PROPAGATORS);
    }
    if (propagator instanceof LinearInequality inequality) {
      sums.add(inequality);
      for (int view : inequality.views) {
        listen(view, SUMS);
      }
    }
    enqueue(propagator);
  }

  private void listen(int view, int kind) {
    if (view >= listeners.length) {
      listeners = Arrays.copyOf(listeners, trail.lows.length);
    }
    listeners[view] |= (byte) kind;
  }

  private int listenersOf(long literal) {
    int view = BoundLiteral.view(literal);
    return view < listeners.length ? listeners[view] : 0;
  }

  /** At the root: makes a literal hold for good. */
  public void assume(long literal) {
    hasFailed |= !trail.set(literal, Reason.NONE, 0);
  }

  /** At the root: takes a clause that another learner of the same model has found. */
  void adopt(long[] literals) {
    long[] open = simplified(literals);
    if (open != null && open.length > 1) {
      clauses.learn(open, open.length);
    } else if (open != null) {
      addClause(open);
    }
  }

  /** In units of about a nanosecond. */
  long work() {
    return work + clauses.work + edges.work + groups.work;
  }

  long revisions() {
    return revisions;
  }

  public void spend(long units) {
    work += units;
  }

  /** Returns false on a conflict, which is then in the trail unless it is at the root. */
  boolean propagate() {
    eventsLeft = CREEP_FACTOR * (trail.variableCount() + 64L);
    boolean consistent = !hasFailed && propagateEvents();
    for (int next = queue.poll(); next != PropagatorQueue.NONE; next = queue.poll()) {
      revisions += consistent ? 1 : 0;
      consistent = consistent && propagators[next].propagate() && propagateEvents();
      checkDeadline();
    }
    checkDeadline();
    if (consistent && trail.level == 0) {
      trail.forgetRoot();
      kept.clear();
    }
    trail.explainFailure();
    hasFailed |= !consistent && trail.level == 0;
    return consistent;
  }

  /** Sets a propagator's consequence, unless it is one more small step of creeping bounds. */
  boolean conclude(long literal, Reason reason, long hint) {
    boolean isSkipped = eventsLeft < 0 && !trail.isFalse(literal + 1);
    return isSkipped || trail.set(literal, reason, hint);
  }

  /** Sets a literal that is explained by those in {@link #reason}. Returns false on a conflict. */
  public boolean concludeFromReason(long literal) {
    return trail.isTrue(literal) || concludeFrom(keepReason(), literal);
  }

  /** The same for a reason that was kept last. Many conclusions then share one copy of it. */
  public boolean concludeFrom(int keptPlace, long literal) {
    return trail.isTrue(literal) || conclude(literal, keptReason, keptPlace);
  }

  /**
   * Keeps the literals in {@link #reason} until the trail is undone to here, and returns their
   * place.
   */
  public int keepReason() {
    dropUndoneReasons();
    int start = kept.size;
    kept.add(trail.size);
    kept.add(reason.size);
    for (int i = 0; i < reason.size; i++) {
      kept.add(reason.items[i]);
    }
    kept.add(start);
    work += 3L * reason.size;
    return start;
  }

  /** Undoes all levels above one. */
  void backtrack(int level) {
    for (int event = trail.startOf(level + 1); event < trail.head; event++) {
      if ((listenersOf(trail.literals[event]) & SUMS) != 0) {
        sums.onUndo(trail.befores[event], trail.literals[event]);
      }
    }
    trail.undoTo(level);
    dropUndoneReasons();
  }

  private void dropUndoneReasons() {
    while (kept.size > 0 && kept.items[(int) kept.items[kept.size - 1]] >= trail.size) {
      kept.size = (int) kept.items[kept.size - 1];
    }
  }

  private void explainKept(long literal, long hint, int event, LongList causes) {
    for (int i = 0; i < kept.items[(int) hint + 1]; i++) {
      causes.add(kept.items[(int) hint + 2 + i]);
    }
  }

  private boolean propagateEvents() {
    while (trail.head < trail.size) {
      long before = trail.befores[trail.head];
      long after = trail.literals[trail.head++];
      work += EVENT_WORK;
      revisions++;
      eventsLeft--;
      int kinds = listenersOf(after);
      if ((kinds & SUMS) != 0) {
        sums.onEvent(before, after);
      }
      if (!clauses.propagate(before, after)
          || ((kinds & GROUPS) != 0 && !groups.propagate(before, after))
          || ((kinds & EDGES) != 0 && !edges.propagate(before, after))) {
        return false;
      }
      if ((kinds & PROPAGATORS) != 0) {
        wake(waiting.get(BoundLiteral.view(after)));
      }
    }
    return true;
  }

  private void wake(LongList numbers) {
    for (int i = 0; i < numbers.size; i++) {
      queue.add((int) numbers.items[i]);
    }
    work += 2L * numbers.size;
  }

  private void checkDeadline() {
    if (work >= checkAt) {
      checkAt = work + WORK_PER_CHECK;
      deadline.check();
    }
  }

  /** Has a propagator run before the next fixpoint. */
  public void enqueue(ExplainingPropagator propagator) {
    queue.add(propagator.number);
  }

  /** The weakest open literal on each view; null if the clause holds whatever the values are. */
  private long @Nullable [] simplified(long[] literals) {
    long[] open = literals.clone();
    Arrays.sort(open);
    int size = 0;
    for (long literal : open) {
      if (trail.isTrue(literal)) {
        return null;
      }
      int lastView = size == 0 ? -1 : BoundLiteral.view(open[size - 1]);
      if (lastView == (BoundLiteral.view(literal) ^ 1)
          && BoundLiteral.not(open[size - 1]) >= literal) {
        return null;
      }
      if (lastView != BoundLiteral.view(literal) && !trail.isFalse(literal)) {
        open[size++] = literal;
      }
    }
    return Arrays.copyOf(open, size);
  }
}
