package dev.csp.internal.portfolio;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Decomposition;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.kernels.Bitboards;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.run.Settings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The engine that backtracks over values: it plans, and then counts by components or has a {@link
 * Team} search.
 */
final class TreeSearcher implements Searcher {
  /** The terms of a larger model are let go once it is planned. */
  private static final int MAX_KEPT_CONSTRAINTS = 20_000;

  /** In units of the warm-up. */
  private static final int BOARD_PATIENCE = 10;

  private final Problem problem;
  private final Incumbent best;
  private volatile @Nullable Companion companion;
  private final @Nullable Bitboards boards;
  private final List<Term> constraints;
  private @Nullable Plan plan;
  private volatile @Nullable Team team;
  private volatile SearchCounts ofEarlierPlans = SearchCounts.ZERO;
  private volatile BigInteger decomposedCount = BigInteger.ZERO;
  private volatile Supplier<SearchCounts> decomposedTally = () -> SearchCounts.ahead(1);
  private int @Nullable [] latest;
  private boolean isOver;

  TreeSearcher(Problem problem) {
    this.problem = problem;
    best = problem.best();
    constraints =
        problem.goal().optimises() ? new ArrayList<>(problem.constraints()) : problem.constraints();
    PlanCache.Planned planned = problem.cache().plan(problem);
    plan = planned.plan();
    boards = planned.boards();
    Incumbent.Entry inherited = problem.goal().optimises() ? best.entry() : null;
    latest = inherited == null ? null : inherited.values;
  }

  @Override
  public int @Nullable [] next() throws InterruptedException {
    if (plan != null && latest != null) {
      replan(plan, latest);
    }
    if (plan == null || (team == null && (countsByComponents(plan) || isSettledByBoards(plan)))) {
      return unreportedBest();
    }
    Team current = team == null ? newTeam(plan) : team;
    team = current;
    int[] solution = current.next();
    latest = problem.goal().optimises() ? solution : null;
    return solution == null ? unreportedBest() : solution;
  }

  @Override
  public BigInteger counted() {
    Team current = team;
    return current == null
        ? decomposedCount
        : current.multiplier().multiply(BigInteger.valueOf(current.tally().counted()));
  }

  @Override
  public SearchCounts tally() {
    Team current = team;
    SearchCounts own =
        ofEarlierPlans.plus(current == null ? decomposedTally.get() : current.tally());
    Companion learner = companion;
    return learner == null ? own : own.plus(learner.classroom.tally());
  }

  @Override
  public boolean hasHelpers() {
    Team current = team;
    return current != null && current.hasHelpers();
  }

  @Override
  public void close() {
    Team current = team;
    if (current != null) {
      current.close();
    }
  }

  /**
   * Ends the search. The best solution may be one that a helper of an earlier plan never delivered.
   */
  private int @Nullable [] unreportedBest() {
    Incumbent.Entry entry = isOver ? null : best.entry();
    isOver = true;
    plan = null;
    return entry == null ? null : entry.values;
  }

  private Team newTeam(Plan planned) {
    if (companion == null && EngineChoice.allowsCompanion(problem)) {
      companion = new Companion(problem, best);
    }
    if (companion == null
        && !problem.goal().optimises()
        && constraints.size() > MAX_KEPT_CONSTRAINTS) {
      constraints.clear();
    }
    return new Team(planned, boards, problem, companion, null);
  }

  /**
   * Most puzzles fall to a short search without restarts, in less time than a team takes to set up.
   */
  private boolean isSettledByBoards(Plan planned) {
    if (boards == null || problem.goal().limit() != 1 || !problem.isFresh()) {
      return false;
    }
    Store root = planned.newStore();
    KernelSearch descent = boards.newDescent();
    descent.start(root);
    boolean found = descent.advance(BOARD_PATIENCE * problem.settings().warmUpWork(), false);
    ofEarlierPlans =
        new SearchCounts(
            0, descent.nodes, descent.failures, descent.nodes, 0, descent.deepest, 0, 0);
    if (found) {
      int[] solution = root.mins(planned.visibleCount());
      descent.complete(solution);
      best.offer(solution, 0);
    }
    return found || !descent.isActive();
  }

  /** Counts by components where that is asked for or pays, and says whether it did. */
  private boolean countsByComponents(Plan planned) {
    Settings settings = problem.settings();
    boolean isAsked = settings.techniques().decompose();
    if (!problem.goal().countsOnly() || !problem.isFresh() || !(isAsked || settings.isFree())) {
      return false;
    }
    SearchState explorer =
        new SearchState(
            planned, Strategy.candidates(planned, problem).get(0), new BitSet(), problem);
    Decomposition decomposition = new Decomposition(planned, explorer, false);
    if (!isAsked && !decomposition.pays()) {
      return false;
    }
    decomposedTally = () -> explorer.meter.tally(0, 1);
    explorer.memory.save();
    decomposedCount = decomposition.count();
    return true;
  }

  /** Starts afresh where a solution allows a faster plan. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the calling thread writes.
  private void replan(Plan old, int[] solution) {
    List<Term> tighter =
        Replanning.after(solution, requireNonNull(problem.objective()), old, problem.deadline());
    Team earlier = team;
    if (tighter.isEmpty()) {
      return;
    }
    if (earlier != null) {
      earlier.close();
    }
    constraints.addAll(tighter);
    Plan narrower = PlanCache.Planned.of(problem, constraints).plan();
    plan = narrower;
    if (earlier != null) {
      team = narrower == null ? null : new Team(narrower, null, problem, companion, earlier);
      ofEarlierPlans =
          ofEarlierPlans
              .plus(earlier.tally())
              .plus(SearchCounts.ahead(-earlier.tally().remaining()));
    }
  }
}
