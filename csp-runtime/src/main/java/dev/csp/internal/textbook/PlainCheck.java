package dev.csp.internal.textbook;

import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Term;

/** Tests a constraint once all its variables are fixed, and removes nothing. */
final class PlainCheck extends Propagator {
  /** About what an evaluation takes, in nanoseconds. */
  private static final int EVALUATION_WORK = 100;

  private final Term constraint;
  private final boolean fitsLong;

  PlainCheck(Term constraint, int[] variables, boolean fitsLong) {
    super(variables, Wake.ON_FIXING);
    this.constraint = constraint;
    this.fitsLong = fitsLong;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    for (int variable : scope) {
      if (!store.isFixed(variable)) {
        return true;
      }
    }
    workspace.checks++;
    workspace.spend(EVALUATION_WORK);
    return Evaluation.holds(constraint, fitsLong, store::min) && workspace.entailed();
  }
}
