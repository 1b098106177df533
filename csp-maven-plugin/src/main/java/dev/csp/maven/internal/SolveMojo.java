package dev.csp.maven.internal;

import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.SolveOptions;
import dev.csp.tools.internal.output.Format;
import dev.csp.tools.internal.output.Outcome;
import dev.csp.tools.internal.run.Solving;
import dev.csp.tools.internal.run.Streams;
import dev.csp.tools.internal.run.Subject;
import java.io.File;
import java.io.IOException;
import java.util.function.BiConsumer;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Solves models and prints their solutions. Needs no pom. */
@Mojo(name = "solve", requiresProject = false, aggregator = true, threadSafe = true)
public final class SolveMojo extends ModelsMojo {
  /** How many solutions to find: all, or a number. Default: what the model asks for. */
  @Parameter(property = "csp.solutions")
  private @Nullable String solutions;

  /** Whether to count all solutions and print none. */
  @Parameter(property = "csp.count")
  private @Nullable String count;

  /** The most threads to use. Default: one for each core. */
  @Parameter(property = "csp.threads")
  private @Nullable String threads;

  /** The time after which a search stops, such as 250ms, 30s or 5m. Default: none. */
  @Parameter(property = "csp.timeLimit")
  private @Nullable String timeLimit;

  /** The seed of the solver's random choices. Default: 0. */
  @Parameter(property = "csp.seed")
  private @Nullable String seed;

  /** The output format: text (default), json, jsonl or csv. */
  @Parameter(property = "csp.format")
  private @Nullable String format;

  /** A file to write the result to. */
  @Parameter(property = "csp.output")
  private @Nullable File output;

  /** Whether to print the effort that the search took. */
  @Parameter(property = "csp.stats")
  private @Nullable String stats;

  /** How much reasoning follows each decision: auto (default), forward or arc. */
  @Parameter(property = "csp.propagation")
  private @Nullable String propagation;

  /** Which variable is decided next: auto (default), input, min-domain or dom-wdeg. */
  @Parameter(property = "csp.variableOrder")
  private @Nullable String variableOrder;

  /** Whether to first turn every constraint into ones over two variables. */
  @Parameter(property = "csp.binary")
  private @Nullable String binary;

  @Override
  void addOptions(BiConsumer<String, @Nullable Object> options) {
    options.accept("--solutions", solutions);
    options.accept("--count", count);
    options.accept("--threads", threads);
    options.accept("--time-limit", timeLimit);
    options.accept("--seed", seed);
    options.accept("--binary", binary);
    options.accept("--format", format);
    options.accept("--output", output);
    options.accept("--stats", stats);
    options.accept("--propagation", propagation);
    options.accept("--variable-order", variableOrder);
  }

  @Override
  void run(Subject subject, int modelCount, SolveOptions options, Streams streams)
      throws IOException, MojoFailureException {
    if (modelCount > 1 && output != null) {
      throw new MojoFailureException(
          "csp.output takes the result of one model; choose it with -Dcsp.model");
    }
    if (modelCount > 1) {
      (options.format() == Format.TEXT ? streams.out() : streams.err())
          .append("== " + subject.title() + "\n")
          .flush();
    }
    Outcome outcome =
        new Solving(options, new ModelCompiler(CacheFolder.ofUser()), streams).run(subject);
    if (!outcome.isComplete()) {
      getLog().warn(subject.title() + " is not fully solved: " + outcome.stopReason());
    }
  }
}
