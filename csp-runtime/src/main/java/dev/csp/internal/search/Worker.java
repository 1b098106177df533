package dev.csp.internal.search;

import dev.csp.internal.plan.Plan;
import org.jspecify.annotations.Nullable;

/** One thread's depth-first search of a task. It pauses often, and resumes where it left off. */
final class Worker {
  /** Why {@link #advance} returned. */
  enum Step {
    SOLUTION,
    PAUSED,
    EXHAUSTED
  }

  private static final int MAX_WORK_PER_PAUSE = 100_000;

  final Explorer explorer;
  private final DecisionStack stack;
  private final Witness witness;
  private final boolean countsOnly;
  private final int visibleCount;
  private final long workPerPause;
  private @Nullable Task task;
  private boolean atLiveNode;
  private long pauseAt;
  private long count;

  /** The tally as of the last pause, for other threads. */
  private volatile Tally published = Tally.ZERO;

  Worker(Plan plan, Explorer explorer, boolean countsOnly, long warmUpWork) {
    this.explorer = explorer;
    this.countsOnly = countsOnly;
    stack = new DecisionStack(explorer);
    witness = new Witness(explorer, plan.hiddenComponents());
    visibleCount = plan.visibleCount();
    workPerPause = Math.min(MAX_WORK_PER_PAUSE, warmUpWork);
    explorer.memory.save();
  }

  boolean isIdle() {
    return task == null;
  }

  void start(Task newTask) {
    task = newTask;
    explorer.memory.restore();
    explorer.memory.save();
    atLiveNode = newTask.decisions().stream().allMatch(explorer::replay);
  }

  /** Searches on to the next solution or pause. A worker that only counts stops at no solution. */
  Step advance() {

    boolean live = atLiveNode;
    while (live || stack.backtrack()) {
      if (explorer.work() > pauseAt) {
        atLiveNode = true;
        pauseAt = explorer.work() + workPerPause;
        publish();
        return Step.PAUSED;
      }
      live = false;
      if (!explorer.choose()) {
        if (witness.exists()) {
          if (!countsOnly) {
            atLiveNode = false;
            return Step.SOLUTION;
          }
          count++;
        }
      } else if (countsOnly && explorer.isLastOpen(explorer.branching.variable)) {
        count += explorer.store.size(explorer.branching.variable);
      } else {
        live = stack.branch();
      }
    }
    task = null;
    publish();
    return Step.EXHAUSTED;
  }

  /** The values of the solution that {@link #advance} just stopped at. */
  int[] solution() {
    int[] values = new int[visibleCount];
    for (int variable = 0; variable < values.length; variable++) {
      values[variable] = (int) explorer.store.min(variable);
    }
    return values;
  }

  @Nullable Task giveAway() {
    return task == null ? null : stack.giveAway(task);
  }

  void publish() {
    double remaining = task == null ? 0 : task.share() * stack.remainingShare();
    published =
        new Tally(
            count, explorer.nodes(), explorer.failures(), explorer.fixpoint.revisions(), remaining);
  }

  Tally tally() {
    return published;
  }
}
