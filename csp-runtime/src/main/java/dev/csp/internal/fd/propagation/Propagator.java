package dev.csp.internal.fd.propagation;

import dev.csp.internal.fd.state.Store;

/**
 * Removes values that belong to no solution of one constraint.
 *
 * <p>Every propagator that is not {@link Wake#REDUNDANT} promises this much: it fails if all its
 * variables are fixed and break the constraint, and if just one is open and has bits, it leaves
 * only values that satisfy it. Counting relies on that for the last variable.
 */
public abstract class Propagator {
  /** When a propagator runs. */
  public enum Wake {
    ON_FIXING,
    ON_CHANGE,

    /** On a change, after all others, and only at a strength that asks for it. */
    REDUNDANT
  }

  public final int[] scope;
  final Wake wake;

  /** The scope lists each variable once. */
  public Propagator(int[] scope, Wake wake) {
    this.scope = scope;
    this.wake = wake;
  }

  /**
   * Returns false if the constraint cannot hold. It runs again after its own removals, unless it
   * tells the workspace otherwise.
   */
  public abstract boolean propagate(Store store, Workspace workspace);

  /** Raises the weights of the variables behind the failure that it has just reported. */
  void blame(Weights weights, Workspace workspace) {
    weights.blame(scope);
  }
}
