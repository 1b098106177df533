package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Roots;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Shape;
import java.util.stream.IntStream;

/**
 * Forward checking from one variable, for all its constraints {@code f(x, y) != g(x, y)} of one
 * shape. A constraint is a row of a shared array, so it costs a few ints and no object.
 */
public final class Disequations extends Propagator {
  // About what each step takes, in nanoseconds.
  private static final int ROW_WORK = 25;
  private static final int CALL_WORK = 6;

  /** A shape that fails at its roots, and the two of its arguments that are variables. */
  public record Pattern(Shape shape, int arity, int firstSlot, int secondSlot) {}

  private final Pattern pattern;
  private final int[] arguments;
  private final int[] rows;

  /**
   * Long arithmetic must be exact for the shape.
   *
   * @param arguments row after row: the numbers of the two variables, and the values of the rest
   * @param rows where the rows that have this variable start
   */
  public Disequations(int variable, Pattern pattern, int[] arguments, int[] rows) {
    super(new int[] {variable}, Wake.ON_FIXING);
    this.pattern = pattern;
    this.arguments = arguments;
    this.rows = rows;
  }

  int size() {
    return rows.length;
  }

  /** The other variable of each constraint. */
  IntStream partners() {
    return IntStream.of(rows).map(row -> arguments[row + partnerSlot(row)]);
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    if (!store.isFixed(scope[0])) {
      return true;
    }
    workspace.spend((long) ROW_WORK * rows.length);
    long value = store.min(scope[0]);
    long[] values = workspace.longs(pattern.arity);
    for (int row : rows) {
      for (int slot = 0; slot < pattern.arity; slot++) {
        values[slot] = arguments[row + slot];
      }
      int open = partnerSlot(row);
      values[pattern.firstSlot + pattern.secondSlot - open] = value;
      int partner = arguments[row + open];
      if (!revise(store, workspace, values, open, partner)) {
        workspace.failedPartner = partner;
        return false;
      }
    }
    return true;
  }

  @Override
  void blame(Weights weights, Workspace workspace) {
    weights.blame(scope[0], workspace.failedPartner);
  }

  private boolean revise(Store store, Workspace workspace, long[] values, int open, int partner) {
    Roots roots = workspace.roots;
    roots.clear();
    if (!pattern.shape.solve(open, values, 1, roots)) {
      return tryEachValue(store, workspace, values, open, partner);
    }
    for (int i = 0; i < roots.size(); i++) {
      values[open] = roots.get(i);
      if (store.contains(partner, values[open])
          && pattern.shape.value(values) == 0
          && !store.remove(partner, values[open])) {
        return false;
      }
    }
    return true;
  }

  private boolean tryEachValue(
      Store store, Workspace workspace, long[] values, int open, int partner) {
    workspace.spend(CALL_WORK * store.size(partner));
    workspace.first.start(store, partner);
    for (long value = store.min(partner);
        value != Long.MAX_VALUE;
        value = store.after(partner, value)) {
      values[open] = value;
      if (pattern.shape.value(values) != 0) {
        workspace.first.add(value);
      }
    }
    return store.retain(workspace.first);
  }

  private int partnerSlot(int row) {
    return arguments[row + pattern.firstSlot] == scope[0] ? pattern.secondSlot : pattern.firstSlot;
  }
}
