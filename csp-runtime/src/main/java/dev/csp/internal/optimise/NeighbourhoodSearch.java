package dev.csp.internal.optimise;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.fd.search.CostGuide;
import dev.csp.internal.fd.search.Decision;
import dev.csp.internal.fd.search.SearchState;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for better solutions near the best one: most variables keep their values, and a short
 * search fills in the rest (Shaw, 1998). The neighbourhood grows while its search ends, and shrinks
 * while that gives up.
 */
public final class NeighbourhoodSearch {
  /** The factor by which each dive changes the size. It settles within some dozens of dives. */
  private static final double ADAPTATION = 1.05;

  private final SearchState state;
  private final CostGuide incumbent;
  private final Dive dive;
  private final SplittableRandom random;
  private double freeCount = 8;

  public NeighbourhoodSearch(Dive dive, long seed) {
    this.dive = dive;
    state = dive.state;
    incumbent = dive.incumbent;
    random = new SplittableRandom(seed);
  }

  /** Searches one neighbourhood, and returns the better solution that it found, if any. */
  public int @Nullable [] dive() {
    int[] best = requireNonNull(incumbent.values());
    state.fixpoint.workspace().spend(20L * best.length);
    int[] found = dive.search(() -> keepMost(best));

    freeCount = dive.hasGivenUp() ? freeCount / ADAPTATION : freeCount * ADAPTATION;
    freeCount = Math.max(2, Math.min(best.length, freeCount));
    return found;
  }

  /** Frees variables at random, or in runs, which in an array of rows means parts of some rows. */
  private boolean keepMost(int[] best) {
    BitSet free = new BitSet();
    int run = random.nextBoolean() ? 1 : 1 + random.nextInt((int) freeCount);
    for (int left = (int) freeCount; left > 0; left -= run) {
      int from = random.nextInt(best.length);
      free.set(from, from + run);
    }
    int offset = random.nextInt(best.length);
    for (int i = 0; i < best.length; i++) {
      int variable = (offset + i) % best.length;
      boolean canKeep = !free.get(variable) && state.store.contains(variable, best[variable]);
      if (canKeep
          && !state.replay(new Decision(variable, Decision.Relation.EQUAL, best[variable]))) {
        return false;
      }
    }
    return true;
  }
}
