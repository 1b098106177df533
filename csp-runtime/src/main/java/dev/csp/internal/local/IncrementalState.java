package dev.csp.internal.local;

import dev.csp.internal.base.LongList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The value of every cell of a graph. A change of some decisions updates only what depends on them,
 * level by level, and can be undone. Nothing is allocated once the log has grown.
 *
 * <p>Invariant: after {@link #propagate}, each cell has the value that its arguments give it.
 */
final class IncrementalState {
  private static final int NONE = -1;
  private static final int IDLE = -2;

  // About what it takes to change a cell, and to follow one of its edges there and back, in
  // nanoseconds.
  private static final int CELL_WORK = 60;
  private static final int EDGE_WORK = 5;

  final Graph graph;
  final long[] values;
  final Violations violations;
  long work;

  private final Cell[] cells;

  /**
   * Two for each cell: its sum, and the bits of that whose being all 0 decides its truth. Most
   * changes of a sum leave a truth as it is, and end there. A cell that follows every change has no
   * bits.
   */
  private final long[] sums;

  /**
   * For a cell of repeats, how many arguments have each value; for a function, room for its
   * arguments.
   */
  private final long[][] scratch;

  // The waiting cells, as a linked list for each level.
  private final int[] firsts;
  private final int[] successors;
  private int waiting;

  /** Each changed cell, and its value before. */
  private final LongList log = new LongList();

  IncrementalState(Graph graph) {
    this.graph = graph;
    cells = graph.cells;
    values = new long[cells.length];
    sums = new long[2 * cells.length];
    scratch = new long[cells.length][];
    violations = new Violations(cells);
    firsts = new int[IntStream.of(graph.levels).max().orElse(0) + 1];
    successors = new int[cells.length];
    Arrays.fill(firsts, NONE);
    Arrays.fill(successors, IDLE);
    for (int number = 0; number < cells.length; number++) {
      Cell cell = cells[number];
      values[number] = cell.domain.min();
      sums[2 * number + 1] =
          switch (cell.kind) {
            case NOT_NEGATIVE -> Long.MIN_VALUE;
            case ZERO, NOT_ZERO -> -1;
            default -> 0;
          };
      if (cell.kind == Cell.Kind.REPEATS || cell.kind == Cell.Kind.FUNCTION) {
        scratch[number] =
            new long
                [cell.kind == Cell.Kind.REPEATS ? (int) cell.numbers[0] : cell.arguments.length];
      }
    }
    evaluateAll();
  }

  /** Computes every cell anew from the decisions, which the caller may have written. */
  void evaluateAll() {
    log.clear();
    violations.count = 0;
    for (int number : graph.order) {
      Cell cell = cells[number];
      sums[2 * number] = cell.kind.readsSum() ? cell.constant : 0;
      if (cell.kind == Cell.Kind.REPEATS) {
        Arrays.fill(scratch[number], 0);
      }
      for (int place = 0; place < cell.arguments.length; place++) {
        long argument = values[cell.arguments[place]];
        if (cell.kind.readsSum()) {
          sums[2 * number] += cell.numbers[place] * argument;
        } else if (cell.kind == Cell.Kind.REPEATS
            && scratch[number][(int) (argument - cell.constant)]++ > 0) {
          sums[2 * number]++;
        }
      }
      values[number] = compute(number);
      if (cell.weight > 0 && values[number] > 0) {
        violations.onChange(number, 0, values[number]);
      }
      work += CELL_WORK + (long) EDGE_WORK * cell.arguments.length;
    }
  }

  long sumOf(int number) {
    return sums[2 * number];
  }

  /** For a cell of repeats, how many of its arguments have a value. */
  long takersOf(int number, long value) {
    return scratch[number][(int) (value - cells[number].constant)];
  }

  /** How many changes there have been since the last commit. A cell may have had several. */
  int changeCount() {
    return log.size / 2;
  }

  int changedCell(int change) {
    return (int) log.items[2 * change];
  }

  /**
   * Gives a decision a value of its domain. The other cells follow with the next {@link
   * #propagate}.
   */
  void set(int number, long value) {
    long before = values[number];
    if (before == value) {
      return;
    }
    log.add(number);
    log.add(before);
    store(number, before, value);
    for (int edge = graph.sumStarts[number], end = graph.sumStarts[number + 1];
        edge < end;
        edge++) {
      int at = 2 * graph.sumTargets[edge];
      long old = sums[at];
      long bits = sums[at + 1];
      sums[at] = old + graph.sumFactors[edge] * (value - before);
      if (bits == 0 || ((old & bits) == 0) != ((sums[at] & bits) == 0)) {
        enqueue(at / 2);
      }
    }
    for (int edge = graph.readerStarts[number], end = graph.readerStarts[number + 1];
        edge < end;
        edge++) {
      if (reaches(edge, before, value)) {
        enqueue(graph.readers[edge]);
      }
    }
    for (int edge = graph.pairStarts[number], end = graph.pairStarts[number + 1];
        edge < end;
        edge++) {
      long other = values[graph.partners[edge]];
      if (other == before || other == value) {
        enqueue(graph.pairs[edge]);
      }
    }
    work += 2L * (graph.pairStarts[number + 1] - graph.pairStarts[number]);
    for (int test : graph.testsOf(number, before)) {
      enqueue(test);
    }
    for (int test : graph.testsOf(number, value)) {
      enqueue(test);
    }
  }

  void propagate() {
    propagateUpTo(firsts.length);
  }

  /** Brings only the cost up to date, which is often enough to refuse a move. */
  void propagateCost() {
    propagateUpTo(graph.costLevel);
  }

  private void propagateUpTo(int lastLevel) {
    for (int level = 1; waiting > 0 && level <= lastLevel; level++) {
      for (int number = firsts[level]; number != NONE; number = firsts[level]) {
        firsts[level] = successors[number];
        successors[number] = IDLE;
        waiting--;
        set(number, compute(number));
      }
    }
  }

  /** A point that {@link #undoTo} can go back to. Nothing may be waiting. */
  int mark() {
    return log.size;
  }

  /** Keeps all changes, so that the next mark is 0. */
  void commit() {
    log.clear();
    violations.change = 0;
  }

  void undoTo(int mark) {
    for (int level = 1; waiting > 0; level++) {
      for (int number = firsts[level]; number != NONE; number = firsts[level]) {
        firsts[level] = successors[number];
        successors[number] = IDLE;
        waiting--;
      }
    }
    while (log.size > mark) {
      long before = log.items[--log.size];
      int number = (int) log.items[--log.size];
      long value = values[number];
      store(number, value, before);
      for (int edge = graph.sumStarts[number], end = graph.sumStarts[number + 1];
          edge < end;
          edge++) {
        sums[2 * graph.sumTargets[edge]] += graph.sumFactors[edge] * (before - value);
      }
      for (int edge = graph.readerStarts[number], end = graph.readerStarts[number + 1];
          edge < end;
          edge++) {
        if (cells[graph.readers[edge]].kind == Cell.Kind.REPEATS) {
          recount(graph.readers[edge], value, before);
        }
      }
    }
  }

  private void store(int number, long before, long after) {
    values[number] = after;
    if (violations.weights[number] > 0) {
      violations.onChange(number, before, after);
    }
    int edges =
        graph.sumStarts[number + 1]
            - graph.sumStarts[number]
            + 2 * (graph.readerStarts[number + 1] - graph.readerStarts[number]);
    work += (CELL_WORK + (long) EDGE_WORK * edges) / 2;
  }

  /** Whether a change of an argument may change the cell that reads it. */
  private boolean reaches(int edge, long before, long after) {
    int reader = graph.readers[edge];
    Cell cell = cells[reader];
    if (cell.kind == Cell.Kind.REPEATS) {
      recount(reader, before, after);
    }
    return cell.kind != Cell.Kind.ELEMENT
        || graph.readerPlaces[edge] == 0
        || graph.readerPlaces[edge] == pickOf(cell);
  }

  private void recount(int number, long before, long after) {
    long[] counts = scratch[number];
    long lowest = cells[number].constant;
    sums[2 * number] -= --counts[(int) (before - lowest)] > 0 ? 1 : 0;
    sums[2 * number] += counts[(int) (after - lowest)]++ > 0 ? 1 : 0;
  }

  /** The place among an element's arguments of the one that its index picks. */
  int pickOf(Cell element) {
    return 1 + indexOf(element, element.arguments.length - 1);
  }

  private int indexOf(Cell cell, int length) {
    return (int) Math.max(0, Math.min(values[cell.arguments[0]] - cell.constant, length - 1));
  }

  private void enqueue(int number) {
    if (successors[number] == IDLE) {
      successors[number] = firsts[graph.levels[number]];
      firsts[graph.levels[number]] = number;
      waiting++;
    }
  }

  private long compute(int number) {
    Cell cell = cells[number];
    long sum = sums[2 * number];
    return switch (cell.kind) {
      case DECISION -> values[number];
      case SUM, REPEATS -> sum;
      case NOT_NEGATIVE -> sum >= 0 ? 1 : 0;
      case ZERO -> sum == 0 ? 1 : 0;
      case NOT_ZERO -> sum != 0 ? 1 : 0;
      case EXCESS -> Math.max(0, sum);
      case DISTANCE -> Math.abs(sum);
      case IS -> values[cell.arguments[0]] == cell.constant ? 1 : 0;
      case IS_NOT -> values[cell.arguments[0]] != cell.constant ? 1 : 0;
      case SAME -> values[cell.arguments[0]] == values[cell.arguments[1]] ? 1 : 0;
      case DIFFERENT -> values[cell.arguments[0]] != values[cell.arguments[1]] ? 1 : 0;
      case NEAREST -> cell.domain.ceiling(Math.min(values[cell.arguments[0]], cell.domain.max()));
      case LOOKUP -> cell.numbers[indexOf(cell, cell.numbers.length)];
      case ELEMENT -> values[cell.arguments[pickOf(cell)]];
      case FUNCTION -> call(cell, scratch[number]);
    };
  }

  private long call(Cell cell, long[] arguments) {
    for (int place = 0; place < arguments.length; place++) {
      arguments[place] = values[cell.arguments[place]];
    }
    work += cell.functionWork;
    return cell.function.applyAsLong(arguments);
  }
}
