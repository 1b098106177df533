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
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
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

  /**
   * Reads a call in just the form that MiniZinc gives it; null for any other. Starting picocli
   * takes as long as solving a small model, so that is left for the others, and for all mistakes.
   */
  static @Nullable MiniZincCommand ofPlainCall(Csp csp, String[] arguments) {
    int last = arguments.length - 1;
    if (last < 1
        || !arguments[0].equals("minizinc")
        || !arguments[last].endsWith(".fzn")
        || arguments[last].startsWith("-")) {
      return null;
    }
    MiniZincCommand command = new MiniZincCommand(csp);
    try {
      command.file = Path.of(arguments[last]);
      Iterator<String> words = Arrays.asList(arguments).subList(1, last).iterator();
      while (words.hasNext()) {
        switch (words.next()) {
          case "-a" -> command.all = true;
          case "-i" -> command.intermediate = true;
          case "-f" -> command.isFree = true;
          case "-s" -> command.stats = true;
          case "-n" -> command.limit = Long.valueOf(words.next());
          case "-p" -> command.threads = Integer.parseInt(words.next());
          case "-r" -> command.seed = new BigInteger(words.next());
          case "-t" -> command.millis = Long.parseLong(words.next());
          default -> {
            return null;
          }
        }
      }
      return command;
    } catch (IllegalArgumentException | NoSuchElementException mistake) {
      return null;
    }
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
    Duration uptime = Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
    SolveOptions options =
        SolveOptions.forMiniZinc(
            model.solutionsWanted() == Definition.BEST_SOLUTION ? null : solutions(),
            isFree,
            !(all || intermediate),
            stats);
    options.limitTo(
        Math.max(1, threads),
        millis > 0 ? Duration.ofMillis(Math.max(0, millis - uptime.toMillis())) : null,
        seed.longValue());
    new Solving(options, compiler, csp.streams)
        .run(new Subject.Loaded(text.source(), model, uptime));
    return ExitStatus.ANSWER;
  }

  /** Null for as many as the model asks for. */
  private @Nullable Long solutions() {
    if (limit != null && limit > 0) {
      return limit;
    }
    return (all || limit != null) ? Long.valueOf(Definition.ALL_SOLUTIONS) : null;
  }
}
