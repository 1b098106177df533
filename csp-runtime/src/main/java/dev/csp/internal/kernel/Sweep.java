package dev.csp.internal.kernel;

import dev.csp.internal.learning.Literal;
import dev.csp.internal.state.Layout;
import dev.csp.internal.state.Store;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A network as the nested loops that one would write by hand: the variables in a fixed order, each
 * with the masks that the earlier ones leave it. It looks no further ahead, so its tree is large,
 * but its nodes are the cheapest.
 */
final class Sweep implements Blueprint {
  private final int[] variables;
  private final Layout layout;
  private final Stages stages;
  private final int[] costs;
  private final long[] firstCells;
  private final long[] data;
  private final boolean endsExactly;

  Sweep(
      int[] variables,
      Layout layout,
      Stages stages,
      int[] costs,
      long[] firstCells,
      long[] data,
      boolean endsExactly) {
    this.variables = variables;
    this.layout = layout;
    this.stages = stages;
    this.costs = costs;
    this.firstCells = firstCells;
    this.data = data;
    this.endsExactly = endsExactly;
  }

  @Override
  public Descent newDescent() {
    return new Loops();
  }

  @Override
  public int firstOpen(Store store) {
    return IntStream.of(variables)
        .filter(variable -> !store.isFixed(variable))
        .findFirst()
        .orElse(-1);
  }

  private final class Loops extends Descent {
    private final long[] cells = firstCells.clone();

    /** One more than there are variables, with all bits. */
    private final long[] domains = new long[variables.length + 1];

    private final int end = variables.length;

    Loops() {
      super(variables.length);
    }

    @Override
    public void requireBelow(long cost) {
      cells[Script.COST_LIMIT] = Math.min(cost - 1, Script.NO_COST_LIMIT);
    }

    @Override
    void enter(Store store) {
      Arrays.setAll(domains, level -> level == end ? -1 : store.word(variables[level]));
      offered[0] = domains[0] & stages.run(0, cells, data);
    }

    @Override
    Outcome descend(int level, int bit) {
      int next = level + 1;
      work += costs[next];
      cells[Script.FIRST_BIT + level] = bit;
      long left = stages.run(next, cells, data) & domains[next];
      offered[next] = left;
      if (left == 0) {
        return Outcome.FAILED;
      }
      return next < end - 1
          ? Outcome.OPEN
          : next == end ? Outcome.SOLVED : endsExactly ? Outcome.LAST : Outcome.OPEN;
    }

    @Override
    Literal literal(int level, int bit) {
      return new Literal(variables[level], layout.base(variables[level]) + bit);
    }

    @Override
    void complete(int[] values, int[] bits, int lastLevel) {
      for (int level = 0; level <= lastLevel; level++) {
        values[variables[level]] = (int) (layout.base(variables[level]) + bits[level]);
      }
    }
  }
}
