package dev.csp.internal.search;

import dev.csp.internal.plan.Plan;
import dev.csp.internal.plan.Techniques;
import dev.csp.options.VariableOrder;
import java.util.List;
import java.util.Set;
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

  /** A prime, by which the threads of a shared tree start at different variables. */
  private static final int STRIDE = 7919;

  final Explorer explorer;
  private final DecisionStack stack;
  private final Witness witness;
  private final boolean countsOnly;
  private final int visibleCount;
  private final long workPerPause;
  private final long warmUpWork;
  private final @Nullable Restarts restarts;
  private final @Nullable Decomposition decomposition;
  private final @Nullable SharedTree tree;
  private final int number;
  private final boolean isPlain;
  private @Nullable Task task;
  private @Nullable CoverSearch cover;
  private boolean atLiveNode;
  private long pauseAt;
  private long count;

  /** The tally as of the last pause, for other threads. */
  private volatile Tally published = Tally.ZERO;

  /** The worker with the number 0 is the lead. The tree is null unless threads share one. */
  Worker(
      Plan plan,
      Explorer explorer,
      Goal goal,
      Settings settings,
      @Nullable SharedTree tree,
      int number) {
    this.explorer = explorer;
    countsOnly = goal.countsOnly();
    warmUpWork = settings.warmUpWork();
    this.tree = tree;
    this.number = number;
    stack = new DecisionStack(explorer);
    witness = new Witness(explorer, plan.hiddenComponents());
    visibleCount = plan.visibleCount();
    workPerPause = Math.min(MAX_WORK_PER_PAUSE, warmUpWork);
    Techniques asked = settings.techniques();
    boolean learns =
        Set.of(
                VariableOrder.AUTO,
                VariableOrder.DOM_WDEG,
                VariableOrder.ACTIVITY,
                VariableOrder.RANDOM)
            .contains(asked.variableOrder());
    restarts =
        ((goal.limit() == 1 || goal.optimises()) && learns && tree == null)
            ? new Restarts(explorer, stack)
            : null;
    decomposition = asked.decompose() ? new Decomposition(plan, explorer, true) : null;
    isPlain = !goal.optimises() && restarts == null && decomposition == null && tree == null;
    stack.onSearched = tree == null ? null : () -> share(tree);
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
    if (restarts != null) {
      restarts.reset(warmUpWork);
    }
    int first = (int) ((long) number * STRIDE % Math.max(visibleCount, 1));
    if (tree != null
        && number > 0
        && visibleCount > 0
        && !explorer.store.isFixed(first)
        && explorer.store.isOpen(first)) {
      explorer.chooseValue(first);
      atLiveNode = stack.branch();
    }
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
        continue;
      }
      if (!isPlain && !isWorthSearching()) {
        continue;
      }
      if (!explorer.choose()) {
        if (isNewSolution()) {
          if (!countsOnly) {
            atLiveNode = false;
            return Step.SOLUTION;
          }
          count++;
        }
      } else if (countsOnly && tree == null && explorer.isLastOpen(explorer.next.variable)) {
        count += explorer.store.size(explorer.next.variable);
      } else {
        live = stack.branch() && !startsCovering();
      }
    }
    task = null;
    publish();
    return Step.EXHAUSTED;
  }

  /** Whether the nogoods, the shared tree and the components all leave the current node alive. */
  private boolean isWorthSearching() {
    if (tree != null && ((tree.isFull() && number > 0) || tree.covers(explorer.store))) {
      return false;
    }
    if ((restarts != null && !restarts.attend())
        || (explorer.incumbent != null && !explorer.incumbent.bound(explorer))) {
      return false;
    }
    explorer.mute(true);
    boolean lives = decomposition == null || decomposition.count().signum() > 0;
    explorer.mute(false);
    return lives;
  }

  private boolean isNewSolution() {
    boolean isNew =
        witness.exists() && (tree == null || tree.claim(explorer.store, visibleCount, number == 0));
    isNew = isNew && (explorer.incumbent == null || explorer.incumbent.offer(explorer.store));
    if (isNew) {
      explorer.announceSolution();
    }
    return isNew;
  }

  /** The refuted decisions are covered already, so the others alone make the covered state. */
  private void share(SharedTree shared) {
    List<Decision> taken =
        stack.path().stream()
            .filter(step -> step.state() != DecisionStack.State.REFUTED)
            .map(DecisionStack.Step::decision)
            .toList();
    if (taken.stream().allMatch(decision -> decision.relation() == Decision.Relation.EQUAL)) {
      shared.add(
          taken.stream()
              .mapToLong(decision -> SharedTree.assignment(decision.variable(), decision.value()))
              .toArray());
    }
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
    published = explorer.tally(count, remaining);
  }

  Tally tally() {
    return published;
  }
}
