package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Turns a conflict into a clause: it resolves back to the first unique implication point (Zhang and
 * others, 2001), and then drops each literal that the earlier ones imply (Sorensson and Biere,
 * 2009). For each event it keeps only as strong a literal as the conflict needs.
 */
final class ConflictAnalysis {
  /** Bounds the recursion, and the time spent on one literal. */
  private static final int MAX_DEPTH = 30;

  private static final long UNNEEDED = 0;
  private static final long NOT_IMPLIED = -1;

  /** The level to go back to, at which the clause sets its first literal. */
  int backjumpLevel;

  int glue;
  private final PropagationEngine engine;
  private final Trail trail;
  private final Brancher brancher;
  private final LongList causes = new LongList();

  /** The needed events below the conflict's level, and all events that have a mark to clear. */
  private final LongList earlier = new LongList();

  private final LongList marked = new LongList();
  private final BitSet levels = new BitSet();

  /** For each view, its last event in the clause, or 0 with nothing needed there. */
  private int[] strongest = {};

  /**
   * For each event: the literal that the conflict needs of it, and the one that the clause is known
   * to imply.
   */
  private long[] needed = new long[0];

  private long[] implied = new long[0];
  private int conflictLevel;
  private int pending;

  ConflictAnalysis(PropagationEngine engine, Brancher brancher) {
    this.engine = engine;
    this.brancher = brancher;
    trail = engine.trail;
  }

  /** The decisions that make a literal hold. */
  long[] decisionsBehind(long literal) {
    LongList decisions = new LongList();
    BitSet isNeeded = new BitSet();
    causes.clear();
    causes.add(literal);
    for (int event = trail.size; ; ) {
      for (int i = 0; i < causes.size; i++) {
        int since = trail.eventOf(causes.items[i]);
        if (!trail.isAtRoot(since)) {
          isNeeded.set(since);
        }
      }
      engine.spend(20L * causes.size);
      causes.clear();
      event = isNeeded.previousSetBit(event - 1);
      if (event < 0) {
        return decisions.toArray();
      } else if (trail.reasons[event].equals(Reason.NONE)) {
        decisions.add(trail.literals[event]);
      } else {
        trail.reasons[event].explain(trail.literals[event], trail.hints[event], event, causes);
      }
    }
  }

  /**
   * The clause of the trail's conflict, with a literal of the backjump level second; empty if the
   * root fails.
   */
  long[] clause() {
    if (needed.length < trail.size) {
      needed = new long[trail.literals.length];
      implied = new long[needed.length];
    }
    if (strongest.length < trail.lows.length) {
      strongest = new int[trail.lows.length];
      Arrays.fill(strongest, Trail.NO_EVENT);
    }
    conflictLevel = 0;
    for (int i = 0; trail.level > 0 && i < trail.conflict.size; i++) {
      int event = trail.eventOf(trail.conflict.items[i]);
      conflictLevel = Math.max(conflictLevel, event == Trail.NO_EVENT ? 0 : trail.levels[event]);
    }
    if (conflictLevel == 0) {
      return new long[0];
    }
    int uniquePoint = resolveToUniquePoint();
    long[] clause = minimised(uniquePoint);
    trail.reveal(uniquePoint, trail.size);
    engine.spend(40L * marked.size);
    for (int i = 0; i < marked.size; i++) {
      int event = (int) marked.items[i];
      needed[event] = UNNEEDED;
      implied[event] = UNNEEDED;
      strongest[BoundLiteral.view(trail.literals[event])] = Trail.NO_EVENT;
    }
    marked.clear();
    earlier.clear();
    return clause;
  }

  private int resolveToUniquePoint() {
    pending = 0;
    needAll(trail.conflict);
    for (int event = trail.size - 1; ; event--) {
      trail.hide(event);
      if (needed[event] != UNNEEDED) {
        if (--pending == 0) {
          return event;
        }
        causes.clear();
        trail.reasons[event].explain(needed[event], trail.hints[event], event, causes);
        needAll(causes);
      }
    }
  }

  private void needAll(LongList literals) {
    for (int i = 0; i < literals.size; i++) {
      long literal = literals.items[i];
      int event = trail.eventOf(literal);
      if (trail.isAtRoot(event)) {
        continue;
      }
      if (needed[event] == UNNEEDED) {
        marked.add(event);
        brancher.bump(BoundLiteral.variable(literal));
        if (trail.levels[event] == conflictLevel) {
          pending++;
        } else {
          earlier.add(event);
          strongest[BoundLiteral.view(literal)] =
              Math.max(strongest[BoundLiteral.view(literal)], event);
        }
      }
      needed[event] = Math.max(needed[event], literal);
    }
  }

  /**
   * Goes through the events in their order, so that what is implied for one stays so for the next.
   */
  private long[] minimised(int uniquePoint) {
    strongest[BoundLiteral.view(needed[uniquePoint])] = uniquePoint;
    Arrays.sort(earlier.items, 0, earlier.size);
    levels.clear();
    for (int i = 0; i < earlier.size; i++) {
      levels.set(trail.levels[(int) earlier.items[i]]);
    }
    int size = 0;
    causes.clear();
    for (int i = 0; i < earlier.size; i++) {
      int event = (int) earlier.items[i];
      if (strongest[BoundLiteral.view(needed[event])] == event
          && !hasImpliedCauses(event, needed[event], event, 0)) {
        earlier.items[size++] = event;
      }
    }
    long[] clause = new long[size + 1];
    clause[0] = BoundLiteral.not(needed[uniquePoint]);
    levels.clear();
    for (int i = 0; i < size; i++) {
      clause[size - i] = BoundLiteral.not(needed[(int) earlier.items[i]]);
      levels.set(trail.levels[(int) earlier.items[i]]);
    }
    backjumpLevel = Math.max(0, levels.length() - 1);
    glue = levels.cardinality() + 1;
    return clause;
  }

  /** Whether the clause's literals before the event {@code limit} imply the causes of a literal. */
  private boolean hasImpliedCauses(int event, long literal, int limit, int depth) {
    if (trail.reasons[event].equals(Reason.NONE) || depth > MAX_DEPTH) {
      return false;
    }
    int from = causes.size;
    trail.reasons[event].explain(literal, trail.hints[event], event, causes);
    int to = causes.size;
    boolean isImplied = true;
    for (int i = from; i < to && isImplied; i++) {
      isImplied = isImplied(causes.items[i], limit, depth);
    }
    causes.size = from;
    return isImplied;
  }

  private boolean isImplied(long literal, int limit, int depth) {
    int inClause = strongest[BoundLiteral.view(literal)];
    if (inClause != Trail.NO_EVENT && inClause < limit && needed[inClause] >= literal) {
      return true;
    }
    int event = trail.eventOf(literal);
    if (trail.isAtRoot(event) || implied[event] >= literal) {
      return true;
    }
    if (implied[event] == NOT_IMPLIED || !levels.get(trail.levels[event])) {
      return false;
    }
    boolean isImplied = hasImpliedCauses(event, literal, limit, depth + 1);
    implied[event] = isImplied ? literal : NOT_IMPLIED;
    marked.add(event);
    return isImplied;
  }
}
