package dev.csp.internal.solve;

import static java.util.stream.Collectors.joining;

import dev.csp.internal.fd.search.Decision;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.model.Fingerprint;
import dev.csp.internal.model.Network;
import dev.csp.internal.run.Goal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Version 1 of the format: lines of tab-separated fields, which name variables and values as the
 * model does.
 */
final class CheckpointText {
  private static final String MAGIC = "csp-checkpoint";
  private static final int VERSION = 1;
  private static final String CHECKSUM = "checksum\t";

  /** A file that is no checkpoint of this search. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
      super(reason);
    }
  }

  private final Network network;

  /** The first is the one that is written. */
  private final List<String> fingerprints;

  private final String goal;

  /** Those under which release 0.1.0 saved this model, if it cut variables that are now whole. */
  private final List<String> ofCutModel;

  private final Consumer<String> warnings;

  CheckpointText(Network network, List<String> fingerprints, Goal goal, Consumer<String> warnings) {
    this.network = network;
    this.warnings = warnings;
    String digits = "digits " + network.wideValues().count();
    this.fingerprints =
        network.hasDigits() ? List.of(Fingerprint.of(fingerprints.get(0), digits)) : fingerprints;
    ofCutModel = network.hasDigits() ? fingerprints : List.of();
    this.goal =
        goal.countsOnly()
            ? "count"
            : goal.optimises()
                ? "best"
                : goal.equals(Goal.ALL) ? "all" : Long.toString(goal.limit());
  }

  String write(Snapshot snapshot) {
    StringBuilder text = new StringBuilder();
    line(text, MAGIC, VERSION);
    line(text, "fingerprint", fingerprints.get(0));
    line(text, "goal", goal);
    line(text, "count", snapshot.count());
    line(text, "weight", snapshot.weight());
    List<Integer> best = snapshot.best();
    if (best != null) {
      line(text, "best");
      IntStream.range(0, best.size())
          .forEach(
              variable ->
                  line(text, new Decision(variable, Decision.Relation.EQUAL, best.get(variable))));
    }
    for (Task task : snapshot.tasks()) {
      line(text, "task", task.share());
      task.decisions().forEach(decision -> line(text, decision));
    }
    return text + CHECKSUM + Fingerprint.of(text.toString()) + "\n";
  }

  /**
   * Reads a file's text.
   *
   * @throws Refusal if it is damaged, or is another search's
   */
  Snapshot read(String written) {
    String text = written.replace("\r\n", "\n");
    if (!text.startsWith(MAGIC + "\t")) {
      throw new Refusal("this is not a checkpoint");
    }
    if (!text.startsWith(MAGIC + "\t" + VERSION + "\n")) {
      throw new Refusal("this checkpoint is damaged, or is from a later release of csp");
    }
    int end = Math.max(0, text.lastIndexOf(CHECKSUM));
    if (!text.substring(end).strip().equals(CHECKSUM + Fingerprint.of(text.substring(0, end)))) {
      throw new Refusal("this checkpoint is damaged: its checksum is wrong");
    }
    try {
      return parse(
          text.substring(0, end).lines().map(line -> List.of(line.split("\t", -1))).toList());
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | NoSuchElementException malformed) {
      throw new Refusal("this checkpoint is damaged: a line is not in its format");
    }
  }

  private Snapshot parse(List<List<String>> lines) {
    boolean isOfCutModel = ofCutModel.contains(lines.get(1).get(1));
    if (!isOfCutModel && !fingerprints.contains(lines.get(1).get(1))) {
      throw new Refusal("this checkpoint is from another model, or from other data");
    }
    if (!lines.get(2).get(1).equals(goal)) {
      throw new Refusal(
          "this checkpoint is from a search for '"
              + lines.get(2).get(1)
              + "', and this search is for '"
              + goal
              + "'");
    }
    Map<String, Integer> numbers = new HashMap<>();
    IntStream.range(0, network.visibleCount())
        .forEach(variable -> numbers.put(nameOf(variable), variable));
    if (isOfCutModel) {
      return startAgain(lines, numbers);
    }
    List<Task> tasks = new ArrayList<>();
    List<Decision> best = null;
    List<Decision> block = new ArrayList<>();
    for (List<String> line : lines.subList(5, lines.size())) {
      block = line.get(0).isEmpty() ? block : new ArrayList<>();
      switch (line.get(0)) {
        case "" -> block.add(decision(line, numbers));
        case "best" -> best = block;
        case "task" -> tasks.add(new Task(block, Double.parseDouble(line.get(1))));
        default -> throw new IllegalArgumentException();
      }
    }
    return new Snapshot(
        new BigInteger(lines.get(3).get(1)),
        new BigInteger(lines.get(4).get(1)),
        tasks,
        best == null ? null : valuesOf(best));
  }

  /**
   * What such a search had done with is not done with, but its best solution is found again first.
   */
  private Snapshot startAgain(List<List<String>> lines, Map<String, Integer> numbers) {
    warnings.accept("its search left out the values past 32 bits, so it starts again");
    List<Decision> best =
        lines.stream()
            .dropWhile(line -> !line.get(0).equals("best"))
            .skip(1)
            .takeWhile(line -> line.get(0).isEmpty() && !line.get(1).startsWith("#"))
            .map(line -> decision(line, numbers))
            .toList();
    return new Snapshot(
        BigInteger.ZERO,
        BigInteger.ONE,
        best.isEmpty() ? List.of(Task.ROOT) : List.of(new Task(best, 0), Task.ROOT),
        null);
  }

  private List<Integer> valuesOf(List<Decision> assignments) {
    Map<Integer, Long> values = new HashMap<>();
    assignments.forEach(assignment -> values.put(assignment.variable(), assignment.value()));
    return IntStream.range(0, network.visibleCount())
        .mapToObj(variable -> Optional.ofNullable(values.get(variable)).orElseThrow().intValue())
        .toList();
  }

  private Decision decision(List<String> line, Map<String, Integer> numbers) {
    int variable = Optional.ofNullable(numbers.get(line.get(1))).orElseThrow();
    int label = network.typeOf(variable).labels().indexOf(line.get(3));
    return new Decision(
        variable,
        Stream.of(Decision.Relation.values())
            .filter(relation -> relation.symbol().equals(line.get(2)))
            .findFirst()
            .orElseThrow(),
        label >= 0 ? label : Long.parseLong(line.get(3)));
  }

  private void line(StringBuilder text, Decision decision) {
    line(
        text,
        "",
        nameOf(decision.variable()),
        decision.relation().symbol(),
        network.typeOf(decision.variable()).text(decision.value()));
  }

  private static void line(StringBuilder text, Object... fields) {
    text.append(Stream.of(fields).map(String::valueOf).collect(joining("\t", "", "\n")));
  }

  /** No name in a model starts with this sign. */
  private String nameOf(int variable) {
    return variable < network.namedCount()
        ? network.nameOf(variable)
        : "#" + (variable - network.namedCount() + 1);
  }
}
