package dev.csp.tools.internal.options;

import dev.csp.events.SearchListener;
import dev.csp.internal.model.Definition;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.solve.BinaryEncoding;
import dev.csp.internal.solve.CheckpointFile;
import dev.csp.internal.solve.FreeSearch;
import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Branching;
import dev.csp.options.Engine;
import dev.csp.options.Preprocess;
import dev.csp.options.Propagation;
import dev.csp.options.ValueOrder;
import dev.csp.options.VariableOrder;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.tools.internal.output.Format;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code solve}. */
public final class SolveOptions {
  @Option(
      names = "--solutions",
      paramLabel = "all|N",
      converter = Converters.SolutionLimit.class,
      description = "How many solutions to find. Default: what the model asks for.")
  private @Nullable Long solutions;

  @Option(names = "--count", description = "Count all solutions and print none.")
  private boolean count;

  @Mixin private DataOptions data = new DataOptions();

  @Mixin private DialectOption dialect = new DialectOption();

  @Mixin private PlanOptions plan = new PlanOptions();

  @Option(
      names = "--binary",
      description = "First turn every constraint into ones over two variables.")
  private boolean binary;

  @Option(
      names = "--free-search",
      description = "Take the search annotations of a FlatZinc model only as a hint.")
  private boolean freeSearch;

