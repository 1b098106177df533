package dev.csp.internal.fd.search;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Count;
import dev.csp.internal.fd.state.Store;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A depth-first search of one subtree, with d-way branching. The alternatives of a level are the
 * bits of a word, and a subclass says what they mean.
 */
public abstract class KernelSearch {
  /** What taking an alternative leads to. */
  public enum Outcome {
    FAILED,
    SOLVED,
    /** The next level is offered. */
    OPEN,
    /** The same, and the solutions under it can be counted without a search. */
    LAST
  }

  public static final long UNKNOWN = -1;

  /** An assignment of a variable. */
  public record Literal(int variable, long value) {}

  /** The untried part of a level: under a path, all but some alternatives. */
  public record Branch(List<Literal> path, List<Literal> tried, double share) {}

  /** Since the search was made. Work is in units of about a nanosecond. */
  public long nodes;

  public long failures;
  public long work;
  public final Count count = new Count();
  public int deepest;

  /** For each level, its alternatives, those that are left, and the one in hand. */
  protected final long[] offered;

  private final long[] untried;
  private final int[] taken;
  private int depth = -1;

  protected KernelSearch(int levels) {
    offered = new long[levels + 1];
    untried = new long[levels + 1];
    taken = new int[levels + 1];
  }

  /** Offers level 0 for the domains of a store. */
  protected abstract void enter(Store store);

  protected abstract Outcome descend(int level, int bit);

  protected abstract Literal literal(int level, int bit);

  /**
   * Writes the values that the search has decided, after the alternatives up to a level were a
   * solution.
   */
  protected abstract void complete(int[] values, int[] bits, int lastLevel);

  /** Right after {@link Outcome#LAST} has offered a level. */
  protected long solutionsUnder(int level) {
    return Long.bitCount(offered[level]);
  }

  /**
   * Right after {@link Outcome#OPEN} has offered a level: whether it is done with all under that,
   * and has added the solutions to the count. Unless it only counts, there must be none.
   */
  protected boolean settles(int level, boolean countsOnly) {
    return false;
  }

  /** Is told that what was left of a level has gone to another search. */
  protected void onSplit(int level) {}

  /** The work of one of a level's nodes in a search, from its work in a probe. */
  protected double workPerNode(int level, double probed) {
    return probed;
  }

  /**
   * How many times the work that it has done a probe would have counted, since it recalls no count.
   */
  public double speedUp() {
    return 1;
  }

  /**
   * Holds the rest of the search to solutions that cost less than a limit, if it knows the cost.
   */
  public void requireBelow(long cost) {}

  public final void start(Store store) {
    enter(store);
    depth = 0;
    untried[0] = offered[0];
  }

  public final boolean isActive() {
    return depth >= 0;
  }

  /**
   * Searches on until it has done some more work, the subtree ends, or it has a solution to report.
   */
  public final boolean advance(long moreWork, boolean countsOnly) {
    long pauseAt = work + moreWork;
    int level = depth;
    while (level >= 0 && work <= pauseAt) {
      long rest = untried[level];
      if (rest == 0) {
        level--;
        continue;
      }
      untried[level] = Bits.withoutLowest(rest);
      taken[level] = Bits.lowest(rest);
      nodes++;
      Outcome outcome = descend(level, Bits.lowest(rest));
      if (outcome == Outcome.FAILED) {
        failures++;
      } else if (outcome == Outcome.OPEN && settles(level + 1, countsOnly)) {
        deepest = Math.max(deepest, level + 1);
      } else if (outcome == Outcome.OPEN || (outcome == Outcome.LAST && !countsOnly)) {
        level++;
        untried[level] = offered[level];
        deepest = Math.max(deepest, level + 1);
      } else if (countsOnly) {
        count.add(outcome == Outcome.SOLVED ? 1 : solutionsUnder(level + 1));
      } else {
        depth = level;
        return true;
      }
    }
    depth = level;
    return false;
  }

  /** Fills in the values of the solution that {@link #advance} just stopped at. */
  public final void complete(int[] values) {
    complete(values, taken, depth);
  }

  /** All that is still to search, the shallowest first. */
  public final List<Branch> frontier() {
    return IntStream.rangeClosed(0, depth)
        .filter(level -> untried[level] != 0)
        .mapToObj(this::branchAt)
        .toList();
  }

  public final void abandon() {
    depth = -1;
  }

  /**
   * Splits off the shallowest untried part above the current level, or returns null if there is
   * none.
   */
  public final @Nullable Branch giveAway() {
    for (int level = 0; level < depth; level++) {
      if (untried[level] != 0) {
        Branch branch = branchAt(level);
        untried[level] = 0;
        onSplit(level);
        return branch;
      }
    }
    return null;
  }

  /** An estimate of the part of the subtree that is still to search. */
  public final double remainingShare() {
    double remaining = 0;
    double share = 1;
    for (int level = 0; level <= depth; level++) {
      share /= Math.max(1, Long.bitCount(offered[level]));
      remaining += share * Long.bitCount(untried[level]);
    }
    return remaining;
  }

  /**
   * Right after the start: walks one random path of live nodes, and estimates the work of the whole
   * subtree from it.
   */
  public final double probe(SplittableRandom random) {
    double estimate = 0;
    double nodesAtDepth = 1;
    for (int level = 0; ; level++) {
      long before = work++;
      int liveCount = 0;
      int picked = 0;
      for (long rest = offered[level]; rest != 0; rest = Bits.withoutLowest(rest)) {
        if (descend(level, Bits.lowest(rest)) == Outcome.OPEN && random.nextInt(++liveCount) == 0) {
          picked = Bits.lowest(rest);
        }
      }
      int tried = Long.bitCount(offered[level]);
      estimate +=
          nodesAtDepth * tried * workPerNode(level, (double) (work - before) / Math.max(1, tried));
      if (liveCount == 0) {
        return estimate;
      }
      nodesAtDepth *= liveCount;
      descend(level, picked);
    }
  }

  private Branch branchAt(int level) {
    double share = Long.bitCount(untried[level]);
    for (int above = 0; above <= level; above++) {
      share /= Long.bitCount(offered[above]);
    }
    return new Branch(
        IntStream.range(0, level).mapToObj(above -> literal(above, taken[above])).toList(),
        Bits.members(offered[level] & ~untried[level])
            .mapToObj(bit -> literal(level, bit))
            .toList(),
        share);
  }
}
