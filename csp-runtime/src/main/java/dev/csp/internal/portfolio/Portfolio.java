package dev.csp.internal.portfolio;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.fd.search.Task;
import dev.csp.internal.fd.search.TaskSplitter;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs the sub-solvers that the {@link Schedule} names, slice after slice. The calling thread works
 * inside {@link #next}, and the others send it their solutions. Only the figures are for any
 * thread.
 */
public final class Portfolio {
  /** A helper sends its solutions once they hold this many values, which spares it most locking. */
  private static final int VALUES_PER_BATCH = 4096;

  private final Run run;
  private final Checkpoints checkpoints;
  private final Exchange exchange;
  private final Schedule schedule;
  private final int batchSize;
  private volatile HelperThreads helpers = new HelperThreads();
  private volatile boolean isFinished;
  private Iterator<int[]> received = Collections.emptyIterator();

  /** The better solution that was returned last, until the schedule has heard of it. */
  private int @Nullable [] improvement;

  private volatile String lastFinder = "";
  private Runnable betweenSlices = () -> {};
  private boolean hasBegunSaving;
  private boolean hasReturnedBest;

  /** False after a save until the next slice, so that even the shortest interval makes progress. */
  private boolean maySave = true;

  /** Readies the engine. */
  public Portfolio(Problem problem, Run run, Checkpoints checkpoints) {
    this.run = run;
    this.checkpoints = checkpoints;
    int visibleCount = problem.model().model().visibleCount();
    batchSize = run.goal().isExhaustive() ? VALUES_PER_BATCH / (visibleCount + 1) + 1 : 1;
    exchange = new Exchange(run.settings().threads());
    exchange.open(problem.tasks());
    schedule = new Schedule(problem, run, exchange);
    improvement = run.goal().optimises() ? run.incumbent().values() : null;
  }

  /**
   * The next solution, or null at the end. For an objective, one that is no better may come
   * between. A search that only counts runs to its end in one call.
   */
  public int @Nullable [] next() throws InterruptedException {
    List<Term> narrowing =
        (improvement == null || isFinished) ? List.of() : schedule.afterImprovement(improvement);
    if (!narrowing.isEmpty()) {
      replan(narrowing);
    }
    int[] solution = search();
    improvement = run.goal().optimises() ? solution : null;
    if (solution != null || hasReturnedBest) {
      return solution;
    }
    // The best solution may be one that a helper has found and not yet delivered.
    hasReturnedBest = true;
    return run.incumbent().values();
  }

  /** The solutions that were counted and not reported. */
  public BigInteger counted() {
    return schedule.counted();
  }

  public SearchCounts counts() {
    return schedule.counts();
  }

  /** The way of searching that has found the latest solution; empty if none has. */
  public String lastFinder() {
    return lastFinder;
  }

  /** Has something done on the calling thread before each of its slices. */
  public void betweenSlices(Runnable action) {
    betweenSlices = action;
  }

  public boolean hasHelpers() {
    return helpers.areStarted();
  }

  /** Ends the helpers after their slices, and waits for them. */
  public void close() {
    stopHelpers();
    schedule.all().forEach(SubSolver::publish);
  }

  private void replan(List<Term> more) {
    stopHelpers();
    helpers = new HelperThreads();
    schedule.replan(more);
  }

  private void stopHelpers() {
    exchange.close();
    helpers.join();
  }

  private int @Nullable [] search() throws InterruptedException {
    while (true) {
      received = received.hasNext() ? received : exchange.collect().iterator();
      if (received.hasNext()) {
        run.deadline().check();
        return received.next();
      }
      betweenSlices.run();
      List<Term> recount = isFinished ? null : schedule.recount();
      if (recount != null) {
        replan(recount);
      }
      SubSolver subSolver = isFinished ? null : schedule.next(0);
      if (subSolver == null) {
        isFinished = true;
        return null;
      }
      if (saves()) {
        continue;
      }
      SubSolver.Step step = subSolver.advance();
      maySave = true;
      if (step == SubSolver.Step.SOLUTION) {
        lastFinder = subSolver.name();
        return subSolver.solution;
      }
      if (step == SubSolver.Step.FINISHED) {
        isFinished = true;
      } else if (!helpers.areStarted() && schedule.wantsHelpers()) {
        helpers.start(run.settings().threads() - 1, this::help);
      }
    }
  }

  /**
   * Takes one step towards a save if one is due, and says whether it did. The workers hand back
   * their tasks, and the caller takes the solutions that they hold.
   */
  private boolean saves() throws InterruptedException {
    if (!hasBegunSaving && schedule.canSave()) {
      hasBegunSaving = true;
      checkpoints.begin();
    }
    if (!hasBegunSaving || !(exchange.isHeld() || (maySave && checkpoints.isDue()))) {
      return false;
    }
    exchange.hold(true);
    schedule.handBack(0);
    List<Task> open = exchange.awaitAllTasks();
    if (open == null) {
      run.deadline().check();
      return true;
    }
    TreeSearch tree = schedule.tree();
    int wanted = checkpoints.wantedTasks();
    checkpoints.save(
        (tree != null && wanted > open.size())
            ? TaskSplitter.split(open, wanted, tree.newState())
            : open);
    exchange.hold(false);
    maySave = false;
    return true;
  }

  private void help(int thread) {
    List<int[]> batch = new ArrayList<>();
    try {
      while (!exchange.isClosed() && !isFinished) {
        SubSolver subSolver = requireNonNull(schedule.next(thread));
        SubSolver.Step step = subSolver.advance();
        if (step == SubSolver.Step.SOLUTION) {
          batch.add(subSolver.solution);
          if (run.goal().optimises()) {
            lastFinder = subSolver.name();
          }
        }
        if (batch.size() >= (step == SubSolver.Step.SOLUTION ? batchSize : 1)) {
          exchange.deliver(batch);
          batch = new ArrayList<>();
        }
        if (step == SubSolver.Step.FINISHED) {
          isFinished = true;
        } else if (exchange.isHeld() && batch.isEmpty()) {
          schedule.handBack(thread);
        }
      }
    } catch (InterruptedException | RuntimeException | Error cause) {
      exchange.fail(cause);
    }
  }
}
