package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Any constraint whose parts are too large for a long, evaluated in exact arithmetic. It fails on
 * intervals and filters its last variable. Unlike the other propagators, it allocates.
 */
public final class ExactCheck extends Propagator {
  /** About what an evaluation takes, in nanoseconds. */
  private static final int EVALUATION_WORK = 500;

  private final Term constraint;
  private final boolean isDefinition;

  /** A definition is {@code variables[0] = term}, and fixes that variable once the others are. */
  public ExactCheck(Term constraint, int[] variables, boolean isDefinition) {
    super(variables, Wake.ON_CHANGE);
    this.constraint = constraint;
    this.isDefinition = isDefinition;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    workspace.spend(EVALUATION_WORK);
    Interval truth = new Ranges(store::min, store::max).of(constraint);
    if (truth.low() == truth.high()) {
      return truth.low() == 1;
    }
    int[] open = IntStream.of(scope).filter(variable -> !store.isFixed(variable)).toArray();
    if (open.length == 0) {
      return holds(store::min);
    }
    if (open.length == 1 && isDefinition && open[0] == scope[0]) {
      return store.fix(
          open[0], Evaluation.exact(constraint.operands().get(1), store::min).longValueExact());
    }
    return open.length > 1 || !store.hasBits(open[0]) || filter(store, workspace, open[0]);
  }

  private boolean filter(Store store, Workspace workspace, int last) {
    workspace.first.start(store, last);
    for (long next = store.min(last); next != Long.MAX_VALUE; next = store.after(last, next)) {
      long value = next;
      workspace.spend(EVALUATION_WORK);
      if (holds(variable -> variable == last ? value : store.min(variable))) {
        workspace.first.add(value);
      }
    }
    return store.retain(workspace.first);
  }

  private boolean holds(IntToLongFunction values) {
    return Evaluation.exact(constraint, values).signum() != 0;
  }
}
