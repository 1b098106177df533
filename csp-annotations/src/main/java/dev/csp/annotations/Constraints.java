package dev.csp.annotations;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ordinary methods that the compiler also knows, and turns into the solver's own propagators.
 *
 * <pre>
 * &#64;Constraint boolean columnsDiffer() {
 *   for (int c = 0; c &lt; 9; c++) if (!allDifferent(column(cell, c))) return false;
 *   return true;
 * }
 * </pre>
 */
public final class Constraints {
  private Constraints() {}

  /** Whether no two values are equal. */
  public static boolean allDifferent(int... values) {
    return IntStream.of(values).distinct().count() == values.length;
  }

  /** Whether no two values are equal. */
  public static boolean allDifferent(Enum<?>... values) {
    return Stream.of(values).distinct().count() == values.length;
  }

  /** The sum, which is 0 for no values. */
  public static int sum(int... values) {
    return IntStream.of(values).sum();
  }

  /** The smallest of one or more values. */
  public static int min(int... values) {
    return IntStream.of(values).min().orElseThrow();
  }

  /** The largest of one or more values. */
  public static int max(int... values) {
    return IntStream.of(values).max().orElseThrow();
  }

  /** How many of the values are {@code wanted}. */
  public static int count(int[] values, int wanted) {
    return (int) IntStream.of(values).filter(value -> value == wanted).count();
  }

  /** How many of the values are {@code wanted}. */
  public static <E extends Enum<E>> int count(E[] values, E wanted) {
    return Collections.frequency(Arrays.asList(values), wanted);
  }

  /** How many of the values are {@code wanted}. */
  public static int count(boolean[] values, boolean wanted) {
    return (int) IntStream.range(0, values.length).filter(i -> values[i] == wanted).count();
  }

  /** The element at an index of each row. */
  public static int[] column(int[][] grid, int index) {
    return Stream.of(grid).mapToInt(row -> row[index]).toArray();
  }

  /** The element at an index of each row. */
  @SuppressWarnings("unchecked") // The rows of an E[][] are of the type E[].
  public static <E extends Enum<E>> E[] column(E[][] grid, int index) {
    E[] column =
        (E[]) Array.newInstance(grid.getClass().getComponentType().getComponentType(), grid.length);
    Arrays.setAll(column, row -> grid[row][index]);
    return column;
  }

  /** The elements of a rectangle, row by row. */
  public static int[] block(int[][] grid, int top, int left, int height, int width) {
    return IntStream.range(top, top + height)
        .flatMap(row -> IntStream.range(left, left + width).map(column -> grid[row][column]))
        .toArray();
  }

  /** Whether no value is smaller than the one before. */
  public static boolean increasing(int... values) {
    return IntStream.range(1, values.length).allMatch(i -> values[i - 1] <= values[i]);
  }

  /** Whether the first array comes before the second in a dictionary. */
  public static boolean lexLess(int[] first, int[] second) {
    return Arrays.compare(first, second) < 0;
  }

  /** Whether the values are one of the rows, which must all have their length. */
  public static boolean table(int[] values, int[][] rows) {
    return Stream.of(rows).anyMatch(row -> Arrays.equals(row, values));
  }

  /**
   * Whether an automaton accepts the values. A value without a transition is not accepted.
   *
   * @param transitions rows of a state, a value and the next state
   * @throws IllegalArgumentException if a row has another length, or two rows lead from one state
   *     to different ones by the same value
   */
  public static boolean regular(int[] values, int[][] transitions, int start, int[] accepting) {
    Map<List<Integer>, Integer> successors = new HashMap<>();
    for (int[] row : transitions) {
      if (row.length != 3
          || successors.computeIfAbsent(List.of(row[0], row[1]), key -> row[2]) != row[2]) {
        throw new IllegalArgumentException(
            "the transition "
                + Arrays.toString(row)
                + " must have three values, and be the only one from its state by its value");
      }
    }
    Integer state = start;
    for (int i = 0; i < values.length && state != null; i++) {
      state = successors.get(List.of(state, values[i]));
    }
    return state != null && count(accepting, state) > 0;
  }

  /** Whether going from each index to its value visits all indices in one cycle. */
  public static boolean circuit(int... next) {
    int place = 0;
    for (int step = 1; step <= next.length; step++) {
      place = next[place];
      if (place < 0 || place >= next.length || (place == 0) != (step == next.length)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the arrays are inverse permutations: {@code first[i] == j} just where {@code second[j]
   * == i}.
   */
  public static boolean inverse(int[] first, int[] second) {
    return first.length == second.length
        && IntStream.range(0, first.length)
            .allMatch(i -> first[i] >= 0 && first[i] < second.length && second[first[i]] == i);
  }

  /** Whether no two tasks run at once. A task that takes no time overlaps nothing. */
  public static boolean noOverlap(int[] starts, int[] durations) {
    return cumulative(starts, durations, IntStream.of(starts).map(start -> 1).toArray(), 1);
  }

  /**
   * Whether the running tasks never demand more than the capacity, and nothing but a start is
   * negative.
   */
  public static boolean cumulative(int[] starts, int[] durations, int[] demands, int capacity) {
    return capacity >= 0
        && IntStream.concat(IntStream.of(durations), IntStream.of(demands))
            .allMatch(amount -> amount >= 0)
        && IntStream.of(starts)
            .allMatch(
                time ->
                    IntStream.range(0, starts.length)
                            .filter(
                                i -> starts[i] <= time && time < (long) starts[i] + durations[i])
                            .mapToLong(i -> demands[i])
                            .sum()
                        <= capacity);
  }
}
