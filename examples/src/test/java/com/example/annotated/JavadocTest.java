package com.example.annotated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.csp.ConstraintException;
import dev.csp.ModelException;
import dev.csp.NearMiss;
import dev.csp.Result;
import dev.csp.Score;
import dev.csp.SearchStoppedException;
import dev.csp.Solver;
import dev.csp.Statistics;
import dev.csp.Status;
import dev.csp.events.SearchEvent;
import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Branching;
import dev.csp.options.Engine;
import dev.csp.options.Preprocess;
import dev.csp.options.Propagation;
import dev.csp.options.ValueOrder;
import dev.csp.options.VariableOrder;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The examples in the Javadoc of the runtime's types. */
class JavadocTest {
  @Test
  void exampleOfSolverRuns() {
    Solver<PackingSolver.Solution> solver = PackingSolver.builder().limit(1000).build();
    int[] van = solver.solve().orElseThrow().van();

    assertEquals(2, Arrays.stream(van).distinct().count());
  }

  @Test
  void exampleOfSolverBuilderRuns() {
    Solver<QueensSolver.Solution> solver =
        QueensSolver.builder().n(6).threads(2).timeLimit(Duration.ofMinutes(1)).build();

    assertEquals(4, solver.solveAll().size());
  }

  @Test
  void exampleOfResultRuns() {
    Result<PackingSolver.Solution> result = PackingSolver.builder().build().run();
    long vans = result.objective().orElseThrow();

    assertEquals(3, vans);
  }

  @Test
  void exampleOfStatusRuns() {
    boolean isBest = PackingSolver.builder().build().run().status() == Status.OPTIMAL;

    assertTrue(isBest);
  }

  @Test
  void exampleOfStatisticsRuns() {
    Statistics effort = QueensSolver.builder().build().run().statistics();
    long branches = effort.nodes();

    assertTrue(branches > 0);
  }

  @Test
  void exampleOfProgressRuns() {
    List<Long> vans = new ArrayList<>();
    PackingSolver.builder().build().run(progress -> progress.objective().ifPresent(vans::add));

    assertEquals(3, vans.get(vans.size() - 1));
  }

  @Test
  void exampleOfScoreRuns() {
    PackingSolver.Solution plan = PackingSolver.solve().orElseThrow();
    Score score = PackingSolver.builder().limit(500).build().score(plan);
    List<String> broken = score.broken();

    assertFalse(broken.isEmpty());
  }

  @Test
  void exampleOfNearMissRuns() {
    Result<QueensSolver.Solution> result =
        QueensSolver.builder().n(3).engine(Engine.LOCAL).solutions(1).build().run();
    List<String> broken = result.nearest().map(NearMiss::broken).orElse(List.of());

    assertFalse(broken.isEmpty());
  }

  @Test
  void exampleOfSearchStoppedExceptionRuns() {
    BigInteger atLeast;
    try {
      atLeast = QueensSolver.builder().n(30).timeLimit(Duration.ofMillis(100)).build().count();
    } catch (SearchStoppedException stopped) {
      atLeast = stopped.partialResult().count();
    }

    assertTrue(atLeast.bitLength() < 40);
  }

  @Test
  void exampleOfModelExceptionRuns() {
    String mistake = "";
    try {
      SudokuSolver.builder().clue(new int[8][9]).build().solve();
    } catch (ModelException e) {
      mistake = e.getMessage();
    }

    assertTrue(mistake.contains("clue"));
  }

  @Test
  void exampleOfSearchListenerRuns() {
    List<SearchEvent> steps = new ArrayList<>();
    QueensSolver.builder().n(4).listener(steps::add).build().solve();

    assertFalse(steps.isEmpty());
  }

  @Test
  void exampleOfSearchEventRuns() {
    Set<String> touched = new TreeSet<>();
    QueensSolver.builder().n(4).listener(event -> touched.add(event.variable())).build().solve();

    assertTrue(touched.contains("row[0]"));
  }

  @Test
  void exampleOfConstraintExceptionRuns() {
    Throwable cause = null;
    try {
      FaultySolver.solve();
    } catch (ConstraintException e) {
      cause = e.getCause();
    }

    assertTrue(cause instanceof IllegalStateException);
  }

  @Test
  void exampleOfArcAlgorithmRuns() {
    BigInteger count = QueensSolver.builder().arc(ArcAlgorithm.AC2001).build().count();

    assertEquals(92, count.intValue());
  }

  @Test
  void exampleOfBranchingRuns() {
    BigInteger count = QueensSolver.builder().branching(Branching.D_WAY).build().count();

    assertEquals(92, count.intValue());
  }

  @Test
  void exampleOfEngineRuns() {
    BigInteger count = QueensSolver.builder().engine(Engine.LEARN).build().count();

    assertEquals(92, count.intValue());
  }

  @Test
  void exampleOfPreprocessRuns() {
    BigInteger count = QueensSolver.builder().preprocess(Preprocess.ARC).build().count();

    assertEquals(92, count.intValue());
  }

  @Test
  void exampleOfPropagationRuns() {
    BigInteger count = QueensSolver.builder().propagation(Propagation.FORWARD).build().count();

    assertEquals(92, count.intValue());
  }

  @Test
  void exampleOfValueOrderRuns() {
    BigInteger count = QueensSolver.builder().valueOrder(ValueOrder.MAX).build().count();

    assertEquals(92, count.intValue());
  }

  @Test
  void exampleOfVariableOrderRuns() {
    BigInteger count =
        QueensSolver.builder().variableOrder(VariableOrder.MIN_DOMAIN).build().count();

    assertEquals(92, count.intValue());
  }
}
