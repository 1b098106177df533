package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Unit propagation by two watched literals (Moskewicz and others, 2001). All clauses lie in one
 * array: the model's first, and then the learned ones, of which the worse half is deleted from time
 * to time.
 *
 * <p>Invariant: a clause's first two literals are watched, and one is false only if the clause
 * holds or all others are.
 */
final class Clauses implements Reason {
  /**
   * A clause's cells hold its length, its glue, the last conflict that used it, and its literals.
   */
  private static final int GLUE = 1;

  private static final int LAST_USE = 2;
  private static final int HEADER = 3;

  /**
   * A watch has three cells: the negation of the watched literal, a blocking literal that satisfies
   * the clause if it is true (Chu, Harwood and Stuckey, 2009), and the clause's position.
   */
  private static final int WATCH = 3;

  /** Marks the watch of a binary clause of the model, which is stored in its watches alone. */
  private static final int PAIR = -1;

  /** Clauses over so few levels are the ones that keep propagating (Audemard and Simon, 2009). */
  private static final int KEPT_GLUE = 3;

  /** In conflicts. Divided by a clause's glue, it makes glue count about as much as recent use. */
  private static final int GLUE_BONUS = 20_000;

  /** Holds the learned clauses of one learner to 16 MB. */
  private static final int MAX_LEARNED_CELLS = 1 << 21;

  /** The number of the current conflict. */
  long now;

  long work;
  private final Trail trail;
  private final LongList cells = new LongList();
  private final Watches watches;
  private int firstLearned;
  private int learnedCount;

  Clauses(Trail trail) {
    this.trail = trail;
    watches = new Watches(trail);
  }

  /**
   * Adds a clause of the model, before any is learned. It has two or more literals, none of them
   * false.
   */
  void add(long[] literals) {
    if (literals.length == 2) {
      watches.open(BoundLiteral.view(literals[0]) ^ 1);
      watches.open(BoundLiteral.view(literals[1]) ^ 1);
      watchBoth(literals[0], literals[1], PAIR);
    } else {
      store(literals, 0);
      firstLearned = cells.size;
    }
  }

  /**
   * Adds a learned clause, and returns its position, by which {@link #explain} finds it.
   *
   * @param glue the number of levels among its literals (Audemard and Simon, 2009)
   */
  int learn(long[] literals, int glue) {
    learnedCount++;
    return store(literals, glue);
  }

  int learnedCount() {
    return learnedCount;
  }

  boolean isFull() {
    return cells.size - firstLearned > MAX_LEARNED_CELLS;
  }

  /**
   * Visits the clauses that watch a literal which became false as a view rose from one literal to
   * another.
   */
  boolean propagate(long before, long after) {
    @Nullable LongList[] lists = watches.listsOf(BoundLiteral.view(after));
    int place = lists.length <= 1 ? 0 : watches.placeOf(before + 1);
    int end = lists.length <= 1 ? lists.length : watches.placeOf(after) + 1;
    for (; place < end; place++) {
      work++;
      LongList list = lists[place];
      if (list != null && !visit(list, before, after)) {
        return false;
      }
    }
    return true;
  }

  private boolean visit(LongList list, long before, long after) {
    work += list.size;
    int kept = 0;
    int next = 0;
    boolean consistent = true;
    for (; next < list.size && consistent; next += WATCH) {
      long[] items = list.items;
      long trigger = items[next];
      long blocker = items[next + 1];
      int clause = (int) items[next + 2];
      if (trigger > before && trigger <= after && !trail.isTrue(blocker)) {
        if (clause != PAIR) {
          blocker = otherWatched(clause, BoundLiteral.not(trigger));
          if (!trail.isTrue(blocker) && movesWatch(clause)) {
            continue;
          }
        }
        consistent =
            trail.set(
                blocker, clause == PAIR ? Reason.IMPLIED : this, clause == PAIR ? trigger : clause);
      }
      items[kept] = trigger;
      items[kept + 1] = blocker;
      items[kept + 2] = clause;
      kept += WATCH;
    }
    if (kept < next) {
      System.arraycopy(list.items, next, list.items, kept, list.size - next);
      list.size -= next - kept;
    }
    return consistent;
  }

  @Override
  public void explain(long literal, long hint, int event, LongList causes) {
    long[] all = cells.items;
    int clause = (int) hint;
    all[clause + LAST_USE] = now;
    for (int at = clause + HEADER + 1; at < end(clause); at++) {
      causes.add(BoundLiteral.not(all[at]));
    }
  }

