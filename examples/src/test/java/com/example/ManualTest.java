package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.csp.Result;
import dev.csp.Solver;
import dev.csp.Status;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The calls that the manual shows. */
class ManualTest {
  @Test
  void shortcutsNeedNoBuilder() {
    Optional<SudokuSolver.Solution> one = SudokuSolver.solve();
    List<SudokuSolver.Solution> all = SudokuSolver.solveAll();
    BigInteger count = QueensSolver.count();
    try (Stream<QueensSolver.Solution> lazy = QueensSolver.stream()) {
      lazy.limit(3).forEach(System.out::println);
    }

    assertEquals(List.of(one.orElseThrow()), all);
    assertEquals(92, count.intValue());
  }

  @Test
  void builderTakesDataAndOptions() {
    int[][] grid = SudokuSolver.solve().orElseThrow().cell();
    Solver<SudokuSolver.Solution> solver =
        SudokuSolver.builder().clue(grid).threads(4).timeLimit(Duration.ofSeconds(5)).build();
    Result<SudokuSolver.Solution> result = solver.run();

    assertEquals(Status.SATISFIABLE, result.status());
  }

  @Test
  void finishedCheckpointKeepsItsAnswer(@TempDir Path folder) {
    Path file = folder.resolve("queens.checkpoint");
    BigInteger count = QueensSolver.builder().n(12).checkpoint(file).build().count();

    assertEquals(14200, count.intValue());
    assertEquals(count, QueensSolver.builder().n(12).checkpoint(file).build().count());
  }
}
