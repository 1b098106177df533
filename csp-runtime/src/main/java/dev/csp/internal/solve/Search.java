package dev.csp.internal.solve;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.base.PowerTooLarge;
import dev.csp.internal.base.Stopped;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.model.AnnotatedModel;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.portfolio.Checkpoints;
import dev.csp.internal.portfolio.Portfolio;
import dev.csp.internal.portfolio.Problem;
import dev.csp.internal.presolve.Substitution;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.run.Settings;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One run of a model, from building its network to its last solution. The caller pulls the
 * solutions, and so sets the pace. Only {@link #cancel} and the figures are for other threads.
 */
public final class Search implements AutoCloseable {
  /** A check costs more than finding a solution often does, so a long enumeration is sampled. */
  private static final int ALL_VERIFIED = 1024;

  private static final int SAMPLE_PERIOD = 256;

  private final String source;
  private final Consumer<Terms> building;
  private final Settings settings;
  private final Goal goal;
  private final Deadline deadline;
  private final Network network;
  private final ModelCache cache;
  private final Incumbent bestFound = new Incumbent(this::costOf);
  private final ObjectiveWatch watch;
  private volatile BigInteger renamings = BigInteger.ONE;
  private volatile BigInteger earlierCount = BigInteger.ZERO;
  private @Nullable Journal journal;
  private @Nullable Resumption resumption;
  private Steering steering = Steering.NONE;

  /** Computes the variables that the engines go without. */
  private volatile UnaryOperator<int[]> completion = values -> values;

  private Runnable beforeSaving = () -> {};
  private BooleanSupplier isUnwanted = () -> false;
  private Runnable onClosed = () -> {};
  private Consumer<Network> onBuilt = built -> {};

  /** The best solution of an earlier run, until it is reported again. */
  private int @Nullable [] inherited;

  private volatile @Nullable Portfolio portfolio;
  private volatile long reported;
  private volatile long endNanos = -1;

  private volatile boolean isBusy;

  private long setUpNanos = -1;

  /** Kept only where they are needed to check a {@link Cut}. */
  private List<Term> uncutConstraints = List.of();

  private boolean started;
  private @Nullable String stopReason;

  /** Starts the clock of the time limit. */
  public Search(Definition definition, Parameters parameters, Settings settings, Goal goal) {
    source = definition.source();
    cache = ModelCache.of(definition);
    this.settings = settings;
    this.goal = goal;
    deadline = new Deadline(settings.timeLimit());
    network = new Network(parameters, deadline);
    building = constraints -> definition.define(network, constraints);
    watch = new ObjectiveWatch(network, bestFound, deadline);
  }

  /** A search of a network that is built already, within what is left of its time. */
  public Search(Network built, List<Term> constraints, Settings settings, Goal goal) {
    source = "";
    cache = new ModelCache();
    this.settings = settings;
    this.goal = goal;
    deadline = new Deadline(built.deadline().remaining());
    network = built;
    building = terms -> constraints.forEach(terms::add);
    watch = new ObjectiveWatch(network, bestFound, deadline);
  }

  /** Before the start: has the search go on from a journal, and leave its snapshot there. */
  public void keep(Journal kept) {
    journal = kept;
  }

  /** Before the start. It matters only if one solution or the best is wanted. */
  public void steer(Steering wanted) {
    steering = wanted;
  }

  /**
   * Before the start: takes what {@link #best} gave in another search of the same model and data.
   */
  public void inherit(int[] solution) {
    inherited = solution;
  }

  /** Before the start: has the calling thread ask between its slices whether to stop. */
  public void cancelIf(BooleanSupplier test) {
    isUnwanted = test;
  }

  /** Before the start: has something done on the calling thread whenever the bound is better. */
  public void onBetterBound(Runnable action) {
    watch.onBetterBound(action);
  }

  /**
   * A saved snapshot is done with the solutions that were returned, so a caller that buffers them
   * flushes here.
   */
  public void beforeSaving(Runnable flush) {
    beforeSaving = flush;
  }

  /** Before the start: has the network looked at once it is built. */
  public void onBuilt(Consumer<Network> receiver) {
    onBuilt = receiver;
  }

  /** Before the start: has something done once the search has ended and saved. */
  public void onClosed(Runnable action) {
    onClosed = action;
  }

  /** Whether it is at work, and not waiting to be asked for a solution. */
  public boolean isBusy() {
    return isBusy;
  }

  /** Whether it has started from where an earlier run left off. */
  public boolean isResumed() {
    return resumption != null && resumption.start != null;
  }

  /**
   * Builds the network and readies its engine, unless that is done.
   *
   * @throws ModelFault if the model and its data do not go together
   */
  public void start() {
    if (!started) {
      started = true;
      guarded(this::build);
      setUpNanos = elapsed().toNanos();
    }
  }

  /**
   * The values of the next solution, or null at the end: when the goal is met, the tree is searched
   * or the run was stopped. A search that only counts runs to its end in one call.
   *
   * @throws ModelFault if the model and its data do not go together
   */
  public int @Nullable [] next() {
    start();
    int[] solution = endNanos >= 0 ? null : guarded(this::pull);
    return (solution == null && goal.wantsOne()) ? unreported() : solution;
  }

  /**
   * A stop may come before the best solution was handed on: one to start from, or one that a
   * sub-solver still had.
   */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the calling thread writes.
  private int @Nullable [] unreported() {
    int[] best = best();
    if (best == null || !(goal.optimises() ? watch.takes(best) : reported == 0)) {
      return null;
    }
    stopReason = goal.optimises() ? stopReason : null;
    verify(best);
    reported++;
    return shown(best);
  }

  /** Runs to the end, and drops the solutions. */
  public void finish() {
    while (endNanos < 0) {
      next();
    }
  }

  /** Why the search ended before its goal, or null if it has not. */
  public @Nullable String stopReason() {
    return stopReason;
  }

  /** The solutions found so far. */
  public BigInteger count() {
    Portfolio current = portfolio;
    return earlierCount.add(
        (current != null && goal.countsOnly())
            ? current.counted().multiply(renamings)
            : BigInteger.valueOf(reported));
  }

  /** The first level of the latest solution; null if the search has none or no objective. */
  public @Nullable Long objective() {
    List<Long> levels = objectives();
    return levels.isEmpty() ? null : levels.get(0);
  }

  /** The same for each level. */
  public List<Long> objectives() {
    return watch.objectives();
  }

  public Standing standing() {
    return new Standing(
        count(), objectives(), watch.bounds(), watch.isOptimal(), stopReason, counts(), elapsed());
  }

  /** No solution costs less. It is infinite if that is not known. */
  public long lowestCost() {
    return watch.lowestCost();
  }

  /**
   * If it was stopped without a solution: the assignment that broke the fewest constraints, if it
   * has kept one.
   */
  public int @Nullable [] nearMiss() {
    int[] values = (stopReason != null && count().signum() == 0) ? bestFound.nearMiss() : null;
    return values == null ? null : shown(completion.apply(values));
  }

  /** The way of searching that has found the latest solution; empty if none has. */
  public String lastFinder() {
    Portfolio current = portfolio;
    return current == null ? "" : current.lastFinder();
  }

  /**
   * The values of all visible variables in the best solution, where one solution or the best is
   * wanted; null if it has none.
   */
  public int @Nullable [] best() {
    return completed(bestFound.values());
  }

  public SearchCounts counts() {
    Portfolio current = portfolio;
    return current == null ? SearchCounts.ahead(1) : current.counts();
  }

  public Duration elapsed() {
    long end = endNanos;
    return Duration.ofNanos(end >= 0 ? end : deadline.elapsedNanos());
  }

  /** The part of {@link #elapsed} that building and planning took. */
  public Duration setUpTime() {
    return setUpNanos < 0 ? elapsed() : Duration.ofNanos(setUpNanos);
  }

  /** The network, which is complete once {@link #start} has returned without being stopped. */
  public Network network() {
    return network;
  }

  public boolean hasHelpers() {
    Portfolio current = portfolio;
    return current != null && current.hasHelpers();
  }

  /** Makes the search stop soon. */
  public void cancel() {
    deadline.cancel();
  }

  /** Ends the search and its threads. */
  @Override
  public void close() {
    if (endNanos < 0) {
      endNanos = deadline.elapsedNanos();
      deadline.allow(Duration.ZERO);
      deadline.cancel();
      Portfolio current = portfolio;
      if (current != null) {
        current.close();
      }
      if (journal != null) {
        journal.close();
      }
      onClosed.run();
      if (deadline.hasTakenInterrupt()) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private int @Nullable [] build() {
    EngineLimits.require(settings.techniques(), goal, journal != null);
    deadline.check();
    NetworkBuilder builder = new NetworkBuilder(network, settings);
    builder.build(building, source, goal);
    List<Term> constraints = builder.constraints;
    onBuilt.accept(network);
    uncutConstraints = network.cuts().isEmpty() ? List.of() : List.copyOf(constraints);
    if (goal.wantsOne() && !source.isEmpty()) {
      network.reveal();
    }

    resumption =
        journal == null
            ? null
            : new Resumption(journal, network, goal, bestFound, this::countForSaving);
    if (resumption != null && resumption.start != null) {
      resume(resumption.start);
    }
    if (inherited != null) {
      bestFound.offer(inherited);
    }
    if (goal.wantsOne() && (steering.start() != null || steering.earlier() != null)) {
      int[] whole = StartingPlan.offer(steering, network, constraints);
      inherited = (whole != null && bestFound.offer(whole)) ? whole : inherited;
    }
    Run run =
        new Run(
            goal,
            builder.settingsForModel(),
            deadline,
            builder.tracer,
            bestFound,
            resumption != null);
    try {
      startEngines(builder, run);
    } catch (Contradiction contradiction) {
      portfolio = null;
    }
    return null;
  }

  private void startEngines(NetworkBuilder built, Run run) {
    Checkpoints checkpoints = resumption == null ? Checkpoints.NONE : resumption;
    List<Task> tasks = checkpoints.firstTasks();
    if (!tasks.isEmpty()) {
      Substitution substitution = Reduction.substitution(network, built.constraints, run);
      completion = substitution::complete;
      Problem problem = cache.problemOf(network, substitution.result(), built.origins, tasks, run);
      Portfolio started = new Portfolio(withoutSymmetry(problem, run), run, checkpoints);
      started.betweenSlices(this::look);
      portfolio = started;
    }
  }

  private void look() {
    if (goal.optimises()) {
      watch.look(steering);
    }
    if (isUnwanted.getAsBoolean()) {
      cancel();
    }
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the calling thread writes.
  private Problem withoutSymmetry(Problem problem, Run run) {
    Reduction reduction =
        Reduction.of(problem, network, run, journal != null && journal.isSummed());
    renamings = renamings.multiply(reduction.values().renamings()).multiply(reduction.factor());
    if (resumption != null) {
      resumption.assume(reduction.values());
    }
    return reduction.problem();
  }

  private long costOf(int[] solution) {
    Objective objective = goal.optimises() ? network.objective() : null;
    return objective == null ? 0 : objective.costIn(completion.apply(solution));
  }

  private void resume(Snapshot start) {
    earlierCount = goal.wantsOne() ? BigInteger.ZERO : start.count();
    renamings = start.weight();
    List<Integer> values = start.best();
    if (values != null) {
      inherited = values.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  private BigInteger countForSaving() {
    beforeSaving.run();
    return count();
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the calling thread writes.
  private int @Nullable [] pull() throws InterruptedException {
    boolean isLimitMet =
        !goal.countsOnly()
            && !goal.optimises()
            && earlierCount.longValue() + reported >= goal.limit();
    int[] solution = isLimitMet ? null : nextFound();
    while (solution != null && goal.optimises() && !watch.takes(solution)) {
      solution = nextFound();
    }
    if (solution != null) {
      verify(solution);
      reported++;
      if (goal.limit() == 1) {
        bestFound.offer(solution, 0);
      }
    }
    if (solution == null && resumption != null) {
      resumption.finish();
    }
    if (solution == null && !isLimitMet && (journal == null || journal.isWhole())) {
      checkCuts();
      if (stopReason == null) {
        watch.prove();
      }
    }
    if (solution == null || (resumption == null && reported == goal.limit())) {
      close();
    }
    return solution == null ? null : shown(solution);
  }

  private int[] shown(int[] solution) {
    int length = network.namedCount() + network.wideValues().count();
    return solution.length == length ? solution : Arrays.copyOf(solution, length);
  }

  /** A search that may have missed solutions counts as stopped, or with none found as refused. */
  private void checkCuts() {
    stopReason = CutCheck.doubt(network, uncutConstraints, watch.cost());
    if (stopReason != null && count().signum() == 0) {
      throw CutCheck.refusal(stopReason);
    }
  }

  /** A search of a part of a network's constraints has no source, and nothing to check. */
  private void verify(int[] solution) {
    AnnotatedModel model = network.annotated();
    if (model != null
        && !source.isEmpty()
        && (goal.optimises() || reported < ALL_VERIFIED || reported % SAMPLE_PERIOD == 0)) {
      model.verify(Arrays.copyOf(solution, network.namedCount()), objectives());
    }
  }

  private int @Nullable [] nextFound() throws InterruptedException {
    int[] earlier = inherited;
    inherited = null;
    Portfolio current = portfolio;
    return (earlier != null || current == null) ? earlier : completed(current.next());
  }

  private int @Nullable [] completed(int @Nullable [] values) {
    return values == null ? null : completion.apply(values);
  }

  private interface Step {
    int @Nullable [] run() throws InterruptedException;
  }

  /** Ends the search if a step does not come to its own end. */
  private int @Nullable [] guarded(Step step) {
    isBusy = true;
    try {
      return step.run();
    } catch (Stopped stopped) {
      stopReason = watch.hasStopped() ? null : stopped.getMessage();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      stopReason = Stopped.INTERRUPTED;
    } catch (RuntimeException | Error failure) {
      close();
      if (failure instanceof PowerTooLarge tooLarge) {
        throw new ModelFault(String.valueOf(tooLarge.getMessage()));
      }
      throw failure;
    } finally {
      isBusy = false;
    }
    close();
    return null;
  }
}