  @Option(names = "--only-best", description = "For an objective, print no solution but the last.")
  private boolean onlyBest;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.ThreadCount.class,
      description = "The most threads to use. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stop the search after a time such as 250ms, 30s or 5m.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the solver's random choices. Default: 0.")
  private long seed;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json, jsonl, csv, rows or flatzinc.")
  private Format format = Format.TEXT;

  @Option(names = "--output", paramLabel = "FILE", description = "Write the result to this file.")
  private @Nullable Path output;

  @Option(names = "--stats", description = "Print the effort that the search took.")
  private boolean stats;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "auto (default), propagate, split, deduce, learn or local.")
  private Engine engine = Engine.AUTO;

  @Option(
      names = "--propagation",
      paramLabel = "LEVEL",
      description = "auto (default), none, forward or arc.")
  private Propagation propagation = Propagation.AUTO;

  @Option(
      names = "--variable-order",
      paramLabel = "ORDER",
      description =
          "auto (default), input, min-domain, degree, most-connected, min-domain+degree, min-domain+most-connected, dom-wdeg, activity or random.")
  private VariableOrder variableOrder = VariableOrder.AUTO;

  @Option(
      names = "--preprocess",
      paramLabel = "LEVEL",
      description = "auto (default), none, node or arc.")
  private Preprocess preprocess = Preprocess.AUTO;

  @Option(
      names = "--arc",
      paramLabel = "ALGORITHM",
      description = "auto (default), ac3, ac4, ac6, ac2001 or bitwise.")
  private ArcAlgorithm arc = ArcAlgorithm.AUTO;

  @Option(
      names = "--value-order",
      paramLabel = "ORDER",
      description = "auto (default), min, max, least-constraining, split or random.")
  private ValueOrder valueOrder = ValueOrder.AUTO;

  @Option(
      names = "--branching",
      paramLabel = "SCHEME",
      description = "auto (default), two-way or d-way.")
  private Branching branching = Branching.AUTO;

  @Option(
      names = "--share-tree",
      description = "Each thread searches the whole tree, and skips what another has covered.")
  private boolean shareTree;

  @Option(names = "--decompose", description = "Search independent parts apart.")
  private boolean decompose;

  @Option(names = "--trace", description = "Print each step to standard error. Uses one thread.")
  private boolean trace;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page about the run.")
  private @Nullable Path report;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save the search in this file as it goes, and go on from it if it exists.")
  private @Nullable Path checkpoint;

  @Option(
      names = "--checkpoint-interval",
      paramLabel = "TIME",
      description = "The time between two saves. Default: 30s.")
  private Duration checkpointInterval = CheckpointFile.DEFAULT_INTERVAL;

  /**
   * Reads options as the command line would.
   *
   * @throws BadInput for one that is unknown or has a bad value
   */
  public static SolveOptions parse(List<String> arguments) {
    return Converters.parse(new SolveOptions(), arguments);
  }

  /**
   * The options that answer in MiniZinc's protocol.
   *
   * @param solutions null for as many as the model asks for
   */
  public static SolveOptions forMiniZinc(
      @Nullable Long solutions, boolean freeSearch, boolean onlyBest, boolean stats) {
    SolveOptions options = new SolveOptions();
    options.format = Format.FLATZINC;
    options.solutions = solutions;
    options.freeSearch = freeSearch;
    options.onlyBest = onlyBest;
    options.stats = stats;
    return options;
  }

  /**
   * Takes one of the commonest options as picocli would, but without starting that.
   *
   * @param value gives the option's value, for one that has any
   * @return false for any other option
   * @throws RuntimeException for a bad value, which picocli is left to explain
   */
  public boolean takes(String name, Supplier<String> value) {
    switch (name) {
      case "--count" -> count = true;
      case "--stats" -> stats = true;
      case "--only-best" -> onlyBest = true;
      case "--free-search" -> freeSearch = true;
      case "--set" -> data.assignments.add(value.get());
      case "--data" -> data.files.add(value.get());
      case "--solutions" -> solutions = OptionValues.solutionLimit(value.get());
      case "--threads" -> threads = OptionValues.threadCount(value.get());
      case "--time-limit" -> timeLimit = OptionValues.time(value.get());
      case "--seed" -> seed = Long.parseLong(value.get());
      case "--format" -> format = OptionValues.choice(Format.class, value.get());
      case "--output" -> output = Path.of(value.get());
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Sets the threads, the time limit, which may be none, and the seed. */
  public void limitTo(int mostThreads, @Nullable Duration time, long ownSeed) {
    threads = mostThreads;
    timeLimit = time;
    seed = ownSeed;
  }

  public DataOptions data() {
    return data;
  }

  public PlanOptions plan() {
    return plan;
  }

  public DialectOption dialect() {
    return dialect;
  }

  /** The model as it is to be searched. */
  public Definition encode(Definition model) {
    Definition searched = freeSearch ? new FreeSearch(model) : model;
    return binary ? new BinaryEncoding(searched) : searched;
  }

  public Settings settings() {
    return settings(timeLimit, null);
  }

  public Settings settings(@Nullable Duration limit, @Nullable SearchListener listener) {
    return new Settings(
        threads,
        limit,
        seed,
        new Techniques(
            engine,
            preprocess,
            propagation,
            arc,
            variableOrder,
            valueOrder,
            branching,
            shareTree,
            decompose),
        listener);
  }

  /** The settings, with each step printed if a trace is asked for. */
  public Settings settings(PrintWriter traceTo) {
    return settings(
        timeLimit, trace ? event -> traceTo.println("  ".repeat(event.depth()) + event) : null);
  }

  public @Nullable Path report() {
    return report;
  }

  /** What to search for, given how many solutions the model asks for. */
  public Goal goal(long solutionsWanted) {
    if (count && solutions != null && solutions != Definition.ALL_SOLUTIONS) {
      throw new BadInput(
          "csp", "--count counts all solutions, so it does not go with --solutions " + solutions);
    }
    return count ? Goal.COUNT : Goal.solutions(solutions == null ? solutionsWanted : solutions);
  }

  public boolean showsOnlyBest() {
    return onlyBest;
  }

  public @Nullable Path checkpoint() {
    return checkpoint;
  }

  public Duration checkpointInterval() {
    return checkpointInterval;
  }

  public Format format() {
    return format;
  }

  public @Nullable Path output() {
    return output;
  }

  public boolean showsStatistics() {
    return stats;
  }
}
