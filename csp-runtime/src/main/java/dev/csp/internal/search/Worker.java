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
  private @Nullable CoverSearch cover;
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
    while (live || isCovering() || stack.backtrack()) {
      if (explorer.work() > pauseAt) {
        atLiveNode = !isCovering();
        pauseAt = explorer.work() + workPerPause;
        publish();
        return Step.PAUSED;
      }
      live = false;
      if (cover != null && cover.isActive()) {
        if (advance(cover)) {
          atLiveNode = false;
          return Step.SOLUTION;
        }
      } else if (!explorer.choose()) {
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
        live = stack.branch() && !startsCovering();
      }
    }
    task = null;
    publish();
    return Step.EXHAUSTED;
  }

  private boolean isCovering() {
    return cover != null && cover.isActive();
  }

  /** Hands the current node's subtree to the tactic's matrix, if it has one. */
  private boolean startsCovering() {
    CoverMatrix matrix = explorer.tactic().matrix();
    if (matrix == null) {
      return false;
    }
    if (cover == null || !cover.matrix.equals(matrix)) {
      cover = new CoverSearch(matrix, explorer);
    }
    cover.start();
    return true;
  }

  private boolean advance(CoverSearch search) {
    boolean found = search.advance(pauseAt - explorer.work(), countsOnly);
    count += search.takeCount();
    return found;
  }

  /** The values of the solution that {@link #advance} just stopped at. */
  int[] solution() {
    int[] values = new int[visibleCount];
    for (int variable = 0; variable < values.length; variable++) {
      values[variable] = (int) explorer.store.min(variable);
    }
    if (cover != null) {
      cover.complete(values);
    }
    return values;
  }

  @Nullable Task giveAway() {
    if (task == null) {
      return null;
    }
    Task given = stack.giveAway(task);
    return (given == null && cover != null && cover.isActive())
        ? cover.giveAway(stack.current(task))
        : given;
  }

  void publish() {
    double ofNode = (cover != null && cover.isActive()) ? cover.remainingShare() : 1;
    double remaining = task == null ? 0 : task.share() * stack.remainingShare(ofNode);
    published =
        new Tally(count, explorer.nodes(), explorer.failures(), explorer.revisions(), remaining);
  }

  Tally tally() {
    return published;
  }
}
