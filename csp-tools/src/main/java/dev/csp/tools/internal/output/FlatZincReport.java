package dev.csp.tools.internal.output;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.solve.Standing;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The output that MiniZinc reads: each solution as assignments, and then a line for a search that
 * came to its end.
 */
final class FlatZincReport implements Report {
  private static final Map<String, String> STATISTICS =
      Map.of(
          "nodes",
          "nodes",
          "failures",
          "failures",
          "revisions",
          "propagations",
          "depth",
          "peakDepth");

  private final Writer out;
  private final List<Declaration> declarations;

  FlatZincReport(Writer out, List<Declaration> declarations) {
    this.out = out;
    this.declarations = declarations;
  }

  @Override
  public void solution(long[] values, List<Long> objectives) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Declaration declaration : declarations) {
      appendValue(text.append(declaration.name()).append(" = "), declaration, values);
      text.append(";\n");
    }
    out.append(text.append("----------\n"));
  }

  @Override
  public List<String> finish(Outcome outcome, boolean withStatistics) throws IOException {
    if (outcome.count().signum() == 0) {
      out.append(outcome.isComplete() ? "=====UNSATISFIABLE=====\n" : "=====UNKNOWN=====\n");
    } else if (outcome.objectives().isEmpty()
        ? (outcome.isComplete() && !outcome.reachedLimit())
        : outcome.isOptimal()) {
      out.append("==========\n");
    }
    if (withStatistics) {
      Map<String, Object> figures = new TreeMap<>(Map.of("nSolutions", outcome.count()));
      STATISTICS.forEach(
          (own, standard) ->
              figures.put(standard, requireNonNull(outcome.statistics().get(own)).toPlainString()));
      figures.put(
          "initTime",
          Outcome.seconds(outcome.compileTime().plus(outcome.setUpTime())).toPlainString());
      figures.put(
          "solveTime",
          Outcome.seconds(outcome.searchTime().minus(outcome.setUpTime())).toPlainString());
      Standing.firstOf(outcome.objectives())
          .ifPresent(objective -> figures.put("objective", objective));
      Standing.firstOf(outcome.bounds()).ifPresent(bound -> figures.put("objectiveBound", bound));
      for (Map.Entry<String, Object> figure : figures.entrySet()) {
        out.append("%%%mzn-stat: " + figure.getKey() + "=" + figure.getValue() + "\n");
      }
      out.append("%%%mzn-stat-end\n");
    }
    return List.of();
  }

  private static void appendValue(StringBuilder text, Declaration declaration, long[] values) {
    Dimensions dimensions = declaration.dimensions();
    if (dimensions.rank() == 0) {
      text.append(declaration.type().text(values[declaration.offset()]));
      return;
    }
    text.append("array").append(dimensions.rank()).append("d(");
    for (int i = 0; i < dimensions.rank(); i++) {
      long first = dimensions.first(i);
      text.append(first).append("..").append(first + dimensions.length(i) - 1).append(", ");
    }
    text.append('[');
    for (int i = 0, size = dimensions.size(); i < size; i++) {
      text.append(i == 0 ? "" : ", ")
          .append(declaration.type().text(values[declaration.offset() + i]));
    }
    text.append("])");
  }
}
