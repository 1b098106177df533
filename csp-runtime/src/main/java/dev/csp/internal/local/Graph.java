package dev.csp.internal.local;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.FlatModel;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The cells of a model, and for each the cells that depend on it, in flat arrays. Immutable. */
final class Graph {
  private static final int[] NO_TESTS = {};

  final Cell[] cells;
  final int[] order;

  /** A cell's level is above those of its arguments. All that the cost depends on comes first. */
  final int[] levels;

  /** The level of the cost; 0 if there is none. */
  final int costLevel;

  /**
   * The sums that have a cell are at the places from its start to the next one's, each with its
   * factor there.
   */
  final int[] sumStarts;

  final int[] sumTargets;
  final long[] sumFactors;

  /**
   * The same for the cells that read it in another way, each with its place among their arguments.
   */
  final int[] readerStarts;

  final int[] readers;
  final int[] readerPlaces;

  /** The same for the cells that compare it with another, each with that other. */
  final int[] pairStarts;

  final int[] pairs;
  final int[] partners;

  /** For a declared variable, by its value less its lowest, the cells that test for that value. */
  private final int[] @Nullable [] @Nullable [] tests;

  /** Leaves out what the orderings, if there are any, stand for. */
  Graph(
      FlatModel model, Derivations derivations, @Nullable Orderings orderings, Deadline deadline) {
    Cells made = new Cells(model, derivations, orderings, deadline);
    cells = made.all.toArray(Cell[]::new);
    order = made.order.toInts();
    levels = new int[cells.length];
    tests = new int[model.declaredCount()][][];
    sumStarts = new int[cells.length + 2];
    readerStarts = new int[cells.length + 2];
    pairStarts = new int[cells.length + 2];
    for (int number : order) {
      count(number);
    }
    costLevel = model.cost() == FlatModel.NO_COST ? 0 : putCostFirst(model.cost());
    for (int number = 0; number <= cells.length; number++) {
      sumStarts[number + 1] += sumStarts[number];
      readerStarts[number + 1] += readerStarts[number];
      pairStarts[number + 1] += pairStarts[number];
    }
    sumTargets = new int[sumStarts[cells.length + 1]];
    sumFactors = new long[sumTargets.length];
    readers = new int[readerStarts[cells.length + 1]];
    readerPlaces = new int[readers.length];
    pairs = new int[pairStarts[cells.length + 1]];
    partners = new int[pairs.length];
    for (int number = 0; number < cells.length; number++) {
      deadline.tick();
      link(number);
    }
  }

  /** The cells that test whether a cell has a value, which is in its domain. */
  int[] testsOf(int number, long value) {
    int[] @Nullable [] byValue = number < tests.length ? tests[number] : null;
    int[] own = byValue == null ? null : byValue[(int) (value - cells[number].domain.min())];
    return own == null ? NO_TESTS : own;
  }

  /** Whether a cell is a term of a sum of more than two, and so no mere difference. */
  boolean isInLongSum(int number) {
    for (int edge = sumStarts[number]; edge < sumStarts[number + 1]; edge++) {
      if (cells[sumTargets[edge]].arguments.length > 2) {
        return true;
      }
    }
    return false;
  }

  /** Counts two places on, so that the links move each start to where it belongs. */
  private void count(int number) {
    Cell cell = cells[number];
    for (int argument : cell.arguments) {
      levels[number] = Math.max(levels[number], levels[argument] + 1);
      if (!isTest(cell)) {
        (cell.kind.readsSum() ? sumStarts : isPair(cell) ? pairStarts : readerStarts)
            [argument + 2]++;
      }
    }
  }

  private int putCostFirst(int cost) {
    BitSet isNeeded = new BitSet();
    isNeeded.set(cost);
    for (int place = order.length - 1; place >= 0; place--) {
      if (isNeeded.get(order[place])) {
        for (int argument : cells[order[place]].arguments) {
          isNeeded.set(argument);
        }
      } else {
        levels[order[place]] += levels[order[place]] == 0 ? 0 : levels[cost];
      }
    }
    return levels[cost];
  }

  private void link(int number) {
    Cell cell = cells[number];
    for (int place = 0; place < cell.arguments.length; place++) {
      int argument = cell.arguments[place];
      if (isTest(cell)) {
        addTest(argument, cell.constant, number);
      } else if (isPair(cell)) {
        partners[pairStarts[argument + 1]] = cell.arguments[1 - place];
        pairs[pairStarts[argument + 1]++] = number;
      } else if (cell.kind.readsSum()) {
        sumFactors[sumStarts[argument + 1]] = cell.numbers[place];
        sumTargets[sumStarts[argument + 1]++] = number;
      } else {
        readerPlaces[readerStarts[argument + 1]] = place;
        readers[readerStarts[argument + 1]++] = number;
      }
    }
  }

  private void addTest(int variable, long value, int test) {
    Domain domain = cells[variable].domain;
    if (domain.contains(value)) {
      int[] @Nullable [] byValue =
          tests[variable] == null ? new int[(int) domain.span()][] : tests[variable];
      tests[variable] = byValue;
      int[] known = testsOf(variable, value);
      int[] more = Arrays.copyOf(known, known.length + 1);
      more[known.length] = test;
      requireNonNull(byValue)[(int) (value - domain.min())] = more;
    }
  }

  private static boolean isPair(Cell cell) {
    return cell.kind == Cell.Kind.SAME || cell.kind == Cell.Kind.DIFFERENT;
  }

  private static boolean isTest(Cell cell) {
    return cell.kind == Cell.Kind.IS || cell.kind == Cell.Kind.IS_NOT;
  }
}
