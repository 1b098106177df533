package dev.csp.internal.search;

import dev.csp.internal.state.Bits;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Searches a subtree of a {@link CoverMatrix}, by forward checking with d-way branching on the
 * smallest choice. A node is one pass over the open choices, with no queue and no branch inside.
 *
 * <p>Invariant: a level lists just the open choices. A choice that a literal empties without being
 * in it is a failure, so a node fails exactly if its list is shorter than the literal accounts for.
 */
final class CoverSearch {
  private static final int NODE_WORK = 14;
  private static final int INDEX_BITS = 24;
  private static final int FAILED = -1;

  final CoverMatrix matrix;
  private final Explorer explorer;
  private final long[] rows;
  private final int width;

  /** For each level, from {@code level * width} on: the open choices, and their candidates. */
  private final int[] choices;

  private final long[] candidates;

  /** For each level: the length of its list, its branching choice, and the literals of that. */
  private final int[] openCounts;

  private final int[] branching;
  private final long[] untried;
  private final long[] offered;
  private final int[] taken;
  private int depth = -1;
  private long count;

  CoverSearch(CoverMatrix matrix, Explorer explorer) {
    this.matrix = matrix;
    this.explorer = explorer;
    rows = matrix.rows;
    width = matrix.choiceCount;
    int levels = matrix.ownerCount + 1;
    choices = new int[levels * width + 1];
    candidates = new long[choices.length];
    openCounts = new int[levels];
    branching = new int[levels];
    untried = new long[levels];
    offered = new long[levels];
    taken = new int[levels];
  }

  /** Starts on the subtree under the explorer's current node. */
  void start() {
    int smallest = 0;
    for (int choice = 0; choice < width; choice++) {
      choices[choice] = choice;
      candidates[choice] = matrix.candidates(choice, explorer.store);
      smallest =
          Long.bitCount(candidates[choice]) < Long.bitCount(candidates[smallest])
              ? choice
              : smallest;
    }
    explorer.fixpoint.workspace().spend(2L * matrix.settled.length);
    depth = 0;
    enter(0, width, smallest);
  }

  boolean isActive() {
    return depth >= 0;
  }

  /** The solutions that were counted since the last call. */
  long takeCount() {
    long counted = count;
    count = 0;
    return counted;
  }

  /** Searches on until it has done some work, the subtree ends, or it has a solution to report. */
  boolean advance(long workLimit, boolean countsOnly) {
    long start = System.nanoTime();
    int level = depth;
    int deepest = level;
    long work = 0;
    long nodes = 0;
    long failures = 0;
    boolean found = false;
    while (level >= 0 && work <= workLimit && !found) {
      long rest = untried[level];
      if (rest == 0) {
        level--;
        continue;
      }
      untried[level] = Bits.withoutLowest(rest);
      int literal = literalAt(level, rest);
      int open = openCounts[level] - matrix.settled[literal];
      taken[level] = literal;
      work += NODE_WORK + openCounts[level];
      nodes++;
      int smallest = restrict(level, literal, open);
      if (smallest == FAILED) {
        failures++;
      } else if (open <= 1 && countsOnly) {
        count += open == 0 ? 1 : Long.bitCount(candidates[smallest]);
      } else if (open == 0) {
        found = true;
      } else {
        enter(++level, open, smallest);
        deepest = Math.max(deepest, level);
      }
    }
    depth = level;
    explorer.accountTime(System.nanoTime() - start, deepest + 1);
    explorer.account(nodes, failures, work);
    return found;
  }

  /** Fills in the values of the solution that {@link #advance} just stopped at. */
  void complete(int[] values) {
    for (int level = 0; level <= depth; level++) {
      matrix.assign(taken[level], explorer.store.layout(), values);
    }
  }

  /** Splits off the untried literals of the shallowest level that has some, or returns null. */
  @Nullable Task giveAway(Task subtree) {
    List<Decision> decisions = new ArrayList<>(subtree.decisions());
    double share = subtree.share();
    for (int level = 0; level < depth; level++) {
      share /= Long.bitCount(offered[level]);
      if (untried[level] != 0) {
        for (long tried = offered[level] & ~untried[level];
            tried != 0;
            tried = Bits.withoutLowest(tried)) {
          decisions.add(decision(literalAt(level, tried), Decision.Relation.NOT_EQUAL));
        }
        share *= Long.bitCount(untried[level]);
        untried[level] = 0;
        return new Task(decisions, share);
      }
      decisions.add(decision(taken[level], Decision.Relation.EQUAL));
    }
    return null;
  }

  /** An estimate of the part of the subtree that is still to search. */
  double remainingShare() {
    double remaining = 0;
    double share = 1;
    for (int level = 0; level <= depth; level++) {
      share /= Math.max(1, Long.bitCount(offered[level]));
      remaining += share * Long.bitCount(untried[level]);
    }
    return remaining;
  }

  /** Walks one random path of live nodes, and estimates the work of the whole subtree from it. */
  double probe(SplittableRandom random) {
    double estimate = 0;
    double nodesAtDepth = 1;
    for (int level = 0; ; level++) {
      int liveCount = 0;
      int picked = FAILED;
      for (long rest = offered[level]; rest != 0; rest = Bits.withoutLowest(rest)) {
        int literal = literalAt(level, rest);
        int open = openCounts[level] - matrix.settled[literal];
        if (restrict(level, literal, open) != FAILED
            && open > 1
            && random.nextInt(++liveCount) == 0) {
          picked = literal;
        }
      }
      long work = (long) Long.bitCount(offered[level]) * (NODE_WORK + openCounts[level]);
      explorer.account(0, 0, work + NODE_WORK);
      estimate += nodesAtDepth * (double) work;
      if (picked == FAILED) {
        return estimate;
      }
      nodesAtDepth *= liveCount;
      int open = openCounts[level] - matrix.settled[picked];
      enter(level + 1, open, restrict(level, picked, open));
    }
  }

  /**
   * Writes the next level's list, and returns where its smallest choice is, or {@link #FAILED}. An
   * empty choice is written too, but the next one overwrites it.
   */
  private int restrict(int level, int literal, int expectedOpen) {
    int from = level * width;
    int end = from + openCounts[level];
    int row = literal * width;
    int to = from + width;
    int smallest = Integer.MAX_VALUE;
    int at = from;
    do {
      int choice = choices[at];
      long kept = candidates[at] & rows[row + choice];
      choices[to] = choice;
      candidates[to] = kept;
      int spare = Long.bitCount(kept) - 1;
      smallest = Math.min(smallest, (spare & 0x7F) << INDEX_BITS | to);
      to += ~spare >>> 31;
    } while (++at != end);
    return to - from - width == expectedOpen ? smallest & ((1 << INDEX_BITS) - 1) : FAILED;
  }

  private void enter(int level, int open, int smallest) {
    openCounts[level] = open;
    branching[level] = choices[smallest];
    untried[level] = candidates[smallest];
    offered[level] = candidates[smallest];
  }

  /** The literal of the lowest of some bits of a level's branching choice. */
  private int literalAt(int level, long bits) {
    return matrix.literalAt[Long.SIZE * branching[level] + Bits.lowest(bits)];
  }

  private Decision decision(int number, Decision.Relation relation) {
    Literals.Literal literal = matrix.literal(number);
    return new Decision(
        literal.variable, relation, explorer.store.layout().base(literal.variable) + literal.bit);
  }
}
