package dev.csp.annotations;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** Whether no two values are equal, unless they are {@code ignored}, which stands for none. */
  public static boolean allDifferentExcept(int[] values, int ignored) {
    return allDifferent(IntStream.of(values).filter(value -> value != ignored).toArray());
  }

  /** How many different values there are. */
  public static int nValue(int... values) {
    return (int) IntStream.of(values).distinct().count();
  }

  /** Whether each of the {@code wanted} values occurs as often as the count at its index says. */
  public static boolean cardinality(int[] values, int[] wanted, int[] counts) {
    return wanted.length == counts.length
        && IntStream.range(0, wanted.length).allMatch(i -> count(values, wanted[i]) == counts[i]);
  }

  /**
   * Whether each item's bin is an index of the capacities, and the sizes in no bin add up to more
   * than its capacity.
   */
  public static boolean binPacking(int[] bins, int[] sizes, int[] capacities) {
    long[] loads = new long[capacities.length];
    for (int item = 0; item < bins.length; item++) {
      if (bins[item] < 0 || bins[item] >= loads.length) {
        return false;
      }
      loads[bins[item]] += sizes[item];
    }
    return IntStream.range(0, loads.length).allMatch(bin -> loads[bin] <= capacities[bin]);
  }

  /**
   * Whether each value of the chain but the first occurs only after the one before it in the chain
   * has.
   */
  public static boolean valuePrecede(int[] values, int[] chain) {
    Set<Integer> seen = new HashSet<>();
    for (int value : values) {
      for (int link = 1; link < chain.length; link++) {
        if (chain[link] == value && !seen.contains(chain[link - 1])) {
          return false;
        }
      }
      seen.add(value);
    }
    return true;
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

  /** Whether the first array comes before the second in a dictionary, or equals it. */
  public static boolean lexLessEq(int[] first, int[] second) {
    return Arrays.compare(first, second) <= 0;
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

  /** Whether the indices that are not their own values form one cycle, or there are none. */
  public static boolean subcircuit(int... next) {
    int[] visited = IntStream.range(0, next.length).filter(place -> next[place] != place).toArray();
    return circuit(
        IntStream.of(visited).map(place -> Arrays.binarySearch(visited, next[place])).toArray());
  }

  /** Whether of any two rectangles one ends where or before the other starts, across or down. */
  public static boolean diffn(int[] xs, int[] ys, int[] widths, int[] heights) {
    for (int i = 0; i < xs.length; i++) {
      for (int j = i + 1; j < xs.length; j++) {
        if (meet(xs, widths, i, j) && meet(ys, heights, i, j)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean meet(int[] starts, int[] sizes, int i, int j) {
    return (long) starts[i] + sizes[i] > starts[j] && (long) starts[j] + sizes[j] > starts[i];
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

  /** As {@link #noOverlap}, where a task that is not present takes no time. */
  public static boolean optionalNoOverlap(int[] starts, int[] durations, boolean[] present) {
    return noOverlap(starts, where(present, durations));
  }

  /** As {@link #cumulative}, where a task that is not present demands nothing. */
  public static boolean optionalCumulative(
      int[] starts, int[] durations, int[] demands, boolean[] present, int capacity) {
    return cumulative(starts, durations, where(present, demands), capacity);
  }

  private static int[] where(boolean[] present, int[] amounts) {
    return IntStream.range(0, amounts.length).map(i -> present[i] ? amounts[i] : 0).toArray();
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
