package dev.csp.tools.internal.run;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.solve.Search;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.CompareOptions;
import dev.csp.tools.internal.options.SolveOptions;
import dev.csp.tools.internal.output.Comparison;
import dev.csp.tools.internal.output.Format;
import dev.csp.tools.internal.output.Outcome;
import dev.csp.tools.internal.report.Pages;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Runs a model in each cell of a grid, and checks that the answers agree. */
public final class Comparing {
  private final CompareOptions options;
  private final ModelCompiler compiler;
  private final Streams streams;

  public Comparing(CompareOptions options, ModelCompiler compiler, Streams streams) {
    this.options = options;
    this.compiler = compiler;
    this.streams = streams;
  }

  /** Returns whether all finished runs of each size have the same answer. */
  public boolean run(Subject subject) throws IOException {
    List<CompareOptions.Cell> cells = options.cells();
    Outputs outputs = new Outputs(subject.source(), options.data().paths(), streams);
    outputs.check(options.output());
    outputs.check(options.report());
    Map<String, Map<String, Object>> data = new HashMap<>();
    Map<String, Definition> models = new HashMap<>();
    Map<String, Set<String>> answers = new LinkedHashMap<>();
    List<Comparison.Row> rows = new ArrayList<>();
    for (CompareOptions.Cell cell : cells) {
      Map<String, Object> given =
          data.computeIfAbsent(
              cell.size(), size -> subject.read(cell.options().data(), compiler, streams));
      Definition model =
          models.computeIfAbsent(cell.size(), size -> subject.load(given, compiler, streams));
      try {
        List<Outcome> runs = measure(cell.options(), model, Parameters.of(given));
        runs.stream()
            .filter(Outcome::isComplete)
            .forEach(
                run ->
                    answers
                        .computeIfAbsent(cell.size(), size -> new TreeSet<>())
                        .add(run.answer()));
        rows.add(new Comparison.Row(cell.size(), cell.configuration(), runs.get(runs.size() / 2)));
      } catch (ModelFault fault) {
        throw subject.explain(fault, given, Duration.ofSeconds(5));
      }
    }
    Comparison comparison = new Comparison(rows);
    outputs.write(
        options.output(),
        out -> out.append(options.format() == Format.CSV ? comparison.csv() : comparison.table()));
    if (options.report() != null) {
      outputs.write(
          options.report(), out -> out.append(Pages.comparison(subject.title(), comparison)));
    }
    answers.values().removeIf(found -> found.size() == 1);
    answers.forEach(
        (size, found) ->
            streams
                .err()
                .println(
                    "csp: the runs disagree"
                        + (size.isEmpty() ? "" : " for " + size)
                        + ": "
                        + found));
    return answers.isEmpty();
  }

  /** The timed runs, the fastest first. A run that meets the limit is not repeated. */
  private List<Outcome> measure(SolveOptions cell, Definition model, Parameters parameters) {
    Goal asked = cell.goal(model.solutionsWanted());
    Goal goal = asked.equals(Goal.ALL) ? Goal.COUNT : asked;
    List<Outcome> runs = new ArrayList<>();
    for (int run = -options.warmUp(); run < options.repeats(); run++) {
      try (Search search = new Search(cell.encode(model), parameters, cell.settings(), goal)) {
        search.finish();
        Outcome outcome = Outcome.of(search, goal, Duration.ZERO);
        if (!outcome.isComplete()) {
          return List.of(outcome);
        }
        runs.addAll(run < 0 ? List.of() : List.of(outcome));
      }
    }
    runs.sort(Comparator.comparing(Outcome::searchTime));
    return runs;
  }
}
