package dev.csp.internal.portfolio;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.search.Decision;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.Formula;
import dev.csp.internal.lcg.Learner;
import dev.csp.internal.lcg.LearnerTrace;
import dev.csp.internal.lcg.Relaxation;
import dev.csp.internal.optimise.CoreSearch;
import dev.csp.internal.optimise.LearningNeighbourhoodSearch;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.run.Settings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A learner as a sub-solver. It enumerates, or shares its best solution and its short clauses. */
final class Learning extends SubSolver {
  private final Supplier<@Nullable Formula> formulas;
  private final Run run;
  private final int number;
  private final @Nullable ClausePool pool;
  private final long slice;
  private @Nullable Learner learner;
  private @Nullable LearningNeighbourhoodSearch neighbourhoods;
  private @Nullable CoreSearch cores;
  private boolean hasAskedForCores;

  /** The variables that every learner of the model has. Those of cores are a learner's own. */
  private int sharedCount;

  private boolean isFinished;
  private boolean isRelaxed;
  private long knownCost = Interval.INFINITY;
  private long clausesSeen;
  private long runsSeen;
  private volatile BigInteger multiplier = BigInteger.ONE;
  private volatile SearchCounts counts = SearchCounts.ZERO;
  private final AtomicLong count = new AtomicLong();

  /**
   * Costs nothing until it is prepared.
   *
   * @param formulas encodes the model, and gives null if that has no solution
   * @param number tells its seed from those of the other learners
   */
  Learning(
      Supplier<@Nullable Formula> formulas,
      Run run,
      int number,
      @Nullable ClausePool pool,
      long slice) {
    this.formulas = formulas;
    this.run = run;
    this.number = number;
    this.pool = pool;
    this.slice = slice;
  }

  /** Encodes the model, unless that is done. */
  void prepare() {
    Formula formula = (learner == null && !isFinished) ? formulas.get() : null;
    if (formula != null) {
      Settings settings = run.settings();
      sharedCount = formula.engine().trail.variableCount();
      Learner.Observer observer =
          run.tracer() == null ? this::share : new LearnerTrace(run.tracer());
      learner = new Learner(formula, settings.seed() + number, settings.warmUpWork(), observer);
      if (run.goal().countsOnly()) {
        IntStream skipped = learner.skipUnconstrained().stream();
        multiplier = Domain.combinations(skipped.mapToObj(formula.model()::domain));
      }
    }
    isFinished |= learner == null;
  }

  @Override
  Step advance() {
    prepare();
    if (learner == null || isFinished) {
      return Step.FINISHED;
    }
    catchUp(learner);
    Learner.Step step = learner.advance(slice);
    report(learner);
    return switch (step) {
      case SOLUTION -> take(learner);
      case PAUSED -> Step.PAUSED;
      case EXHAUSTED -> Step.FINISHED;
    };
  }

  /**
   * Searches one neighbourhood of the best solution, and returns the better one that it found, if
   * any. This must have run before.
   */
  int @Nullable [] searchNeighbourhood() {
    Learner own = requireNonNull(learner);
    catchUp(own);
    if (neighbourhoods == null) {
      neighbourhoods = new LearningNeighbourhoodSearch(own, run.settings().seed() + number);
    }
    return betterIf(neighbourhoods.findsBetter(), own);
  }

  /** The same for one step of its search by cores, which it must have. */
  int @Nullable [] searchCore() {
    Learner own = requireNonNull(learner);
    catchUp(own);
    return betterIf(requireNonNull(cores).findsBetter(), own);
  }

  /** Null if its cost has none, or is not yet encoded. The first call takes it back to the root. */
  @Nullable CoreSearch cores() {
    if (!hasAskedForCores && learner != null) {
      hasAskedForCores = true;
      cores = CoreSearch.of(learner);
    }
    return cores;
  }

