package dev.csp.internal.local;

import dev.csp.internal.base.CheapestMatching;
import dev.csp.internal.base.Domain;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the values of some decisions of an alldiff anew, by the cheapest matching on what each
 * change would cost alone. That is the best of all permutations if the changes do not interact.
 */
final class Rematching {
  /** A smaller alldiff is served as well by swaps. */
  private static final int MIN_SIZE = 12;

  /** A matching of more would take tenths of a second. */
  private static final int MAX_SIZE = 500;

  /** A move may take so much work to fill its table, or later ones take half as many decisions. */
  private static final long MAX_WORK = 100_000_000;

  /** The cost of a value outside the domain. Doubles still tell single units apart beside it. */
  private static final double BARRED = 1e12;

  private final IncrementalState state;
  private final SplittableRandom random;
  private final int[] alldiffs;
  private final int[][] members;
  private int maxSize = MAX_SIZE;

  Rematching(IncrementalState state, Decisions decisions, SplittableRandom random) {
    this.state = state;
    this.random = random;
    Cell[] cells = state.graph.cells;
    IntFunction<int[]> decisionsOf =
        cell -> IntStream.of(cells[cell].arguments).filter(decisions::has).distinct().toArray();
    alldiffs =
        IntStream.range(0, cells.length)
            .filter(cell -> cells[cell].kind == Cell.Kind.REPEATS)
            .filter(cell -> decisionsOf.apply(cell).length >= MIN_SIZE)
            .toArray();
    members = IntStream.of(alldiffs).mapToObj(decisionsOf).toArray(int[][]::new);
  }

  boolean isPossible() {
    return alldiffs.length > 0;
  }

  /** Sets the decisions of a random move, and says whether it has made one. */
  boolean move(DoubleSupplier energy) {
    int drawn = random.nextInt(alldiffs.length);
    int alldiff = alldiffs[drawn];
    int[] chosen = someOf(members[drawn]);
    long[] values = valuesFor(chosen, alldiff);
    double[][] costs = state.values[alldiff] > 0 ? null : costsOf(chosen, values, alldiff, energy);
    if (costs == null) {
      return false;
    }
    CheapestMatching matching = new CheapestMatching(costs);
    state.work += 2 * matching.steps();
    for (int row = 0; row < chosen.length; row++) {
      long value = values[matching.columnOf(row)];
      if (!domainOf(chosen[row]).contains(value)) {
        return false;
      }
      state.set(chosen[row], value);
    }
    return true;
  }

  /** As many as it may take, or else a random number of them. */
  private int[] someOf(int[] all) {
    int most = Math.min(all.length, maxSize);
    int count = random.nextBoolean() ? most : 2 + random.nextInt(most - 1);
    for (int i = 0; i < count; i++) {
      int other = i + random.nextInt(all.length - i);
      int member = all[other];
      all[other] = all[i];
      all[i] = member;
    }
    return Arrays.copyOf(all, count);
  }

  /** Their own values, and as many again at most that nothing has. */
  private long[] valuesFor(int[] chosen, int alldiff) {
    Cell cell = state.graph.cells[alldiff];
    long span = cell.numbers[0];
    long offset = random.nextLong(span);
    state.work += span;
    return LongStream.concat(
            IntStream.of(chosen).mapToLong(each -> state.values[each]),
            LongStream.range(0, span)
                .map(i -> cell.constant + (offset + i) % span)
                .filter(value -> state.takersOf(alldiff, value) == 0)
                .limit(chosen.length))
        .toArray();
  }

  /** Null if that takes too long. */
  private double @Nullable [][] costsOf(
      int[] chosen, long[] values, int alldiff, DoubleSupplier energy) {
    double[][] costs = new double[chosen.length][values.length];
    double weight = state.violations.weights[alldiff];
    long end = state.work + MAX_WORK;
    state.violations.weights[alldiff] = 0;
    for (int row = 0; row < chosen.length && state.work < end; row++) {
      for (int column = 0; column < values.length; column++) {
        costs[row][column] = costOf(chosen[row], values[column], energy);
      }
    }
    state.violations.weights[alldiff] = weight;
    maxSize = state.work < end ? maxSize : Math.max(2, chosen.length / 2);
    return state.work < end ? costs : null;
  }

  private double costOf(int decision, long value, DoubleSupplier energy) {
    if (!domainOf(decision).contains(value)) {
      return BARRED;
    }
    state.set(decision, value);
    state.propagate();
    double cost = energy.getAsDouble();
    state.undoTo(0);
    return cost;
  }

  private Domain domainOf(int decision) {
    return state.graph.cells[decision].domain;
  }
}