  /**
   * At the root: deletes the learned clauses that hold, and the half of the rest that was used
   * longest ago.
   */
  void reduce() {
    long[] all = cells.items;
    long[] merits = new long[learnedCount];
    BitSet watched = new BitSet();
    for (int clause = firstLearned, i = 0; clause < cells.size; clause = end(clause)) {
      merits[i++] = merit(clause);
      watched.set(BoundLiteral.view(all[clause + HEADER]) ^ 1);
      watched.set(BoundLiteral.view(all[clause + HEADER + 1]) ^ 1);
    }
    for (int view = watched.nextSetBit(0); view >= 0; view = watched.nextSetBit(view + 1)) {
      for (LongList list : watches.listsOf(view)) {
        if (list != null) {
          dropLearned(list);
        }
      }
    }
    Arrays.sort(merits);
    long median = merits[learnedCount / 2];
    int oldEnd = cells.size;
    work += 4L * (oldEnd - firstLearned);
    cells.size = firstLearned;
    learnedCount = 0;
    for (int clause = firstLearned; clause < oldEnd; ) {
      int next = end(clause);
      if (merit(clause) > median) {
        moveDown(clause);
      }
      clause = next;
    }
  }

  /** Ranks a clause for keeping: by its last use, plus a bonus that is larger for a lower glue. */
  private long merit(int clause) {
    long glue = cells.items[clause + GLUE];
    return cells.items[clause + LAST_USE] + (glue <= KEPT_GLUE ? now / glue : GLUE_BONUS / glue);
  }

  /** Compacts a kept clause to the front, and drops the literals that are false at the root. */
  private void moveDown(int clause) {
    long lastUse = cells.items[clause + LAST_USE];
    long[] literals = Arrays.copyOfRange(cells.items, clause + HEADER, end(clause));
    int size = 0;
    for (long literal : literals) {
      if (trail.isTrue(literal)) {
        return;
      }
      literals[size] = literal;
      size += trail.isFalse(literal) ? 0 : 1;
    }
    int moved = learn(Arrays.copyOf(literals, size), (int) cells.items[clause + GLUE]);
    cells.items[moved + LAST_USE] = lastUse;
  }

  private void dropLearned(LongList list) {
    int kept = 0;
    for (int at = 0; at < list.size; at += WATCH) {
      if (list.items[at + 2] < firstLearned) {
        System.arraycopy(list.items, at, list.items, kept, WATCH);
        kept += WATCH;
      }
    }
    list.size = kept;
    if (list.items.length > 4 * kept + 64) {
      list.items = list.toArray();
    }
  }

  /** Puts the false watched literal second, and returns the first. */
  private long otherWatched(int clause, long falsified) {
    long[] all = cells.items;
    long other = all[clause + HEADER] ^ all[clause + HEADER + 1] ^ falsified;
    all[clause + HEADER] = other;
    all[clause + HEADER + 1] = falsified;
    work += 12;
    return other;
  }

  /**
   * Moves the second watch to a literal that is not false, and says whether there is one. A clause
   * has each view once, so the new watch never goes into the list that is being read.
   */
  private boolean movesWatch(int clause) {
    long[] all = cells.items;
    int second = clause + HEADER + 1;
    for (int at = second + 1, end = end(clause); at < end; at++) {
      long literal = all[at];
      if (!trail.isFalse(literal)) {
        all[at] = all[second];
        all[second] = literal;
        watch(literal, all[second - 1], clause);
        return true;
      }
    }
    return false;
  }

  private int store(long[] literals, int glue) {
    int clause = cells.size;
    cells.add(literals.length, glue, now);
    for (long literal : literals) {
      cells.add(literal);
      watches.open(BoundLiteral.view(literal) ^ 1);
    }
    watchBoth(literals[0], literals[1], clause);
    return clause;
  }

  private void watchBoth(long first, long second, int clause) {
    watch(first, second, clause);
    watch(second, first, clause);
  }

  private void watch(long literal, long blocker, int clause) {
    long trigger = BoundLiteral.not(literal);
    watches.forAdding(trigger).add(trigger, blocker, clause);
  }

  private int end(int clause) {
    return clause + HEADER + (int) cells.items[clause];
  }
}
