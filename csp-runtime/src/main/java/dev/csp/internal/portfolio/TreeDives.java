package dev.csp.internal.portfolio;

import dev.csp.internal.optimise.Dive;
import dev.csp.internal.optimise.NeighbourhoodSearch;
import dev.csp.internal.optimise.ObjectiveProbing;
import dev.csp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** The dives for a better solution that take turns with the first worker of one tree search. */
final class TreeDives {
  /** In warm-ups. By then a kernel has taken over where one fits. */
  private static final int NEIGHBOURHOOD_DELAY = 4;

  /** A smaller model is its own neighbourhood. */
  private static final int MIN_NEIGHBOURHOOD_VARIABLES = 16;

  /** Neighbourhoods are stale once their work is this many times that at their last success. */
  private static final int STALE_FACTOR = 4;

  // The neighbourhoods' work for each unit of the tree search.
  private static final double FRESH_NEIGHBOURHOOD_SHARE = 2;
  private static final double STALE_NEIGHBOURHOOD_SHARE = 0.125;

  /** After each so many improvements the objective may be creeping, and is probed. */
  private static final int CREEPING_IMPROVEMENTS = 16;

  private final TreeSearch tree;
  private final Run run;
  private final @Nullable Diving neighbourhoods;
  private @Nullable ObjectiveProbing probing;
  private @Nullable Diving probes;
  private int improvements;

  TreeDives(TreeSearch tree) {
    this.tree = tree;
    run = tree.run;
    boolean hasNeighbourhoods =
        run.goal().optimises()
            && run.settings().isFree()
            && tree.plan.visibleCount() >= MIN_NEIGHBOURHOOD_VARIABLES;
    neighbourhoods = hasNeighbourhoods ? neighbourhoodsOf(tree.newDive(), run) : null;
  }

  private static Diving neighbourhoodsOf(Dive dive, Run run) {
    return new Diving(
        Diving.NEIGHBOURHOODS,
        dive::work,
        new NeighbourhoodSearch(dive, run.settings().seed())::dive);
  }

  /** Is told of each better solution, if the search is free to probe its objective. */
  void onImprovement() {
    if (++improvements % CREEPING_IMPROVEMENTS == 0) {
      if (probing == null) {
        Dive dive = tree.newDive();
        probing = new ObjectiveProbing(tree.plan, dive);
        probes = new Diving("objective probing", dive::work, probing::dive);
      }
      probing.start();
    }
  }

  /** Null if it is the worker's turn. */
  @Nullable SubSolver next(TreeWorker lead) {
    if (probing != null && probing.isActive()) {
      return probes;
    }
    return (!lead.isIdle() && areNeighbourhoodsDue(lead)) ? neighbourhoods : null;
  }

  /** They get less of the work the longer they have found nothing. */
  private boolean areNeighbourhoodsDue(TreeWorker lead) {
    if (neighbourhoods == null
        || run.incumbent().entry() == null
        || tree.selector.promisesAnEnd()) {
      return false;
    }
    boolean isStale = neighbourhoods.work() > STALE_FACTOR * neighbourhoods.workAtLastSuccess();
    double share = isStale ? STALE_NEIGHBOURHOOD_SHARE : FRESH_NEIGHBOURHOOD_SHARE;
    return (double) neighbourhoods.work()
        < share * (double) (lead.work() - NEIGHBOURHOOD_DELAY * run.settings().warmUpWork());
  }
}
