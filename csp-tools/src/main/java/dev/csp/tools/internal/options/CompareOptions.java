package dev.csp.tools.internal.options;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.tools.internal.output.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code compare}: those of a search, each with a list of values. */
public final class CompareOptions {
  private static final Pattern RANGE = Pattern.compile("(-?[0-9]{1,9})\\.\\.(-?[0-9]{1,9})");

  /** A larger experiment is more likely a slip in a range than meant. */
  private static final int MAX_CELLS = 10_000;

  private final Map<String, List<String>> grid = new LinkedHashMap<>();

  @Mixin private DataOptions data = new DataOptions();
  @Mixin private DialectOption dialect = new DialectOption();

  @Option(
      names = "--solutions",
      paramLabel = "all|N",
      description = "How many solutions each run finds. Default: what the model asks for.")
  private @Nullable String solutions;

  @Option(names = "--count", description = "Count all solutions.")
  private boolean count;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "The limit of each run. Default: 10s.")
  private String timeLimit = "10s";

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "How often each cell is timed. Default: 3.")
  private int repeats = 3;

  @Option(
      names = "--warm-up",
      paramLabel = "N",
      description = "How often each cell is run before it is timed. Default: 1.")
  private int warmUp = 1;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or csv.")
  private Format format = Format.TEXT;

  @Option(names = "--output", paramLabel = "FILE", description = "Write the table to this file.")
  private @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a page with charts.")
  private @Nullable Path report;

  /** One run's place in the grid, and the options that it stands for. */
  public record Cell(String size, String configuration, SolveOptions options) {}

  @Option(
      names = "--threads",
      paramLabel = "1,2,...",
      description = "Values to compare. Default: 1.")
  void threads(String list) {
    grid.put("threads", values(list));
  }

  @Option(names = "--seed", paramLabel = "1,2,...", description = "Values to compare.")
  void seed(String list) {
    grid.put("seed", values(list));
  }

  @Option(names = "--engine", paramLabel = "deduce,learn,...", description = "Values to compare.")
  void engine(String list) {
    grid.put("engine", values(list));
  }

  @Option(names = "--preprocess", paramLabel = "node,arc,...", description = "Values to compare.")
  void preprocess(String list) {
    grid.put("preprocess", values(list));
  }

  @Option(
      names = "--propagation",
      paramLabel = "forward,arc,...",
      description = "Values to compare.")
  void propagation(String list) {
    grid.put("propagation", values(list));
  }

  @Option(names = "--arc", paramLabel = "ac3,ac4,...", description = "Values to compare.")
  void arc(String list) {
    grid.put("arc", values(list));
  }

  @Option(
      names = "--variable-order",
      paramLabel = "input,min-domain,...",
      description = "Values to compare.")
  void variableOrder(String list) {
    grid.put("variable-order", values(list));
  }

  @Option(names = "--value-order", paramLabel = "min,max,...", description = "Values to compare.")
  void valueOrder(String list) {
    grid.put("value-order", values(list));
  }

  @Option(names = "--branching", paramLabel = "two-way,d-way", description = "Values to compare.")
  void branching(String list) {
    grid.put("branching", values(list));
  }

  @Option(names = "--share-tree", description = "Compare with and without.")
  void shareTree(boolean both) {
    grid.put("share-tree", both ? List.of("false", "true") : List.of("false"));
  }

  @Option(names = "--decompose", description = "Compare with and without.")
  void decompose(boolean both) {
    grid.put("decompose", both ? List.of("false", "true") : List.of("false"));
  }

  @Option(names = "--binary", description = "Compare with and without.")
  void binary(boolean both) {
    grid.put("binary", both ? List.of("false", "true") : List.of("false"));
  }

  /**
   * Every combination, with the size running slowest. With nothing to vary, a few classic settings.
   *
   * @throws BadInput for a bad value
   */
  public List<Cell> cells() {
    if (repeats < 1 || warmUp < 0 || (format != Format.TEXT && format != Format.CSV)) {
      throw new BadInput(
          "csp", "--repeats must be at least 1, --warm-up at least 0, and --format text or csv");
    }
    Map<String, List<String>> sizes = new LinkedHashMap<>();
    for (String assignment : data.assignments()) {
      String[] sides = (assignment.contains("=") ? assignment : assignment + "=").split("=", 2);
      sizes.put(sides[0], sides[1].startsWith("[") ? List.of(sides[1]) : values(sides[1]));
    }
    Map<String, List<String>> varied = new LinkedHashMap<>(grid);
    if (varied.isEmpty()) {
      varied.put("propagation", List.of("auto", "forward", "arc"));
      varied.put("variable-order", List.of("auto", "input", "min-domain"));
    }
    List<Cell> cells = new ArrayList<>();
    for (List<String> size : combinations(sizes)) {
      for (List<String> configuration : combinations(varied)) {
        requireFew(cells.size());
        cells.add(
            new Cell(
                String.join(" ", size),
                String.join(" ", configuration),
                SolveOptions.parse(arguments(size, configuration))));
      }
    }
    return cells;
  }

  public DataOptions data() {
    return data;
  }

  public DialectOption dialect() {
    return dialect;
  }

  public int repeats() {
    return repeats;
  }

  public int warmUp() {
    return warmUp;
  }

  public Format format() {
    return format;
  }

  public @Nullable Path output() {
    return output;
  }

  public @Nullable Path report() {
    return report;
  }

  private List<String> arguments(List<String> size, List<String> configuration) {
    List<String> arguments =
        new ArrayList<>(List.of("--time-limit=" + timeLimit, "--count=" + count));
    Stream.ofNullable(solutions).forEach(wanted -> arguments.add("--solutions=" + wanted));
    Stream.of("--threads=1").filter(one -> !grid.containsKey("threads")).forEach(arguments::add);
    data.files().forEach(file -> arguments.add("--data=" + file.argument()));
    size.forEach(assignment -> arguments.add("--set=" + assignment));
    configuration.forEach(option -> arguments.add("--" + option));
    return arguments;
  }

  private static List<String> values(String list) {
    List<String> values = new ArrayList<>();
    for (String item : list.split(",", -1)) {
      Matcher range = RANGE.matcher(item.strip());
      if (range.matches() && Integer.parseInt(range.group(1)) <= Integer.parseInt(range.group(2))) {
        IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
            .limit(MAX_CELLS + 1)
            .forEach(value -> values.add(Integer.toString(value)));
      } else {
        values.add(item.strip());
      }
    }
    return values;
  }

  private static List<List<String>> combinations(Map<String, List<String>> axes) {
    List<List<String>> combinations = List.of(List.of());
    for (Map.Entry<String, List<String>> axis : axes.entrySet()) {
      requireFew((long) combinations.size() * axis.getValue().size());
      combinations =
          combinations.stream()
              .flatMap(
                  head ->
                      axis.getValue().stream()
                          .map(
                              value ->
                                  Stream.concat(
                                          head.stream(), Stream.of(axis.getKey() + "=" + value))
                                      .toList()))
              .toList();
    }
    return combinations;
  }

  private static void requireFew(long cells) {
    if (cells > MAX_CELLS) {
      throw new BadInput("csp", "the grid has more than the limit of 10,000 cells");
    }
  }
}
