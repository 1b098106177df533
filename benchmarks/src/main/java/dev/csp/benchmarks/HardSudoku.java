package dev.csp.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Draws sudokus from random full grids. Each has one solution and no clue to spare, and takes some
 * guesses even from a solver that fills in every cell and every digit with one place left.
 */
final class HardSudoku {
  private static final int CELLS = 81;
  private static final int DIGITS = 0b11_1111_1110;

  /** In the proof that it has one solution. Most puzzles without a spare clue take fewer. */
  private static final int MIN_GUESSES = 6;

  /** The cells of each row, column and box. */
  private static final int[][] UNITS =
      IntStream.range(0, 27)
          .mapToObj(
              unit ->
                  IntStream.range(0, CELLS)
                      .filter(cell -> unitOf(cell, unit / 9) == unit)
                      .toArray())
          .toArray(int[][]::new);

  private int guesses;

  private HardSudoku() {}

  static int[][] draw(Random random) {
    while (true) {
      int[] grid = fullGrid(random);
      for (int cell : random.ints(0, CELLS).distinct().limit(CELLS).toArray()) {
        int digit = grid[cell];
        grid[cell] = 0;
        grid[cell] = new HardSudoku().count(grid.clone(), 2, grid.clone()) == 1 ? 0 : digit;
      }
      HardSudoku solver = new HardSudoku();
      solver.count(grid.clone(), 2, grid.clone());
      if (solver.guesses >= MIN_GUESSES) {
        return IntStream.range(0, 9)
            .mapToObj(row -> Arrays.copyOfRange(grid, 9 * row, 9 * row + 9))
            .toArray(int[][]::new);
      }
    }
  }

  /** The boxes on the diagonal are independent, so any digits in them can be completed. */
  private static int[] fullGrid(Random random) {
    int[] start = new int[CELLS];
    for (int box = 18; box < 27; box += 4) {
      int[] digits = random.ints(1, 10).distinct().limit(9).toArray();
      for (int place = 0; place < 9; place++) {
        start[UNITS[box][place]] = digits[place];
      }
    }
    int[] full = new int[CELLS];
    new HardSudoku().count(start, 1, full);
    return full;
  }

  /** Counts the completions of a grid up to a limit, and leaves the last in {@code found}. */
  private int count(int[] grid, int limit, int[] found) {
    int[] options = settled(grid);
    int best = -1;
    for (int cell = 0; cell < CELLS; cell++) {
      if (grid[cell] == 0
          && (best < 0 || Integer.bitCount(options[cell]) < Integer.bitCount(options[best]))) {
        best = cell;
      }
    }
    if (best < 0) {
      System.arraycopy(grid, 0, found, 0, CELLS);
      return 1;
    }
    int count = 0;
    for (int rest = options[best]; rest != 0 && count < limit; rest &= rest - 1) {
      int[] next = grid.clone();
      next[best] = Integer.numberOfTrailingZeros(rest);
      guesses++;
      count += count(next, limit - count, found);
    }
    return count;
  }

  /** Fills in what is forced, and returns the digits that each cell may still have. */
  private static int[] settled(int[] grid) {
    int[] used = new int[UNITS.length];
    for (int cell = 0; cell < CELLS; cell++) {
      put(grid, used, cell, grid[cell]);
    }
    int[] options = new int[CELLS];
    for (boolean goesOn = true; goesOn; ) {
      goesOn = false;
      for (int[] unit : UNITS) {
        int once = 0;
        int twice = 0;
        for (int cell : unit) {
          options[cell] =
              grid[cell] != 0
                  ? 0
                  : DIGITS & ~(used[cell / 9] | used[unitOf(cell, 1)] | used[unitOf(cell, 2)]);
          twice |= once & options[cell];
          once |= options[cell];
        }
        for (int cell : unit) {
          int forced =
              Integer.bitCount(options[cell]) == 1 ? options[cell] : options[cell] & ~twice;
          if (forced != 0) {
            put(grid, used, cell, Integer.numberOfTrailingZeros(forced));
            goesOn = true;
            break;
          }
        }
      }
    }
    return options;
  }

  private static void put(int[] grid, int[] used, int cell, int digit) {
    grid[cell] = digit;
    for (int kind = 0; kind < 3; kind++) {
      used[unitOf(cell, kind)] |= 1 << digit;
    }
  }

  /** The kinds are row, column and box. */
  private static int unitOf(int cell, int kind) {
    return kind == 0 ? cell / 9 : kind == 1 ? 9 + cell % 9 : 18 + cell / 27 * 3 + cell % 9 / 3;
  }
}
