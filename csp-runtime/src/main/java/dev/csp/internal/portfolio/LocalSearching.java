package dev.csp.internal.portfolio;

import dev.csp.internal.base.Interval;
import dev.csp.internal.base.Stopped;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.local.Improver;
import dev.csp.internal.local.LocalSearch;
import dev.csp.internal.local.lists.ListSearch;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Local search as a sub-solver. It shares each solution once that has passed a plain check, and
 * goes on from better ones of others.
 */
final class LocalSearching extends SubSolver {
  /**
   * About what the plain check of a solution takes for each variable and constraint, in
   * nanoseconds.
   */
  private static final long CHECK_WORK = 100;

  /**
   * It works this many times as long as a check takes between two, since solutions come in bursts.
   */
  private static final int WORK_PER_CHECK = 30;

  /**
   * In warm-ups. Alone and without a time limit, it gives up after this and as long again as it has
   * needed so far.
   */
  private static final int PATIENCE = 3000;

  private final Supplier<FlatModel> models;
  private final Run run;
  private final int number;
  private final long slice;
  private final boolean isAlone;
  private @Nullable FlatModel model;
  private @Nullable Improver search;

  private long sharedCost = Interval.INFINITY;
  private long takenCost = Interval.INFINITY;
  private long shareAt;

  private long workAtLastSuccess;
  private boolean isFinished;
  private boolean hasFoundTheFirst;
  private volatile long moveCount;

  /** Costs nothing until its first slice. The number tells its seed from those of others. */
  LocalSearching(Supplier<FlatModel> models, Run run, int number, long slice, boolean isAlone) {
    this.models = models;
    this.run = run;
    this.number = number;
    this.slice = slice;
    this.isAlone = isAlone;
  }

  @Override
  Step advance() {
    if (isFinished) {
      return Step.FINISHED;
    }
    if (model == null || search == null) {
      try {
        model = models.get();
      } catch (Contradiction contradiction) {
        return Step.FINISHED;
      }
      long seed = run.settings().seed() + number;
      search =
          model.lists() == null
              ? LocalSearch.of(model, seed, run.deadline())
              : new ListSearch(model, seed, run.deadline());
    }
    Incumbent.Entry best = run.incumbent().entry();
    if (best != null
        && best.cost() < Math.min(takenCost, search.bestCost())
        && search.isBetweenCoolings()) {
      takenCost = best.cost();
      search.adopt(best.values());
    }
    search.advance(slice);
    moveCount = search.moveCount();
    if (search.bestCost() < Math.min(sharedCost, run.incumbent().cost())) {
      return work() >= shareAt ? share(model, search) : Step.PAUSED;
    }
    long patience = PATIENCE * run.settings().warmUpWork();
    if (isAlone
        && number == 0
        && run.settings().timeLimit() == null
        && work() > 2 * workAtLastSuccess + patience) {
      throw new Stopped("local search has long found nothing more, and proves nothing");
    }
    return Step.PAUSED;
  }

  private static int[] visibleOf(long[] declared, FlatModel flat) {
    return IntStream.range(0, flat.visibleCount())
        .map(variable -> (int) declared[variable])
        .toArray();
  }

  /**
   * A search on lists knows only the methods and the pins, and a question about a model may have
   * added more.
   */
  private Step share(FlatModel flat, Improver own) {
    long[] declared = own.best();
    boolean isSolution = flat.allows(declared);
    if (!isSolution && flat.lists() == null) {
      throw new IllegalStateException("local search took for a solution what is none");
    }
    sharedCost = own.bestCost();
    shareAt =
        work() + WORK_PER_CHECK * CHECK_WORK * (flat.variableCount() + flat.constraints().size());
    if (!isSolution) {
      return Step.PAUSED;
    }
    int[] values = visibleOf(declared, flat);
    isFinished = !run.goal().optimises();
    hasFoundTheFirst |= run.incumbent().entry() == null;
    if (!run.incumbent().offer(values)) {
      return Step.PAUSED;
    }
    workAtLastSuccess = work();
    return found(values);
  }

  @Override
  void publish() {
    if (model == null || search == null) {
      return;
    } else if (search.bestCost() < Math.min(sharedCost, run.incumbent().cost())) {
      share(model, search);
    } else if (search.distance() > 0 && Double.isFinite(search.distance())) {
      run.incumbent().offerNearMiss(visibleOf(search.best(), model), search.distance());
    }
  }

  /** Whether it had a solution before any other sub-solver. */
  boolean hasFoundTheFirst() {
    return hasFoundTheFirst;
  }

  /** The cost of the last solution that it has found itself. */
  long sharedCost() {
    return sharedCost;
  }

  /** Its work when it last found the best solution so far; 0 if it never has. */
  long workAtLastSuccess() {
    return workAtLastSuccess;
  }

  @Override
  long work() {
    return search == null ? 0 : search.work();
  }

  @Override
  String name() {
    return "local search";
  }

  /** Alone, its moves are the nodes. Beside a complete search, the statistics are those of that. */
  @Override
  SearchCounts counts() {
    return isAlone ? SearchCounts.of(moveCount, 0, 0, 0) : SearchCounts.ZERO;
  }
}
