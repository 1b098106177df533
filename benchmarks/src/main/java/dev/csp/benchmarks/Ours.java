package dev.csp.benchmarks;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.Search;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.interpret.Interpreter;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.AnnotatedSources;
import dev.csp.tools.internal.compile.CompiledModel;
import dev.csp.tools.internal.compile.OtherProcessors;
import dev.csp.tools.internal.options.SolveOptions;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs this solver. */
final class Ours {
  /** Where annotated classes are compiled to. */
  static final Path CLASSES = Path.of("target/annotated");

  private Ours() {}

  /** Compiles a model file or an annotated class. */
  static Definition load(Path source) {
    if (!source.toString().endsWith(".java")) {
      Source text = Decoding.read(source);
      CheckedModel checked = CheckedModel.of(text, Map.of(), new Deadline(Duration.ZERO));
      return Dialect.of(text).isFlat()
          ? new Interpreter(checked.model())
          : CompiledModel.of(checked).load();
    }
    List<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, 0))
            .map(Path::of)
            .toList();
    try {
      return new AnnotatedSources(
              List.of(source.toFile()),
              List.of(),
              classPath.stream().map(Path::toFile).toList(),
              OtherProcessors.NONE,
              List.of(),
              CLASSES.toFile())
          .compile()
          .get(0)
          .definition();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One thread, unless the options say otherwise. */
  static Settings settings(String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    if (all.stream().noneMatch(option -> option.startsWith("--threads"))) {
      all.add("--threads=1");
    }
    return SolveOptions.parse(all).settings();
  }

  static long answer(Definition model, Map<String, Object> data, Goal goal, String... options) {
    return answer(model, data, goal, settings(options));
  }

  /**
   * The optimum, or else the number of solutions found; {@link Measurement#STOPPED} at a time
   * limit.
   */
  static long answer(Definition model, Map<String, Object> data, Goal goal, Settings settings) {
    try (Search search = new Search(model, Parameters.of(data), settings, goal)) {
      search.finish();
      Long objective = search.objective();
      return search.stopReason() != null
          ? Measurement.STOPPED
          : objective != null ? objective : search.count().longValueExact();
    }
  }
}
