package com.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.csp.Result;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void sudokuHasOneSolution() {
    List<SudokuSolver.Solution> all = SudokuSolver.solveAll();
    int[][] cells = all.get(0).cell();
    BigInteger count = QueensSolver.builder().n(10).build().count();

    assertEquals(1, all.size());
    assertArrayEquals(new int[] {8, 1, 2, 7, 5, 3, 6, 4, 9}, cells[0]);
    assertEquals(BigInteger.valueOf(724), count);
  }

  @Test
  void cluesArriveAtRunTime() {
    int[][] grid = new int[9][9];
    grid[4][4] = 7;
    var solver = SudokuSolver.builder().clue(grid).timeLimit(Duration.ofMinutes(1)).build();

    assertEquals(7, solver.solve().orElseThrow().cell()[4][4]);
  }

  @Test
  void streamSearchesOnlyAsFarAsItIsRead() {
    try (Stream<QueensSolver.Solution> boards = QueensSolver.builder().n(30).build().stream()) {
      assertEquals(3, boards.limit(3).count());
    }
  }

  @Test
  void examsThatShareStudentsAreKeptApart() {
    Result<ExamsSolver.Solution> result =
        ExamsSolver.builder()
            .exams(3)
            .slots(4)
            .seats(50)
            .students(new int[] {30, 30, 10})
            .pairs(1)
            .shared(new int[][] {{1, 2, 12}})
            .timeLimit(Duration.ofSeconds(5))
            .build()
            .run();
    int[] slot = result.solutions().get(0).slot();

    assertEquals(0, result.objective().orElseThrow());
    assertTrue(Math.abs(slot[0] - slot[1]) > 1);
  }

  @Test
  void enumerationsBecomeEnums() {
    AustraliaSolver.Solution map = AustraliaSolver.solve().orElseThrow();
    AustraliaSolver.Colour west = map.wa();

    assertNotEquals(west, map.sa());
    assertEquals(west, map.qld());
  }
}
