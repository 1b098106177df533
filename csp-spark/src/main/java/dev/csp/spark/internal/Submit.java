package dev.csp.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Values;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.Job;
import dev.csp.internal.solve.Standing;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.model.Schema;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.CompiledModel;
import dev.csp.tools.internal.compile.SolverFile;
import dev.csp.tools.internal.options.Converters;
import dev.csp.tools.internal.options.DataOptions;
import dev.csp.tools.internal.options.DialectOption;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The main class for spark-submit. The driver compiles a model file, and its classes travel with
 * the tasks.
 */
@Command(
    name = "spark-submit csp-spark-submit.jar",
    description =
        "Solves a model on Spark: counts, or finds one solution or the best, or writes all.",
    mixinStandardHelpOptions = true)
public final class Submit implements Callable<Integer> {
  private static final int BAD_INPUT = 2;

  /** An executor loads a model's classes once, so that the JIT's work on them lasts. */
  private static final Map<String, Definition> LOADED = new ConcurrentHashMap<>();

  @CommandLine.Parameters(paramLabel = "FILE", description = "The model, on the driver's machine.")
  private Path file = Path.of("");

  @Mixin private DataOptions data = new DataOptions();
  @Mixin private DialectOption dialect = new DialectOption();

  @Option(names = "--count", description = "Count all solutions.")
  private boolean count;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description =
          "Write all solutions as lines of text into this new folder, which all executors must reach.")
  private @Nullable String output;

  @Option(
      names = "--budget",
      paramLabel = "TIME",
      description = "The time after which a task is split again. Default: 10s.")
  private Duration budget = Duration.ofSeconds(10);

  private final Supplier<JavaSparkContext> contexts;
  private final PrintWriter out;

  Submit(Supplier<JavaSparkContext> contexts, PrintWriter out) {
    this.contexts = contexts;
    this.out = out;
  }

  public static void main(String[] arguments) {
    Supplier<JavaSparkContext> contexts =
        () ->
            JavaSparkContext.fromSparkContext(
                SparkContext.getOrCreate(new SparkConf().setIfMissing("spark.app.name", "csp")));
    int status =
        new Submit(contexts, new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true))
            .execute(arguments);
    if (status != 0) {
      System.exit(status);
    }
  }

  int execute(String... arguments) {
    return Converters.register(new CommandLine(this)).execute(arguments);
  }

  @Override
  public Integer call() {
    try {
      if ((count && output != null) || budget.isZero()) {
        throw new BadInput(
            "csp", "--count does not go with --output, and --budget must be positive");
      }
      JobSource<String> jobs = compile();
      JavaSparkContext spark = contexts.get();
      report(new Rounds<>(spark, jobs, budget, spark.defaultParallelism(), seconds -> {}));
      return 0;
    } catch (BadInput bad) {
      System.err.println(bad.getMessage());
      return BAD_INPUT;
    } catch (ModelFault fault) {
      System.err.println(
          new BadInput(
                  Decoding.read(file), List.of(Diagnostic.of(Diagnostic.Severity.ERROR, fault)))
              .getMessage());
      return BAD_INPUT;
    }
  }

  private JobSource<String> compile() {
    Source source = Decoding.read(file);
    HashMap<String, Object> given =
        new HashMap<>(
            data.bind(
                () -> CheckedModel.schemaOf(source, dialect.of(source)), System.err::println));
    CheckedModel checked =
        CheckedModel.of(source, dialect.of(source), given, new Deadline(SolverFile.DRY_RUN_TIME));
    TreeMap<String, byte[]> classes = new TreeMap<>(classesOf(checked));
    String key = checked.model().fingerprint().get();
    return () -> {
      Definition model =
          LOADED.computeIfAbsent(
              key, absent -> new CompiledModel(Set.of(), Schema.EMPTY, List.of(), classes).load());
      return new Job<>(model, Parameters.of(given), Settings.plain(null), Values::toString);
    };
  }

  /** The executors may run an older Java than the driver, down to the oldest that Spark 4 takes. */
  static Map<String, byte[]> classesOf(CheckedModel model) {
    return CompiledModel.of(model, "--release", "17").classes();
  }

  private void report(Rounds<String> rounds) {
    if (count) {
      out.println(rounds.count() + " solutions");
    } else if (output != null) {
      rounds.all().saveAsTextFile(output);
    } else {
      out.println(
          rounds
              .one()
              .map(
                  found ->
                      found.solution()
                          + (found.objectives().isEmpty()
                              ? ""
                              : "\noptimal: objective " + Standing.textOf(found.objectives())))
              .orElse("unsatisfiable: no solution"));
    }
  }
}
