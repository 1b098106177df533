package dev.csp.internal.portfolio;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.search.CostGuide;
import dev.csp.internal.fd.search.SearchState;
import dev.csp.internal.fd.search.SharedTree;
import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.fd.search.TaskSplitter;
import dev.csp.internal.fd.search.Worker;
import dev.csp.internal.kernels.Bitboards;
import dev.csp.internal.optimise.Dive;
import dev.csp.internal.optimise.NeighbourhoodSearch;
import dev.csp.internal.optimise.ObjectiveProbing;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.Resumption;
import dev.csp.options.VariableOrder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The workers of one search. The first runs on the calling thread, inside {@link #next}. The others
 * start only once the search has proved long, so a short one is quick and has a stable order.
 */
final class Team {
  /** A helper sends its solutions once they hold this many values, and at each pause. */
  private static final int VALUES_PER_BATCH = 4096;

  private final Plan plan;
  private final Problem problem;
  private final Settings settings;
  private final Goal goal;
  private final Deadline deadline;
  private final BitSet unconstrained = new BitSet();
  private final StrategySelector tuner;
  private final @Nullable CostGuide incumbent;
  private final @Nullable NeighbourhoodSearch neighbourhoods;
  private final @Nullable ObjectiveProbing leaps;
  private final @Nullable SharedTree tree;
  private final Exchange exchange;
  private final AtomicInteger workerNumbers = new AtomicInteger();
  private final Worker lead;
  private final @Nullable Companion companion;
  private final List<Worker> workers = new CopyOnWriteArrayList<>();
  private final HelperThreads helpers = new HelperThreads();

  /**
   * False after a save until the lead has searched again, so that even the shortest interval makes
   * progress.
   */
  private boolean mayRest = true;

  private Iterator<int[]> received = Collections.emptyIterator();

  /** The earlier team, if any, searched a wider plan of the same problem. */
  Team(
      Plan plan,
      @Nullable Bitboards boards,
      Problem problem,
      @Nullable Companion companion,
      @Nullable Team earlier) {
    this.plan = plan;
    this.problem = problem;
    this.companion = companion;
    settings = problem.settings();
    goal = problem.goal();
    deadline = problem.deadline();
    for (int variable = 0;
        goal.countsOnly()
            && !settings.techniques().shareTree()
            && settings.listener() == null
            && variable < plan.visibleCount();
        variable++) {
      unconstrained.set(variable, plan.wiring().degree(variable) == 0);
    }
    problem
        .tasks()
        .forEach(
            task -> task.decisions().forEach(decision -> unconstrained.clear(decision.variable())));
    List<Strategy> tactics = Strategy.candidates(plan, problem);
    incumbent = goal.optimises() ? new CostGuide(plan, problem.best(), problem::costOf) : null;
    boolean isFree = settings.isFree();
    tree = settings.techniques().shareTree() ? new SharedTree(settings.warmUpWork()) : null;
    List<Strategy> tried =
        (plan.isTrailed() || settings.listener() != null) ? tactics.subList(0, 1) : tactics;
    if (boards != null && goal.isExhaustive()) {
      tried =
          List.of(
              tactics.get(0).over(boards),
              new Strategy(Strength.FULL, VariableOrder.DOM_WDEG, false, false, null));
    }
    tuner =
        new StrategySelector(
            tried,
            new KernelSupply(plan, problem, unconstrained, boards != null),
            this::newExplorer,
            settings);
    exchange = new Exchange(settings.threads());
    lead = newWorker();
    if (incumbent != null && earlier != null && earlier.incumbent != null) {
      incumbent.inherit(earlier.incumbent);
    } else if (incumbent != null) {
      incumbent.probe(lead.explorer);
    }
    neighbourhoods =
        (incumbent != null && isFree && plan.visibleCount() >= NeighbourhoodSearch.MIN_VARIABLES)
            ? new NeighbourhoodSearch(newDive(), settings.seed())
            : null;
    boolean followsModel = !plan.extras().labellings().isEmpty() && settings.listener() == null;
    leaps =
        (incumbent != null && (isFree || followsModel))
            ? new ObjectiveProbing(plan, this::newDive)
            : null;
    lead.start(problem.tasks().get(0));
    problem.tasks().stream().skip(1).forEach(exchange::offer);
    Optional.ofNullable(problem.resumption()).ifPresent(Resumption::begin);
  }

  /**
   * How many solutions each counted one stands for, since counting skips unconstrained variables.
   */
  BigInteger multiplier() {
    return Domain.combinations(unconstrained.stream().mapToObj(plan.newStore()::domain));
  }

  /** The next solution, or null when the whole tree is searched. */
  int @Nullable [] next() throws InterruptedException {
    int[] solution = nextFound();
    if (solution != null && leaps != null) {
      leaps.onImprovement();
    }
    return solution;
  }

  private int @Nullable [] nextFound() throws InterruptedException {
    while (true) {
      if (!received.hasNext()) {
        received = exchange.collect().iterator();
      }
      if (received.hasNext()) {
        deadline.check();
        return received.next();
      }
      if (companion != null) {
        boolean isFinished = companion.classroom.isFinished();
        int[] news = companion.classroom.takeNews();
        if (news != null || isFinished) {
          return news;
        }
      }
      Resumption resumption = problem.resumption();
      if (resumption != null && (exchange.isHeld() || (mayRest && resumption.isDue()))) {
        gather(resumption);
      } else if (leaps != null && leaps.isDue()) {
        int[] better = leaps.leap();
        if (better != null) {
          return better;
        }
      } else if (neighbourhoods != null
          && !lead.isIdle()
          && neighbourhoods.isDue(lead.explorer.work() - settings.warmUpWork())) {
        int[] better = neighbourhoods.dive();
        if (better != null) {
          return better;
        }
      } else if (!lead.isIdle()) {
        mayRest = true;
        if (advance(lead) == Worker.Step.SOLUTION) {
          return lead.solution();
        }
      } else if (exchange.isFinished()) {
        return null;
      } else {
        deadline.check();
        Task task = exchange.pollTask();
        mayRest |= task == null;
        if (task != null && tree != null) {
          exchange.finishTask();
        } else if (task != null) {
          lead.start(task);
        }
      }
    }
  }

  boolean hasHelpers() {
    return helpers.areStarted();
  }

  /** May be called from any thread. */
  SearchCounts tally() {
    SearchCounts queued =
        new SearchCounts(
            0, 0, 0, plan.rootRevisions(), plan.rootChecks(), 0, 0, exchange.queuedShare());
    return workers.stream().map(Worker::tally).reduce(queued, SearchCounts::plus);
  }

  /** Ends the helpers at their next pause, and waits for them. */
  void close() {
    exchange.close();
    helpers.close();
    lead.publish();
  }

  /**
   * One step towards a save: the workers hand back their tasks, and the caller takes the solutions
   * that they hold.
   */
  private void gather(Resumption resumption) throws InterruptedException {
    exchange.hold();
    if (!lead.isIdle()) {
      lead.dissolve().forEach(exchange::offer);
      exchange.finishTask();
    }
    List<Task> open = exchange.heldTasks();
    if (open == null) {
      deadline.check();
      exchange.pollTask();
      return;
    }
    resumption.save(
        resumption.wantedTasks() > open.size()
            ? TaskSplitter.split(open, resumption.wantedTasks(), newExplorer())
            : open);
    exchange.release();
    mayRest = false;
  }

  private Worker.Step advance(Worker worker) {
    Worker.Step step = worker.advance();
    if (step == Worker.Step.PAUSED) {
      attend(worker);
    } else if (step == Worker.Step.EXHAUSTED && worker.equals(lead)) {
      exchange.finishTask();
    }
    return step;
  }

  /** The chores of a pause: tuning, starting the helpers, and feeding idle ones. */
  private void attend(Worker worker) {
    if (worker.equals(lead)) {
      tuner.review(lead.explorer);
      if (!helpers.areStarted() && lead.explorer.work() >= settings.warmUpWork()) {
        startHelpers();
      }
    }
    if (companion != null && worker.number == Math.min(1, settings.threads() - 1)) {
      companion.attend(worker.workPerPause, () -> tally().remaining());
    }
    Strategy best = tuner.best();
    if (!best.equals(worker.explorer.tactic())) {
      worker.explorer.use(best);
    }
    Task task = (tree == null && exchange.wantsTask()) ? worker.giveAway() : null;
    if (task != null) {
      exchange.offer(task);
    }
  }

  private void startHelpers() {
    for (int number = 1; tree != null && number < settings.threads(); number++) {
      exchange.offer(new Task(List.of(), 0));
    }
    helpers.start(settings.threads() - 1, number -> help());
  }

  private void help() {
    Worker worker = null;
    try {
      for (Task task = exchange.awaitTask(); task != null; task = exchange.awaitTask()) {
        worker = worker == null ? newWorker() : worker;
        worker.start(task);
        search(worker);
        exchange.finishTask();
      }
    } catch (InterruptedException | RuntimeException | Error cause) {
      exchange.fail(cause);
    } finally {
      if (worker != null) {
        worker.publish();
      }
    }
  }

  private void search(Worker worker) throws InterruptedException {
    int batchSize = goal.isExhaustive() ? VALUES_PER_BATCH / (plan.visibleCount() + 1) + 1 : 1;
    List<int[]> batch = new ArrayList<>();
    while (!worker.isIdle() && !helpers.areClosed()) {
      boolean found = advance(worker) == Worker.Step.SOLUTION;
      if (found) {
        batch.add(worker.solution());
      }
      if (batch.size() >= (found ? batchSize : 1)) {
        exchange.deliver(batch);
        batch = new ArrayList<>();
      }
      if (exchange.isHeld() && !worker.isIdle() && batch.isEmpty()) {
        worker.dissolve().forEach(exchange::offer);
      }
    }
  }

  private Worker newWorker() {
    Worker worker =
        new Worker(plan, newExplorer(), goal, settings, tree, workerNumbers.getAndIncrement());
    workers.add(worker);
    return worker;
  }

  private Dive newDive() {
    return new Dive(plan, newExplorer(), requireNonNull(incumbent));
  }

  private SearchState newExplorer() {
    SearchState explorer = new SearchState(plan, tuner.best(), unconstrained, problem);
    explorer.incumbent = incumbent;
    return explorer;
  }
}
