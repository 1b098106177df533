package dev.csp.benchmarks;

import dev.csp.internal.network.Deadline;
import dev.csp.internal.network.Definition;
import dev.csp.internal.network.Parameters;
import dev.csp.internal.search.Goal;
import dev.csp.internal.search.Search;
import dev.csp.internal.search.Settings;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.CompiledModel;
import dev.csp.tools.internal.options.SolveOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;

/** A solver in the benchmark. */
enum Contender {
  CSP,
  CSP_TWO_THREADS,
  CHOCO,
  BY_HAND;

  /** A function from the problem's size to its answer, which builds the model and solves it. */
  IntToLongFunction prepare(Problem problem) {
    return switch (this) {
      case CSP -> compiled(problem, 1);
      case CSP_TWO_THREADS -> compiled(problem, 2);
      case CHOCO -> size -> problem.choco().solve(problem.name(), size, Duration.ofHours(1));
      case BY_HAND -> QueensByHand::count;
    };
  }

  private static IntToLongFunction compiled(Problem problem, int threads) {
    Source source = Decoding.read(Path.of("models", problem.name() + ".csp"));
    Definition definition =
        CompiledModel.of(CheckedModel.of(source, Map.of(), Deadline.endless())).load();
    Settings settings = SolveOptions.parse(List.of("--threads=" + threads)).settings();
    return size -> {
      try (Search search =
          new Search(definition, Parameters.of(Map.of("N", size)), settings, Goal.COUNT)) {
        search.next();
        return search.count().longValueExact();
      }
    };
  }
}
