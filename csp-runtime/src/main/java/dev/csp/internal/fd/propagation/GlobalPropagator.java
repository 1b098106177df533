package dev.csp.internal.fd.propagation;

import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Global;
import java.util.stream.IntStream;

/**
 * {@code global(arguments) = result}, by a subclass's filter. A filter need not be exact, least of
 * all where a variable is repeated, since the last open variable is tried value by value here.
 */
public abstract class GlobalPropagator extends Propagator {
  /** In place of the result, for a constraint that must hold. */
  public static final int HOLDS = -1;

  public final int[] arguments;
  public final int result;
  private final Global global;

  public GlobalPropagator(Global global, int[] arguments, int result, Wake wake) {
    super(
        IntStream.concat(IntStream.of(arguments), IntStream.of(result))
            .filter(variable -> variable != HOLDS)
            .distinct()
            .toArray(),
        wake);
    this.global = global;
    this.arguments = arguments;
    this.result = result;
  }

  public abstract boolean filter(Store store, Workspace workspace);

  @Override
  public final boolean propagate(Store store, Workspace workspace) {
    if (!filter(store, workspace)) {
      return false;
    }
    int open = HOLDS;
    for (int variable : scope) {
      if (!store.isFixed(variable)) {
        if (open != HOLDS) {
          return true;
        }
        open = variable;
      }
    }
    if (open == HOLDS || open == result) {
      long value = evaluate(store, workspace, HOLDS, 0);
      return (result == HOLDS ? value != 0 : store.fix(result, value)) && workspace.entailed();
    }
    return !store.hasBits(open) || (keepSatisfying(store, workspace, open) && workspace.entailed());
  }

  private boolean keepSatisfying(Store store, Workspace workspace, int open) {
    long wanted = result == HOLDS ? 1 : store.min(result);
    workspace.first.start(store, open);
    for (long value = store.min(open); value != Long.MAX_VALUE; value = store.after(open, value)) {
      if (evaluate(store, workspace, open, value) == wanted) {
        workspace.first.add(value);
      }
    }
    return store.retain(workspace.first);
  }

  private long evaluate(Store store, Workspace workspace, int open, long value) {
    long[] values = workspace.longs(arguments.length);
    for (int i = 0; i < arguments.length; i++) {
      values[i] = arguments[i] == open ? value : store.min(arguments[i]);
    }
    workspace.spend(3L * arguments.length);
    return global.value(values);
  }
}
