package dev.csp.internal.local;

import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.VariableArray;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Moves of all that a row assigns to one value, such as the load of a machine. They cross the
 * plateaus of a cost for each value in use. An array with a place for each value is taken to
 * describe the values, as {@code open[depot]} does, and moves along.
 */
final class ValueMoves {
  /** The values that each evicted decision compares. */
  private static final int CANDIDATES = 10;

  /** Evicting more than this seldom ends better. */
  private static final int MAX_EVICTED = 24;

  private final ArrayMoves layout;
  private final Decisions decisions;
  private final IncrementalState state;
  private final SplittableRandom random;

  /**
   * For each declared variable: the lowest value in its array, and the arrays that describe those.
   */
  private final long[] lowest;

  private final int[][] descriptions;

  ValueMoves(
      FlatModel model,
      ArrayMoves layout,
      Decisions decisions,
      IncrementalState state,
      SplittableRandom random) {
    this.layout = layout;
    this.decisions = decisions;
    this.state = state;
    this.random = random;
    lowest = new long[model.declaredCount()];
    descriptions = new int[model.declaredCount()][0];
    for (VariableArray array : model.arrays()) {
      int end = array.first() + array.size();
      LongSummaryStatistics values =
          IntStream.range(array.first(), end)
              .mapToObj(model::domain)
              .flatMapToLong(domain -> LongStream.of(domain.min(), domain.max()))
              .summaryStatistics();
      long span = values.getMax() - values.getMin() + 1;
      Arrays.fill(lowest, array.first(), end, values.getMin());
      if (span != array.size()) {
        Arrays.fill(descriptions, array.first(), end, ArrayMoves.firstsOf(model, span));
      }
    }
  }

  /** Whether its row has enough places for each value that they form groups. */
  boolean isInGroups(int variable) {
    long values = state.graph.cells[variable].domain.size();
    return values > 2 && values < layout.arrays[variable].rowLength();
  }

  boolean move(int variable, DoubleSupplier energy) {
    int first = variable - layout.columnOf(variable);
    int end = first + layout.arrays[variable].rowLength();
    long own = state.values[variable];
    long other = decisions.anyValue(variable);
    if (!isInGroups(variable) || !state.graph.cells[variable].domain.contains(other)) {
      return false;
    }
    state.work += 2L * (end - first);
    switch (random.nextInt(descriptions[variable].length > 0 ? 3 : 2)) {
      case 0 -> exchange(first, end, own, other);
      case 1 -> evict(first, end, own, energy);
      default -> attract(first, end, other, energy);
    }
    return decisions.isAnyChanged();
  }

  private void exchange(int first, int end, long one, long other) {
    for (int each = first; each < end; each++) {
      if (state.values[each] == one || state.values[each] == other) {
        decisions.change(each, state.values[each] == one ? other : one);
      }
    }
    for (int array : descriptions[first]) {
      decisions.swap(placeOf(one, array, first), placeOf(other, array, first));
    }
  }

  /** Each that has a value takes the best of some others, of which one is in use. */
  private void evict(int first, int end, long value, DoubleSupplier energy) {
    for (int each = first, count = 0; each < end && count < MAX_EVICTED; each++) {
      if (state.values[each] == value && decisions.has(each)) {
        long used = state.values[random.nextInt(first, end)];
        decisions.chooseBest(each, CANDIDATES, used, Double.POSITIVE_INFINITY, energy);
        count++;
      }
    }
    for (int array : descriptions[first]) {
      int place = placeOf(value, array, first);
      if (decisions.has(place)) {
        decisions.chooseBest(place, 1, Blame.ANY_VALUE, energy.getAsDouble(), energy);
      }
    }
  }

  /** Changes the description of a value, and then gives the value to each that gains by it. */
  private void attract(int first, int end, long value, DoubleSupplier energy) {
    for (int array : descriptions[first]) {
      int place = placeOf(value, array, first);
      if (decisions.has(place)) {
        decisions.change(place, decisions.anyValue(place));
      }
    }
    state.propagate();
    for (int each = first; each < end; each++) {
      decisions.chooseBest(each, 1, value, energy.getAsDouble(), energy);
    }
  }

  private int placeOf(long value, int description, int variable) {
    return description + (int) (value - lowest[variable]);
  }
}
