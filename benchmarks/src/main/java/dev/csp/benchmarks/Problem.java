package dev.csp.benchmarks;

import dev.csp.internal.model.Definition;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;

/**
 * A model in {@code benchmarks/models}.
 *
 * @param size the value of the model's parameter N; 0 if it has none to set
 * @param warmUpSize a size that takes a fraction of the time
 * @param hasStrengths whether a peer's strength makes a difference
 */
record Problem(String name, int size, int warmUpSize, boolean hasStrengths) {
  static final List<Problem> ALL =
      List.of(
          new Problem("queens", 14, 11, true),
          new Problem("magic-square", 0, 0, true),
          new Problem("all-interval", 12, 11, true),
          new Problem("langford", 12, 10, true),
          new Problem("costas", 11, 9, true),
          new Problem("pythagoras", 3000, 1000, false),
          new Problem("golomb", 10, 9, true),
          new Problem("sudoku-open", 0, 0, true),
          new Problem("random-binary", 0, 0, false),
          new Problem("colouring", 0, 0, false),
          new Problem("latin-holes", 0, 0, true),
          new Problem("market-split", 0, 0, false),
          new Problem("graceful", 0, 0, true),
          new Problem("knight", 0, 0, true),
          new Problem("word-square", 0, 0, false),
          new Problem("clauses", 0, 0, false),
          new Problem("knapsack", 0, 0, false),
          new Problem("taxicab", 200, 100, false),
          new Problem("square-chain", 31, 28, true),
          new Problem("graceful-wheel", 8, 6, true),
          new Problem("quasigroup", 9, 8, true),
          new Problem("block-design", 9, 9, false),
          new Problem("products", 14, 11, true),
          new Problem("cryptarithm", 48, 26, true),
          new Problem("partition", 14, 12, true),
          new Problem("schur", 12, 10, false),
          new Problem("graeco-latin", 5, 4, true),
          new Problem("de-bruijn", 3, 3, true),
          new Problem("autocorrelation", 20, 16, false),
          new Problem("car-sequencing", 4, 3, true));

  /** All, if no name is given. */
  static List<Problem> named(List<String> names) {
    return names.isEmpty() ? ALL : names.stream().map(Problem::named).toList();
  }

  static Problem named(String name) {
    return ALL.stream()
        .filter(problem -> problem.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no problem named " + name));
  }

  Path file() {
    return Path.of("models", name + ".csp");
  }

  String title() {
    return size == 0 ? name : name + " " + size;
  }

  boolean optimises() {
    return Set.of("golomb", "knapsack", "autocorrelation").contains(name);
  }

  /** The peers only minimise, so a maximum is negated. */
  long asPeersHaveIt(long answer) {
    return name.equals("knapsack") ? -answer : answer;
  }

  /** A function from a size to the count or the optimum. */
  IntToLongFunction ours(Path source, Settings settings) {
    Definition model = Ours.load(source);
    Goal goal = optimises() ? Goal.BEST : Goal.COUNT;
    String parameter = source.toString().endsWith(".java") ? "n" : "N";
    return n ->
        asPeersHaveIt(Ours.answer(model, n == 0 ? Map.of() : Map.of(parameter, n), goal, settings));
  }
}
