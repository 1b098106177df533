package dev.csp.tools.internal.cli;

import dev.csp.internal.model.Definition;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.SolveOptions;
import dev.csp.tools.internal.run.Solving;
import dev.csp.tools.internal.run.Subject;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "minizinc",
    description =
        "Works as a MiniZinc solver: solves a FlatZinc file by MiniZinc's protocol, or registers itself.")
final class MiniZincCommand implements Callable<Integer> {
  private final Csp csp;

  @CommandLine.Parameters(paramLabel = "FILE", arity = "0..1", description = "The FlatZinc model.")
  private @Nullable Path file;

  @Option(
      names = "--install",
      description = "Register the solver, so that minizinc --solver csp finds it.")
  private boolean installs;

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "Install into this folder in place of the user's own.")
  private @Nullable Path folder;

  @Option(names = "-a", description = "Print all solutions, or for an objective each better one.")
  private boolean all;

  @Option(names = "-i", description = "For an objective, print each better solution.")
  private boolean intermediate;

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "Stop after so many solutions, if there is no objective.")
  private @Nullable Long limit;

  @Option(names = "-f", description = "Take the search annotations only as a hint.")
  private boolean isFree;

  @Option(names = "-p", paramLabel = "N", description = "The most threads to use. Default: 1.")
  private int threads = 1;

  @Option(
      names = "-r",
      paramLabel = "SEED",
      description = "The seed of the solver's random choices.")
  private BigInteger seed = BigInteger.ZERO;

  @Option(names = "-s", description = "Print statistics.")
  private boolean stats;

  @Option(
      names = "-t",
      paramLabel = "MS",
      description = "The time limit in milliseconds, from the start of the program; 0 is none.")
  private long millis;

  MiniZincCommand(Csp csp) {
    this.csp = csp;
  }

  /** MiniZinc takes any status but 0 for a failure, so a time limit gives 0 here. */
  @Override
  public Integer call() throws IOException {
    if (installs == (file != null) || (folder != null && !installs)) {
      throw new BadInput("csp", "give either a FlatZinc file, or --install with an optional --dir");
    }
    if (file == null) {
      Path configuration = MiniZincSetup.install(folder);
      csp.streams.out().append("wrote " + configuration + "\n").flush();
      return ExitStatus.ANSWER;
    }
    ModelCompiler compiler = new ModelCompiler(csp.cache);
    Subject text = new Subject.Text(csp.read(file), Dialect.FLATZINC);
    Definition model = text.load(Map.of(), compiler, csp.streams);
    new Solving(
            SolveOptions.parse(options(model.solutionsWanted() == Definition.BEST_SOLUTION)),
            compiler,
            csp.streams)
        .run(
            new Subject.Loaded(
                text.source(),
                model,
                Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime())));
    return ExitStatus.ANSWER;
  }

  private List<String> options(boolean optimises) {
    List<String> options =
        new ArrayList<>(
            List.of(
                "--format=flatzinc",
                "--threads=" + Math.max(1, threads),
                "--seed=" + seed.longValue(),
                "--stats=" + stats,
                "--free-search=" + isFree,
                "--only-best=" + !(all || intermediate)));
    if (!optimises && (all || limit != null)) {
      options.add("--solutions=" + ((limit == null || limit <= 0) ? "all" : limit));
    }
    if (millis > 0) {
      options.add(
          "--time-limit="
              + Math.max(0, millis - ManagementFactory.getRuntimeMXBean().getUptime())
              + "ms");
    }
    return options;
  }
}