  /** Has it enumerate the solutions under a task that another learner has given away. */
  void start(Task task) {
    prepare();
    if (learner != null) {
      learner.start(task.decisions().stream().mapToLong(Learning::literalOf).toArray());
    }
  }

  /** A part of its enumeration; null if it has none to spare. */
  @Nullable Task giveAway() {
    long[] bounds = learner == null ? null : learner.giveAway();
    return bounds == null
        ? null
        : new Task(
            LongStream.of(bounds).mapToObj(Learning::decisionOf).toList(),
            Math.pow(0.5, bounds.length));
  }

  private static Decision decisionOf(long literal) {
    int variable = BoundLiteral.variable(literal);
    return BoundLiteral.view(literal) % 2 == 0
        ? new Decision(variable, Decision.Relation.GREATER, BoundLiteral.bound(literal) - 1)
        : new Decision(variable, Decision.Relation.AT_MOST, -BoundLiteral.bound(literal));
  }

  private static long literalOf(Decision bound) {
    return bound.relation() == Decision.Relation.GREATER
        ? BoundLiteral.of(2 * bound.variable(), bound.value() + 1)
        : BoundLiteral.of(2 * bound.variable() + 1, -bound.value());
  }

  /** Whether its next slice will only say that the search is over. */
  boolean isExhausted() {
    return learner != null && learner.isExhausted();
  }

  private int @Nullable [] betterIf(boolean isFound, Learner own) {
    report(own);
    return (isFound && take(own) == Step.SOLUTION) ? solution : null;
  }

  private void report(Learner own) {
    counts = own.counts();
    if (run.goal().optimises()) {
      run.incumbent().raiseBound(own.lowestCost());
    }
  }

  /** The relaxation of its formula; null if that has none, or is not yet encoded. */
  @Nullable Relaxation relaxation() {
    return learner == null ? null : learner.formula().relaxation();
  }

  /** Has the learner go on with or without its relaxation. */
  void relax(boolean isActive) {
    if (isActive != isRelaxed && relaxation() != null) {
      isRelaxed = isActive;
      requireNonNull(learner).relax(isActive);
    }
  }

  private Step take(Learner own) {
    int[] values = own.solution();
    if (run.tracer() != null) {
      run.tracer().solved();
    }
    if (!run.goal().wantsOne()) {
      own.exclude(values);
      count.addAndGet(run.goal().countsOnly() ? 1 : 0);
      return run.goal().countsOnly() ? Step.PAUSED : found(values);
    }
    knownCost = run.incumbent().costOf(values);
    boolean isBest = run.incumbent().offer(values, knownCost);
    if (run.goal().optimises()) {
      own.improve(knownCost);
    } else {
      isFinished = true;
    }
    return isBest ? found(values) : Step.PAUSED;
  }

  /** Takes a better solution from any other sub-solver, and at a restart the others' clauses. */
  private void catchUp(Learner own) {
    Incumbent.Entry best = run.incumbent().entry();
    if (best != null && best.cost() < knownCost && run.goal().optimises()) {
      knownCost = best.cost();
      own.improveOn(best.values(), best.cost());
    }
    if (pool != null && own.runs() > runsSeen) {
      runsSeen = own.runs();
      List<long[]> news = new ArrayList<>();
      clausesSeen = pool.collect(clausesSeen, number, news);
      own.adopt(news);
    }
  }

  private void share(long[] clause, int glue, int level) {
    for (long literal : clause) {
      if (BoundLiteral.variable(literal) >= sharedCount) {
        return;
      }
    }
    if (pool != null) {
      pool.offer(clause, glue, number);
    }
  }

  @Override
  String name() {
    return "clause learning";
  }

  @Override
  long work() {
    return learner == null ? 0 : learner.work();
  }

  @Override
  SearchCounts counts() {
    return counts;
  }

  @Override
  BigInteger counted() {
    return multiplier.multiply(BigInteger.valueOf(count.get()));
  }
}
