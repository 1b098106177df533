package dev.csp.benchmarks;

import dev.csp.internal.network.Deadline;
import dev.csp.internal.network.Definition;
import dev.csp.internal.network.Parameters;
import dev.csp.internal.search.Goal;
import dev.csp.internal.search.Search;
import dev.csp.internal.search.Settings;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.tools.internal.compile.AnnotatedSources;
import dev.csp.tools.internal.compile.CompiledModel;
import dev.csp.tools.internal.options.SolveOptions;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/** A solver in the benchmark. */
enum Contender {
  CSP,
  CSP_TWO_THREADS,
  ANNOTATED,
  CHOCO,
  BY_HAND;

  /** A function from the problem's size to its answer, which builds the model and solves it. */
  IntToLongFunction prepare(Problem problem) {
    return switch (this) {
      case CSP -> compiled(problem, 1);
      case CSP_TWO_THREADS -> compiled(problem, 2);
      case ANNOTATED ->
          counting(
              load(Path.of("../examples/src/main/java/com/example/annotated/Queens.java")), "n", 1);
      case CHOCO -> size -> problem.choco().solve(problem.name(), size, Duration.ofHours(1));
      case BY_HAND -> QueensByHand::count;
    };
  }

  private static IntToLongFunction compiled(Problem problem, int threads) {
    return counting(load(Path.of("models", problem.name() + ".csp")), "N", threads);
  }

  /** Compiles a model file or an annotated class. */
  static Definition load(Path source) {
    if (!source.toString().endsWith(".java")) {
      return CompiledModel.of(CheckedModel.of(Decoding.read(source), Map.of(), Deadline.endless()))
          .load();
    }
    List<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, 0))
            .map(Path::of)
            .toList();
    try {
      return AnnotatedSources.compile(
              List.of(source), List.of(), classPath, Path.of("target/annotated"))
          .get(0)
          .definition();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static IntToLongFunction counting(Definition definition, String parameter, int threads) {
    Settings settings = SolveOptions.parse(List.of("--threads=" + threads)).settings();
    return size -> {
      try (Search search =
          new Search(definition, Parameters.of(Map.of(parameter, size)), settings, Goal.COUNT)) {
        search.finish();
        return search.count().longValueExact();
      }
    };
  }
}
