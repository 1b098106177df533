package dev.csp.benchmarks;

import dev.csp.SolverBuilder;
import dev.csp.internal.model.Definition;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Many small solves: 10,000 hard sudokus, with their clues given at run time. */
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
    int[][] original = ModelText.read(EXAMPLE).table("clue");
    Random random = new Random(0);
    List<int[][]> puzzles = Stream.generate(() -> shuffled(original, random)).limit(COUNT).toList();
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

  /** The same puzzle to a person, with other digits, rows and columns. */
  private static int[][] shuffled(int[][] clues, Random random) {
    int[] digits =
        IntStream.concat(IntStream.of(0), random.ints(1, 10).distinct().limit(9)).toArray();
    int[] columns = lines(random);
    return IntStream.of(lines(random))
        .mapToObj(row -> IntStream.of(columns).map(column -> digits[clues[row][column]]).toArray())
        .toArray(int[][]::new);
  }

  private static int[] lines(Random random) {
    return IntStream.of(random.ints(0, 3).distinct().limit(3).toArray())
        .flatMap(band -> random.ints(3 * band, 3 * band + 3).distinct().limit(3))
        .toArray();
  }
}
