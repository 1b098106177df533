package dev.csp.internal.fd.search;

import dev.csp.options.Branching;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The decisions from a task's root to the current node. Each one whose second branch is still to
 * come, here or in another worker, has a saved state in memory.
 */
public final class DecisionStack {
  /** What has become of a decision. */
  enum Status {
    OPEN,
    /** Its second branch is another worker's. */
    GIVEN_AWAY,
    /** Its first branch is searched, and the current node lies in its second. */
    REFUTED
  }

  /** A decision on the way to the current node. */
  record Step(Decision decision, Status status) {}

  /** Below this depth a branch is too small a part of the tree to show in its progress. */
  private static final int MEASURED_DEPTH = 256;

  /** Is told each time that the first branch of the top decision has been searched to its end. */
  @Nullable Runnable onSearched;

  private final SearchState state;
  private final boolean isDWay;
  private int[] variables = new int[16];
  private long[] values = new long[16];
  private Decision.Relation[] relations = new Decision.Relation[16];
  private int[] alternatives = new int[16];
  private Status[] statuses = new Status[16];
  private int size;

  public DecisionStack(SearchState state) {
    this.state = state;
    isDWay = state.techniques.branching() == Branching.D_WAY;
  }

  /** Takes the first branch of the state's chosen decision; false if that fails. */
  public boolean branch() {
    if (size == variables.length) {
      grow();
    }
    NextDecision next = state.next;
    variables[size] = next.variable;
    values[size] = next.value;
    relations[size] = next.relation;
    alternatives[size] = next.alternatives;
    statuses[size++] = Status.OPEN;
    state.memory.save();
    return state.descend(next.variable, next.relation, next.value);
  }

  /** Moves to the deepest second branch that survives propagation; false if none is left. */
  public boolean backtrack() {
    while (size > 0) {
      int top = size - 1;
      if (statuses[top] != Status.REFUTED) {
        state.retreat(variables[top], relations[top], values[top]);
      }
      if (statuses[top] != Status.OPEN) {
        size--;
      } else if (refute(top)) {
        return true;
      }
    }
    return false;
  }

  /** Returns to the deepest node that has no second branch above it. */
  void unwind() {
    int kept = 0;
    while (kept < size && statuses[kept] == Status.REFUTED) {
      kept++;
    }
    for (; size > kept; size--) {
      if (statuses[size - 1] != Status.REFUTED) {
        state.retreat(variables[size - 1], relations[size - 1], values[size - 1]);
      }
    }
  }

  /** Drops all decisions. The caller sees to their saved states. */
  public void clear() {
    size = 0;
  }

  List<Step> path() {
    return IntStream.range(0, size)
        .mapToObj(i -> new Step(new Decision(variables[i], relations[i], values[i]), statuses[i]))
        .toList();
  }

  /** Splits off the shallowest open branch under {@code task}, or returns null if there is none. */
  @Nullable Task giveAway(Task task) {
    for (int level = 0; level < size; level++) {
      if (statuses[level] == Status.OPEN) {
        statuses[level] = Status.GIVEN_AWAY;
        return below(task, level + 1, level);
      }
    }
    return null;
  }

  /** The subtree under the current node. */
  Task current(Task task) {
    return below(task, size, -1);
  }

  /** An estimate of the part of the task that this worker has yet to search. */
  double remainingShare(double ofCurrentNode) {
    double remaining = 0;
    double share = 1;
    for (int i = 0; i < Math.min(size, MEASURED_DEPTH); i++) {
      remaining += statuses[i] == Status.OPEN ? share * (1 - firstShare(i)) : 0;
      share *= statuses[i] == Status.REFUTED ? 1 - firstShare(i) : firstShare(i);
    }
    return remaining + share * ofCurrentNode;
  }

  /**
   * With d-way branching the removal is not propagated, since the next value's fixing covers it.
   */
  private boolean refute(int top) {
    if (onSearched != null) {
      onSearched.run();
    }
    statuses[top] = Status.REFUTED;
    int variable = variables[top];
    if (!isDWay || relations[top] != Decision.Relation.EQUAL) {
      return state.descend(variable, relations[top].opposite(), values[top]);
    }
    state.store.remove(variable, values[top]);
    if (state.store.isFixed(variable)) {
      return state.descend(variable, Decision.Relation.EQUAL, state.store.min(variable));
    }
    state.chooseValue(variable);
    return branch();
  }

  /** Extends a task by the first decisions, with the second branch at the level {@code turn}. */
  private Task below(Task task, int length, int turn) {
    List<Decision> decisions = new ArrayList<>(task.decisions());
    double share = task.share();
    for (int i = 0; i < length; i++) {
      boolean agrees = i != turn && statuses[i] != Status.REFUTED;
      decisions.add(
          new Decision(variables[i], agrees ? relations[i] : relations[i].opposite(), values[i]));
      share *= agrees ? firstShare(i) : 1 - firstShare(i);
    }
    return new Task(decisions, share);
  }

  private double firstShare(int level) {
    return 1.0 / alternatives[level];
  }

  private void grow() {
    variables = Arrays.copyOf(variables, 2 * size);
    values = Arrays.copyOf(values, 2 * size);
    relations = Arrays.copyOf(relations, 2 * size);
    alternatives = Arrays.copyOf(alternatives, 2 * size);
    statuses = Arrays.copyOf(statuses, 2 * size);
  }
}
