package dev.csp.internal.lcg;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.LongList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of one learner, and their propagation: clauses and edges at each event, and then
 * the propagators.
 */
public final class PropagationEngine {
  /** About what an event takes, in nanoseconds. */
  private static final int EVENT_WORK = 30;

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
  private final List<ExplainingPropagator> propagators = new ArrayList<>();
  private final ListsByView waiting = new ListsByView();
  private final LinearSums sums = new LinearSums(this);

  // The waiting propagators of each priority.
  private final ArrayDeque<ExplainingPropagator> cheap = new ArrayDeque<>();
  private final ArrayDeque<ExplainingPropagator> costly = new ArrayDeque<>();
  private final ArrayDeque<ExplainingPropagator> last = new ArrayDeque<>();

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
    long[] open = simplified(literals);
    if (open != null && open.length > 1) {
      clauses.add(open);
    } else if (open != null) {
      assume(open.length == 0 ? BoundLiteral.FALSE : open[0]);
    }
  }

  /** At the root: {@code guard -> to >= from + gap}, for views of two variables. */
  public void addEdge(long guard, int from, int to, long gap) {
    if (trail.low(from) + gap > -trail.low(to ^ 1)) {
      addClause(BoundLiteral.not(guard));
    } else if (-trail.low(from ^ 1) + gap > trail.low(to)) {
      hasFailed |= !edges.add(guard, from, to, gap);
      if (!trail.isTrue(guard)) {
        guardedEdges.add(guard);
        guardedEdges.add(from >> 1);
        guardedEdges.add(to >> 1);
      }
    }
  }

  /** At the root. */
  public void add(ExplainingPropagator propagator) {
    propagator.views().distinct().forEach(view -> waiting.forAdding(view).add(propagators.size()));
    propagators.add(propagator);
    if (propagator instanceof LinearInequality inequality) {
      sums.add(inequality);
    }
    enqueue(propagator);
  }

  /** At the root: makes a literal hold for good. */
  void assume(long literal) {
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
    return work + clauses.work + edges.work;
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
    for (ExplainingPropagator next = dequeue(); next != null; next = dequeue()) {
      revisions += consistent ? 1 : 0;
      consistent = consistent && next.propagate() && propagateEvents();
    }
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
    if (trail.isTrue(literal)) {
      return true;
    }
    dropUndoneReasons();
    int start = kept.size;
    kept.add(trail.size);
    kept.add(reason.size);
    for (int i = 0; i < reason.size; i++) {
      kept.add(reason.items[i]);
    }
    kept.add(start);
    work += 3L * reason.size;
    return conclude(literal, keptReason, start);
  }

  /** Undoes all levels above one. */
  void backtrack(int level) {
    for (int event = trail.startOf(level + 1); event < trail.head; event++) {
      sums.onUndo(trail.befores[event], trail.literals[event]);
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
    if (work() >= checkAt) {
      checkAt = work() + WORK_PER_CHECK;
      deadline.check();
    }
    while (trail.head < trail.size) {
      long before = trail.befores[trail.head];
      long after = trail.literals[trail.head++];
      work += EVENT_WORK;
      revisions++;
      eventsLeft--;
      sums.onEvent(before, after);
      if (!clauses.propagate(before, after) || !edges.propagate(before, after)) {
        return false;
      }
      LongList woken = waiting.get(BoundLiteral.view(after));
      for (int i = 0; i < woken.size; i++) {
        enqueue(propagators.get((int) woken.items[i]));
      }
    }
    if (trail.level == 0) {
      trail.forgetRoot();
      kept.clear();
    }
    return true;
  }

  private @Nullable ExplainingPropagator dequeue() {
    ExplainingPropagator next =
        (!cheap.isEmpty() ? cheap : !costly.isEmpty() ? costly : last).poll();
    if (next != null) {
      next.isQueued = false;
    }
    return next;
  }

  /** Has a propagator run before the next fixpoint. */
  public void enqueue(ExplainingPropagator propagator) {
    if (!propagator.isQueued) {
      propagator.isQueued = true;
      switch (propagator.priority()) {
        case CHEAP -> cheap.add(propagator);
        case COSTLY -> costly.add(propagator);
        case LAST -> last.add(propagator);
      }
    }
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
