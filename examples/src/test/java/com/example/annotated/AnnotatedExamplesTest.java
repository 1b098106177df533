package com.example.annotated;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.csp.Result;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class AnnotatedExamplesTest {
  @Test
  void classAndFileAgreeOnQueens() {
    assertEquals(com.example.QueensSolver.count(), QueensSolver.count());
  }

  @Test
  void sudokuKeepsItsClues() {
    int[][] grid = new int[9][9];
    grid[2][5] = 4;
    Sudoku sudoku = new Sudoku();
    sudoku.cell = SudokuSolver.builder().clue(grid).build().solve().orElseThrow().cell();

    assertEquals(4, sudoku.cell[2][5]);
    assertTrue(sudoku.repeatsNoDigit());
  }

  @Test
  void sendMoreHasOneSolution() {
    assertEquals(
        "[Solution[s=9, m=1, e=5, n=6, d=7, o=0, r=8, y=2]]", SendMoreSolver.solveAll().toString());
  }

  @Test
  void mapUsesTheClassesOwnEnum() {
    assertEquals(12, MapColouringSolver.count().intValue());
    assertEquals(MapColouring.Colour.RED, MapColouringSolver.solveAll().get(0).colour()[0]);
  }

  @Test
  void wardRosterGrantsAWishAndKeepsItsRules() {
    Roster roster = new Roster();
    roster.shift =
        RosterSolver.builder().wishes(new int[][] {{3, 5}}).build().solve().orElseThrow().shift();

    assertEquals(Roster.Shift.OFF, roster.shift[3][5]);
    assertTrue(roster.shiftsAreStaffed() && roster.workIsShared());
    assertTrue(roster.nobodyStartsEarlierThanTheDayBefore() && roster.nobodyWorksSixDaysInARow());
  }

  @Test
  void deploymentTakesFourMachinesOrThreeLargerOnes() {
    Result<DeploymentSolver.Solution> result =
        DeploymentSolver.builder().gigabytes(40).timeLimit(Duration.ofSeconds(10)).build().run();
    int[] machine = DeploymentSolver.solve().orElseThrow().machine();

    assertEquals(3, result.objective().orElseThrow());
    assertEquals(4, Arrays.stream(machine).distinct().count());
  }

  @Test
  void examWeekPassesItsOwnChecks() {
    ExamWeek week = new ExamWeek();
    try (var plans = ExamWeekSolver.builder().build().improvements()) {
      week.period = plans.findFirst().orElseThrow().period();
    }

    assertTrue(week.hallIsLargeEnough() && week.nobodySitsTwoAtOnce());
  }

  @Test
  void renovationTakesFourteenHours() {
    Renovation renovation = new Renovation();
    renovation.start = RenovationSolver.solve().orElseThrow().start();

    assertTrue(renovation.tasksWaitForOthers() && renovation.crewSuffices());
    assertEquals(14, renovation.hours());
  }

  @Test
  void ferryIsAlmostLevel() {
    Ferry ferry = new Ferry();
    ferry.lane = FerrySolver.solve().orElseThrow().lane();

    assertTrue(ferry.vehiclesFit() && ferry.hazardsKeepTheirDistance());
    assertEquals(1, ferry.heel());
  }

  @Test
  void relaysReachTheFirstSite() {
    Relays relays = new Relays();
    relays.uplink = RelaysSolver.solve().orElseThrow().uplink();

    assertTrue(relays.allReachTheFirstSite());
    assertEquals(263, relays.cable());
  }

  @Test
  void rosterPassesItsOwnChecks() {
    ShiftRoster roster = new ShiftRoster();
    roster.shift = ShiftRosterSolver.solve().orElseThrow().shift();

    assertTrue(roster.eachShiftIsStaffed() && roster.everyoneRests());
  }
}
