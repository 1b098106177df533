package dev.csp.internal.fd.search;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Count;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.run.Techniques;
import dev.csp.options.VariableOrder;
import java.math.BigInteger;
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

  /** Slices double from this part of their length, so that a long search is soon known as one. */
  private static final int FIRST_SLICE_PART = 8;

  public final SearchState state;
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
  private @Nullable KernelRun kernelRun;
  private int[] solution = {};
  private List<Decision> exclusions = List.of();
  private boolean atLiveNode;
  private boolean isResuming;
  private long pauseAt;
  private final Count count = new Count();
  private volatile BigInteger publishedCount = BigInteger.ZERO;

  /** The counts as of the last pause, for other threads. */
  private volatile SearchCounts published = SearchCounts.ZERO;

  /** The worker with the number 0 is the lead. The tree is null unless threads share one. */
  public Worker(
      Plan plan,
      SearchState state,
      Run run,
      @Nullable SharedTree tree,
      int number,
      long workPerPause) {
    Goal goal = run.goal();
    this.state = state;
    countsOnly = goal.countsOnly();
    warmUpWork = run.settings().warmUpWork();
    this.tree = tree;
    this.number = number;
    stack = new DecisionStack(state);
    witness = new Witness(state, plan.hiddenComponents());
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
    restarts = (goal.wantsOne() && learns && tree == null) ? new Restarts(state, stack) : null;
    decomposition = asked.decompose() ? new Decomposition(plan, state, true) : null;
    isPlain = !goal.optimises() && restarts == null && decomposition == null && tree == null;
    stack.onSearched = tree == null ? null : () -> share(tree);
    state.memory.save();
  }

  public boolean isIdle() {
    return task == null;
  }

  public void start(Task newTask) {
    task = newTask;
    state.memory.restore();
    state.memory.save();
    atLiveNode = state.replay(newTask);
    exclusions = atLiveNode ? state.lastingExclusions(newTask) : List.of();
    pauseAt = isResuming ? state.work() + workPerPause : pauseAt;
    isResuming = false;
    if (restarts != null) {
      restarts.reset(warmUpWork);
    }
    int first = (int) ((long) number * STRIDE % Math.max(visibleCount, 1));
    if (tree != null
        && number > 0
        && visibleCount > 0
        && !state.store.isFixed(first)
        && state.store.isOpen(first)) {
      state.chooseValue(first);
      atLiveNode = stack.branch();
    }
  }

  /** Searches on to the next solution or pause. A worker that only counts stops at no solution. */
  public Step advance() {

    boolean live = atLiveNode;
    while (live || isHandedOver() || stack.backtrack()) {
      if (state.work() > pauseAt) {
        atLiveNode = !isHandedOver();
        pauseAt =
            state.work() + Math.min(workPerPause, state.work() + workPerPause / FIRST_SLICE_PART);
        publish();
        return Step.PAUSED;
      }
      live = false;
      if (isHandedOver()) {
        if (advance(requireNonNull(kernelRun))) {
          atLiveNode = false;
          return Step.SOLUTION;
        }
        continue;
      }
      if (!isPlain && !isWorthSearching()) {
        continue;
      }
      if (!exclusions.isEmpty() && !state.exclude(exclusions)) {
        continue;
      }
      if (!state.choose()) {
        if (isNewSolution()) {
          if (!countsOnly) {
            solution = state.values();
            atLiveNode = false;
            return Step.SOLUTION;
          }
          count.add(1);
        }
      } else if (countsOnly && tree == null && state.isLastOpen(state.next.variable)) {
        count.add(state.store.size(state.next.variable));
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
    if (tree != null && ((tree.isFull() && number > 0) || tree.covers(state.store))) {
      return false;
    }
    if ((restarts != null && !restarts.attend())
        || (state.incumbent != null && !state.incumbent.bound(state))) {
      return false;
    }
    state.mute(true);
    boolean lives = decomposition == null || decomposition.count().signum() > 0;
    state.mute(false);
    return lives;
  }

  private boolean isNewSolution() {
    boolean isNew =
        witness.exists() && (tree == null || tree.claim(state.store, visibleCount, number == 0));
    isNew = isNew && (state.incumbent == null || state.incumbent.offer(state.store));
    if (isNew) {
      state.announceSolution();
    }
    return isNew;
  }

  /** The refuted decisions are covered already, so the others alone make the covered state. */
  private void share(SharedTree shared) {
    List<Decision> taken =
        stack.path().stream()
            .filter(step -> step.status() != DecisionStack.Status.REFUTED)
            .map(DecisionStack.Step::decision)
            .toList();
    if (taken.stream().allMatch(decision -> decision.relation() == Decision.Relation.EQUAL)) {
      shared.add(
          taken.stream()
              .mapToLong(decision -> SharedTree.assignment(decision.variable(), decision.value()))
              .toArray());
    }
  }

  /** Whether a kernel is searching the current node's subtree. */
  public boolean isHandedOver() {
    return kernelRun != null && kernelRun.search.isActive();
  }

  /** Hands the current node's subtree to the strategy's kernel, if it has one. */
  private boolean handsOver() {
    Kernel kernel = state.strategy().kernel();
    if (kernel == null) {
      return false;
    }
    if (kernelRun == null || !kernelRun.kernel.equals(kernel)) {
      kernelRun = new KernelRun(kernel, state);
    }
    kernelRun.start();
    return true;
  }

  private boolean advance(KernelRun current) {
    boolean found = current.advance(pauseAt - state.work(), countsOnly);
    count.add(current.search.count);
    current.search.count.clear();
    if (found) {
      solution = state.values();
      current.search.complete(solution);
    }
    return found && (state.incumbent == null || state.incumbent.offer(solution));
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
        (given == null && kernelRun != null) ? kernelRun.search.giveAway() : null;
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
      KernelSearch search = requireNonNull(kernelRun).search;
      search.frontier().forEach(branch -> parts.add(KernelRun.taskOf(branch, here)));
      search.abandon();
    } else if (atLiveNode) {
      parts.add(here);
    }
    stack.clear();
    state.memory.forgetTo(1);
    task = null;
    isResuming = true;
    publish();
    return parts;
  }

  public void publish() {
    double ofNode = isHandedOver() ? requireNonNull(kernelRun).search.remainingShare() : 1;
    double remaining = task == null ? 0 : task.share() * stack.remainingShare(ofNode);
    published = state.counter.counts(remaining);
    publishedCount = count.value();
  }

  /** The solutions that it has counted and not reported, as of its last pause. */
  public BigInteger counted() {
    return publishedCount;
  }

  public SearchCounts counts() {
    return published;
  }
}
