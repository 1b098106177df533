package dev.csp.internal.fd.search;

import dev.csp.internal.fd.state.Store;

/**
 * Finds one assignment of the hidden variables once the visible ones are fixed. Components that
 * share no constraint are solved one after another, so a failure in one never retries another.
 */
public final class Witness {
  /** Only this many open variables compete to be next, which keeps a long component linear. */
  private static final int LOOK_AHEAD = 64;

  private final SearchState state;
  private final int[][] components;
  private final DecisionStack stack;

  /** In the current component, all variables before this position are fixed. */
  private int firstOpen;

  public Witness(SearchState state, int[][] components) {
    this.state = state;
    this.components = components;
    stack = new DecisionStack(state);
  }

  /** Leaves the memory at its depth, in a state that the caller must backtrack from. */
  public boolean exists() {
    for (int[] component : components) {
      if (!solve(component)) {
        return false;
      }
    }
    return true;
  }

  private boolean solve(int[] component) {
    int depth = state.memory.depth();
    firstOpen = 0;
    for (int variable = choose(component); variable >= 0; variable = choose(component)) {
      state.chooseValue(variable);
      if (!stack.branch()) {
        firstOpen = 0;
        if (!stack.backtrack()) {
          return false;
        }
      }
    }
    stack.clear();
    state.memory.forgetTo(depth);
    return true;
  }

  private int choose(int[] component) {
    Store store = state.store;
    while (firstOpen < component.length && store.isFixed(component[firstOpen])) {
      firstOpen++;
    }
    int best = -1;
    for (int i = firstOpen; i < Math.min(component.length, firstOpen + LOOK_AHEAD); i++) {
      int variable = component[i];
      if (!store.isFixed(variable) && (best < 0 || store.size(variable) < store.size(best))) {
        best = variable;
      }
    }
    return best;
  }
}
