package dev.csp.internal.fd.search;

import dev.csp.options.Branching;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The decisions from a task's root to the current node. Each one whose second branch is still to
 * come, here or in another worker, has a saved state in the explorer's memory.
 */
public final class DecisionStack {
  /** What has become of a decision. */
  enum State {
    OPEN,
    /** Its second branch is another worker's. */
    GIVEN_AWAY,
    /** Its first branch is searched, and the current node lies in its second. */
    REFUTED
  }

  /** A decision on the way to the current node. */
  record Step(Decision decision, State state) {}

  /** Below this depth a branch is too small a part of the tree to show in its progress. */
  private static final int MEASURED_DEPTH = 256;

  /** Is told each time that the first branch of the top decision has been searched to its end. */
  @Nullable Runnable onSearched;

  private final SearchState explorer;
  private final boolean isDWay;
  private int[] variables = new int[16];
  private long[] values = new long[16];
  private Decision.Relation[] relations = new Decision.Relation[16];
  private int[] alternatives = new int[16];
  private State[] states = new State[16];
  private int size;

  public DecisionStack(SearchState explorer) {
    this.explorer = explorer;
    isDWay = explorer.techniques.branching() == Branching.D_WAY;
  }

  /** Takes the first branch of the explorer's chosen decision; false if that fails. */
  public boolean branch() {
    if (size == variables.length) {
      grow();
    }
    NextDecision next = explorer.next;
    variables[size] = next.variable;
    values[size] = next.value;
    relations[size] = next.relation;
    alternatives[size] = next.alternatives;
    states[size++] = State.OPEN;
    explorer.memory.save();
    return explorer.descend(next.variable, next.relation, next.value);
  }

  /** Moves to the deepest second branch that survives propagation; false if none is left. */
  public boolean backtrack() {
    while (size > 0) {
      int top = size - 1;
      if (states[top] != State.REFUTED) {
        explorer.retreat(variables[top], relations[top], values[top]);
      }
      if (states[top] != State.OPEN) {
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
    while (kept < size && states[kept] == State.REFUTED) {
      kept++;
    }
    for (; size > kept; size--) {
      if (states[size - 1] != State.REFUTED) {
        explorer.retreat(variables[size - 1], relations[size - 1], values[size - 1]);
      }
    }
  }

  /** Drops all decisions. The caller sees to their saved states. */
  public void clear() {
    size = 0;
  }

  List<Step> path() {
    return IntStream.range(0, size)
        .mapToObj(i -> new Step(new Decision(variables[i], relations[i], values[i]), states[i]))
        .toList();
  }

  /** Splits off the shallowest open branch under {@code task}, or returns null if there is none. */
  @Nullable Task giveAway(Task task) {
    for (int level = 0; level < size; level++) {
      if (states[level] == State.OPEN) {
        states[level] = State.GIVEN_AWAY;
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
      remaining += states[i] == State.OPEN ? share * (1 - firstShare(i)) : 0;
      share *= states[i] == State.REFUTED ? 1 - firstShare(i) : firstShare(i);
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
    states[top] = State.REFUTED;
    int variable = variables[top];
    if (!isDWay || relations[top] != Decision.Relation.EQUAL) {
      return explorer.descend(variable, relations[top].opposite(), values[top]);
    }
    explorer.store.remove(variable, values[top]);
    if (explorer.store.isFixed(variable)) {
      return explorer.descend(variable, Decision.Relation.EQUAL, explorer.store.min(variable));
    }
    explorer.chooseValue(variable);
    return branch();
  }

  /** Extends a task by the first decisions, with the second branch at the level {@code turn}. */
  private Task below(Task task, int length, int turn) {
    List<Decision> decisions = new ArrayList<>(task.decisions());
    double share = task.share();
    for (int i = 0; i < length; i++) {
      boolean agrees = i != turn && states[i] != State.REFUTED;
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
    states = Arrays.copyOf(states, 2 * size);
  }
}
