package dev.csp.benchmarks;

import dev.csp.SolverBuilder;
import dev.csp.internal.model.Definition;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Many small solves: 10,000 unrelated hard sudokus, with their clues given at run time. */
final class Sudokus {
  private static final int COUNT = 10_000;
  private static final Path EXAMPLE = Path.of("../examples/src/main/csp/sudoku.csp");

  /** What a generated class adds to its builder. */
  private static final class Builder extends SolverBuilder<Builder, int[][]> {
    Builder(Definition model, int[][] clues) {
      super(model, values -> values.array(0, int[][].class));
      parameter("clue", clues);
    }

    @Override
    protected Builder self() {
      return this;
    }
  }

  private Sudokus() {}

  static void run() {
    Random random = new Random(0);
    List<int[][]> puzzles = Stream.generate(() -> HardSudoku.draw(random)).limit(COUNT).toList();
    Definition model = Ours.load(EXAMPLE);
    ToIntFunction<int[][]> ours =
        clues -> new Builder(model, clues).threads(1).build().solve().orElseThrow()[0][0];
    ToIntFunction<int[][]> choco =
        Stream.of(Setup.Consistency.VALUE, Setup.Consistency.DOMAIN)
            .flatMap(
                level ->
                    Stream.of(Setup.Order.MIN_DOMAIN, Setup.Order.DOM_WDEG)
                        .<ToIntFunction<int[][]>>map(
                            order -> clues -> byChoco(clues, level, order)))
            .map(solver -> Map.entry(solver, measure(solver, puzzles.subList(0, 100)).seconds()))
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    Ratios table = new Ratios("Choco");
    table.add("10,000 sudokus", measure(ours, puzzles), measure(choco, puzzles));
  }

  /** The answer is the sum of the first cells. */
  private static Measurement measure(ToIntFunction<int[][]> solver, List<int[][]> puzzles) {
    Measurement.median(() -> Measurement.once(() -> solver.applyAsInt(puzzles.get(0))), 1.5);
    return Measurement.once(() -> puzzles.stream().mapToInt(solver).sum());
  }

  private static int byChoco(int[][] clues, Setup.Consistency level, Setup.Order order) {
    ChocoPeer peer = new ChocoPeer(level);
    return peer.firstValue(Formulations.latinSquare(peer, clues, 3), order);
  }
}
