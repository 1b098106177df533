package dev.csp.internal.fd.search;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.run.Techniques;
import dev.csp.options.VariableOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thread's depth-first search of a task. It pauses often, and resumes where it left off. */
public final class Worker {
  /** Why {@link #advance} returned. */
  public enum Step {
    SOLUTION,
    PAUSED,
    EXHAUSTED
  }

  /** A prime, by which the threads of a shared tree start at different variables. */
  private static final int STRIDE = 7919;

  public final SearchState explorer;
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
  private @Nullable KernelRun handover;
  private int[] solution = {};
  private List<Decision> exclusions = List.of();
  private boolean atLiveNode;
  private boolean isResuming;
  private long pauseAt;
  private long count;

  /** The tally as of the last pause, for other threads. */
  private volatile SearchCounts published = SearchCounts.ZERO;

  /** The worker with the number 0 is the lead. The tree is null unless threads share one. */
  public Worker(
      Plan plan,
      SearchState explorer,
      Run run,
      @Nullable SharedTree tree,
      int number,
      long workPerPause) {
    Goal goal = run.goal();
    this.explorer = explorer;
    countsOnly = goal.countsOnly();
    warmUpWork = run.settings().warmUpWork();
    this.tree = tree;
    this.number = number;
    stack = new DecisionStack(explorer);
    witness = new Witness(explorer, plan.hiddenComponents());
    visibleCount = plan.visibleCount();
    this.workPerPause = workPerPause;
    Techniques asked = run.techniques();
    boolean learns =
        Set.of(
                VariableOrder.AUTO,
                VariableOrder.DOM_WDEG,
                VariableOrder.ACTIVITY,
                VariableOrder.RANDOM)
            .contains(asked.variableOrder());
    restarts = (goal.wantsOne() && learns && tree == null) ? new Restarts(explorer, stack) : null;
    decomposition = asked.decompose() ? new Decomposition(plan, explorer, true) : null;
    isPlain = !goal.optimises() && restarts == null && decomposition == null && tree == null;
    stack.onSearched = tree == null ? null : () -> share(tree);
    explorer.memory.save();
  }

  public boolean isIdle() {
    return task == null;
  }

  public void start(Task newTask) {
    task = newTask;
    explorer.memory.restore();
    explorer.memory.save();
    atLiveNode = explorer.replay(newTask);
    exclusions = atLiveNode ? explorer.lastingExclusions(newTask) : List.of();
    pauseAt = isResuming ? explorer.work() + workPerPause : pauseAt;
    isResuming = false;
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
  public Step advance() {

    boolean live = atLiveNode;
    while (live || isHandedOver() || stack.backtrack()) {
      if (explorer.work() > pauseAt) {
        atLiveNode = !isHandedOver();
        pauseAt = explorer.work() + workPerPause;
        publish();
        return Step.PAUSED;
      }
      live = false;
      if (isHandedOver()) {
        if (advance(requireNonNull(handover))) {
          atLiveNode = false;
          return Step.SOLUTION;
        }
        continue;
      }
      if (!isPlain && !isWorthSearching()) {
        continue;
      }
      if (!exclusions.isEmpty() && !explorer.exclude(exclusions)) {
        continue;
      }
      if (!explorer.choose()) {
        if (isNewSolution()) {
          if (!countsOnly) {
            solution = explorer.values();
            atLiveNode = false;
            return Step.SOLUTION;
          }
          count++;
        }
      } else if (countsOnly && tree == null && explorer.isLastOpen(explorer.next.variable)) {
        count += explorer.store.size(explorer.next.variable);
      } else {
        live = stack.branch() && !handsOver();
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

  private boolean isHandedOver() {
    return handover != null && handover.descent.isActive();
  }

  /** Hands the current node's subtree to the tactic's blueprint, if it has one. */
  private boolean handsOver() {
    Kernel blueprint = explorer.tactic().blueprint();
    if (blueprint == null) {
      return false;
    }
    if (handover == null || !handover.blueprint.equals(blueprint)) {
      handover = new KernelRun(blueprint, explorer);
    }
    handover.start();
    return true;
  }

  private boolean advance(KernelRun current) {
    boolean found = current.advance(pauseAt - explorer.work(), countsOnly);
    count += current.descent.count;
    current.descent.count = 0;
    if (found) {
      solution = explorer.values();
      current.descent.complete(solution);
    }
    return found && (explorer.incumbent == null || explorer.incumbent.offer(solution));
  }

  /** The values of the solution that {@link #advance} just stopped at. */
  public int[] solution() {
    return solution;
  }

  public @Nullable Task giveAway() {
    if (task == null) {
      return null;
    }
    Task given = stack.giveAway(task);
    KernelSearch.Branch branch =
        (given == null && handover != null) ? handover.descent.giveAway() : null;
    return branch == null ? given : KernelRun.taskOf(branch, stack.current(task));
  }

  /** Hands back all that is left of its task, and becomes idle. */
  public List<Task> dissolve() {
    Task whole = requireNonNull(task);
    Task here = stack.current(whole);
    List<Task> parts = new ArrayList<>();
    for (Task part = stack.giveAway(whole); part != null; part = stack.giveAway(whole)) {
      parts.add(part);
    }
    if (isHandedOver()) {
      KernelSearch descent = requireNonNull(handover).descent;
      descent.frontier().forEach(branch -> parts.add(KernelRun.taskOf(branch, here)));
      descent.abandon();
    } else if (atLiveNode) {
      parts.add(here);
    }
    stack.clear();
    explorer.memory.forgetTo(1);
    task = null;
    isResuming = true;
    publish();
    return parts;
  }

  public void publish() {
    double ofNode = isHandedOver() ? requireNonNull(handover).descent.remainingShare() : 1;
    double remaining = task == null ? 0 : task.share() * stack.remainingShare(ofNode);
    published = explorer.meter.tally(count, remaining);
  }

  public SearchCounts tally() {
    return published;
  }
}
