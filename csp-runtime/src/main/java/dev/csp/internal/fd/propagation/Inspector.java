package dev.csp.internal.fd.propagation;

import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Term;
import java.util.BitSet;

/**
 * A constraint that is run on the variables that are fixed. It tells the search which variable it
 * wants next, and filters the last one.
 */
public final class Inspector extends Propagator {
  /** About what a traced call takes, in nanoseconds. */
  private static final int INSPECTION_WORK = 2000;

  private final Inspection inspection;
  private final int[] variables;
  private final long[] numbers;

  public Inspector(Inspection inspection, Term constraint, int[] scope) {
    super(scope, Wake.ON_FIXING);
    this.inspection = inspection;
    variables = Inspection.variablesOf(constraint);
    numbers = Inspection.numbersOf(constraint);
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    workspace.spend(INSPECTION_WORK);
    long[] arguments = numbers.clone();
    BitSet fixed = new BitSet(variables.length);
    for (int i = 0; i < variables.length; i++) {
      arguments[i] = variables[i] < 0 ? numbers[i] : store.min(variables[i]);
      fixed.set(i, variables[i] < 0 || store.isFixed(variables[i]));
    }
    int open = fixed.nextClearBit(0);
    if (fixed.cardinality() == variables.length - 1 && store.hasBits(variables[open])) {
      return filter(store, workspace, arguments, open);
    }
    Inspection.Result result = inspection.inspect(arguments, fixed);
    if (result.wanted() >= 0) {
      workspace.wanted = variables[result.wanted()];
    }
    return result.verdict() == Inspection.Verdict.HOLDS
        ? workspace.entailed()
        : result.verdict() == Inspection.Verdict.OPEN;
  }

  private boolean filter(Store store, Workspace workspace, long[] arguments, int open) {
    int last = variables[open];
    workspace.first.start(store, last);
    for (long value = store.min(last); value != Long.MAX_VALUE; value = store.after(last, value)) {
      workspace.spend(INSPECTION_WORK / 10);
      arguments[open] = value;
      if (inspection.value(arguments) != 0) {
        workspace.first.add(value);
      }
    }
    return store.retain(workspace.first) && workspace.entailed();
  }
}
