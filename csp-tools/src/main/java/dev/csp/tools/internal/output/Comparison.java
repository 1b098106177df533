package dev.csp.tools.internal.output;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.csp.tools.internal.data.Cells;
import java.util.ArrayList;
import java.util.List;

/** The results of a grid of runs. */
public record Comparison(List<Row> rows) {
  private static final List<String> FIGURES =
      List.of("searchSeconds", "nodes", "failures", "revisions", "checks");

  /** One cell, with its run of median time. */
  public record Row(String size, String configuration, Outcome outcome) {}

  /** A header and a line for each row. */
  public List<List<String>> cells() {
    List<List<String>> lines =
        new ArrayList<>(
            List.of(
                List.of(
                    "size",
                    "configuration",
                    "answer",
                    "seconds",
                    "nodes",
                    "failures",
                    "revisions",
                    "checks")));
    for (Row row : rows) {
      List<String> line =
          new ArrayList<>(
              List.of(
                  row.size,
                  row.configuration,
                  row.outcome.isComplete() ? row.outcome.answer() : "stopped"));
      FIGURES.forEach(
          name -> line.add(requireNonNull(row.outcome.statistics().get(name)).toPlainString()));
      lines.add(line);
    }
    return lines;
  }

  public String csv() {
    return cells().stream()
        .map(line -> line.stream().map(Cells::writtenUnlessNumber).collect(joining(",", "", "\n")))
        .collect(joining());
  }

  public String table() {
    List<List<String>> lines = cells();
    StringBuilder format = new StringBuilder();
    for (int column = rows.get(0).size.isEmpty() ? 1 : 0; column < lines.get(0).size(); column++) {
      int index = column;
      int width = lines.stream().mapToInt(line -> line.get(index).length()).max().orElseThrow();
      format
          .append(format.isEmpty() ? "%" : "  %")
          .append(column + 1)
          .append(column < 2 ? "$-" : "$")
          .append(width)
          .append('s');
    }
    return lines.stream()
        .map(line -> String.format(format + "\n", line.toArray()))
        .collect(joining());
  }
}
