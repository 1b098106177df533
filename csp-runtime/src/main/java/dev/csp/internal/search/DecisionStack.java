package dev.csp.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The decisions from a task's root to the current node. Each one whose second branch is still to
 * come, here or in another worker, has a saved state in the explorer's memory.
 */
final class DecisionStack {
  private static final byte OPEN = 0;
  private static final byte GIVEN_AWAY = 1;
  private static final byte REFUTED = 2;

  /** Below this depth a branch is too small a part of the tree to show in its progress. */
  private static final int MEASURED_DEPTH = 256;

  private final Explorer explorer;
  private int[] variables = new int[16];
  private long[] values = new long[16];
  private boolean[] halves = new boolean[16];
  private int[] alternatives = new int[16];
  private byte[] states = new byte[16];
  private int size;

  DecisionStack(Explorer explorer) {
    this.explorer = explorer;
  }

  /** Takes the first branch of the explorer's chosen decision; false if that fails. */
  boolean branch() {
    if (size == variables.length) {
      grow();
    }
    Branching branching = explorer.branching;
    variables[size] = branching.variable;
    values[size] = branching.value;
    halves[size] = branching.halves;
    alternatives[size] = branching.alternatives;
    states[size++] = OPEN;
    explorer.memory.save();
    return explorer.descend(branching.variable, branching.value, branching.halves, true);
  }

  /** Moves to the deepest second branch that survives propagation; false if none is left. */
  boolean backtrack() {
    for (int top = size - 1; top >= 0; top--) {
      if (states[top] == REFUTED) {
        continue;
      }
      explorer.memory.restore();
      if (states[top] == OPEN) {
        states[top] = REFUTED;
        if (explorer.descend(variables[top], values[top], halves[top], false)) {
          size = top + 1;
          return true;
        }
      }
    }
    size = 0;
    return false;
  }

  /** Drops all decisions. The caller sees to their saved states. */
  void clear() {
    size = 0;
  }

  /** Splits off the shallowest open branch under {@code task}, or returns null if there is none. */
  @Nullable Task giveAway(Task task) {
    int level = 0;
    while (level < size && states[level] != OPEN) {
      level++;
    }
    if (level == size) {
      return null;
    }
    Task given = below(task, level + 1, level);
    states[level] = GIVEN_AWAY;
    return given;
  }

  /** The subtree under the current node. */
  Task current(Task task) {
    return below(task, size, -1);
  }

  /** Extends a task by the first decisions, with the second branch at the level {@code turn}. */
  private Task below(Task task, int length, int turn) {
    List<Decision> decisions = new ArrayList<>(task.decisions());
    double share = task.share();
    for (int i = 0; i < length; i++) {
      boolean agrees = i != turn && states[i] != REFUTED;
      Decision.Relation relation = halves[i] ? Decision.Relation.AT_MOST : Decision.Relation.EQUAL;
      decisions.add(new Decision(variables[i], agrees ? relation : relation.opposite(), values[i]));
      share *= agrees ? firstShare(i) : 1 - firstShare(i);
    }
    return new Task(decisions, share);
  }

  /** An estimate of the part of the task that this worker has yet to search. */
  double remainingShare(double ofCurrentNode) {
    double remaining = 0;
    double share = 1;
    for (int i = 0; i < Math.min(size, MEASURED_DEPTH); i++) {
      remaining += states[i] == OPEN ? share * (1 - firstShare(i)) : 0;
      share *= states[i] == REFUTED ? 1 - firstShare(i) : firstShare(i);
    }
    return remaining + share * ofCurrentNode;
  }

  private double firstShare(int level) {
    return 1.0 / alternatives[level];
  }

  private void grow() {
    variables = Arrays.copyOf(variables, 2 * size);
    values = Arrays.copyOf(values, 2 * size);
    halves = Arrays.copyOf(halves, 2 * size);
    alternatives = Arrays.copyOf(alternatives, 2 * size);
    states = Arrays.copyOf(states, 2 * size);
  }
}
