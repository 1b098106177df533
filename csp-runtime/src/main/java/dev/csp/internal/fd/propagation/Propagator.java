package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.LongList;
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

  /** What a trace gives as the cause of its removals. */
  public String origin = "an alldiff";

  /** What a run adds to the count of revisions; 0 for one that counts its own. */
  protected int revisionsPerRun = 1;

  /** The scope lists each variable once. */
  protected Propagator(int[] scope, Wake wake) {
    this.scope = scope;
    this.wake = wake;
  }

  /**
   * Returns false if the constraint cannot hold. It runs again after its own removals, unless it
   * tells the workspace otherwise.
   */
  public abstract boolean propagate(Store store, Workspace workspace);

  /**
   * Adds all that the constraint keeps of its fixed variables. It adds equally many numbers
   * whenever the same variables are fixed.
   */
  public void addResidue(Store store, LongList residue) {
    for (int variable : scope) {
      if (store.isFixed(variable)) {
        residue.add(store.min(variable));
      }
    }
  }

  /** Whether {@link Strength#arcs} makes a difference to it. */
  protected boolean dependsOnArcs() {
    return false;
  }

  /** Whether its variables are different words with a common base, whose values it counts. */
  protected boolean countsValues() {
    return false;
  }

  /** Raises the weights of the variables behind the failure that it has just reported. */
  void blame(Weights weights, Workspace workspace) {
    weights.blame(workspace.culprits == null ? scope : workspace.culprits);
    workspace.culprits = null;
  }
}
