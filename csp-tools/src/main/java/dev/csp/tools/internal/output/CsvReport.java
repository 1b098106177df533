package dev.csp.tools.internal.output;

import dev.csp.internal.model.Declaration;
import dev.csp.tools.internal.data.Cells;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** A header with a column for each variable and array element, and a row for each solution. */
final class CsvReport implements Report {
  private final Writer out;
  private final List<Declaration> declarations;
  private final boolean countsOnly;

  /**
   * The declarations whose values are texts. Symbols that are all numbers or signs need no guard.
   */
  private final Set<String> asLabels;

  CsvReport(Writer out, List<Declaration> declarations, boolean countsOnly) throws IOException {
    this.out = out;
    this.declarations = declarations;
    this.countsOnly = countsOnly;
    asLabels =
        declarations.stream()
            .filter(
                each ->
                    !each.type().labels().stream().allMatch(label -> label.matches("[+-]?[0-9.]*")))
            .map(Declaration::name)
            .collect(Collectors.toSet());
    if (!countsOnly) {
      row((declaration, offset) -> Cells.written(declaration.dimensions().elementName(offset)));
    }
  }

  @Override
  public void solution(long[] values, List<Long> objectives) throws IOException {
    row(
        (declaration, offset) -> {
          String value = declaration.type().text(values[declaration.offset() + offset]);
          return asLabels.contains(declaration.name()) ? Cells.written(value) : value;
        });
  }

  @Override
  public List<String> finish(Outcome outcome, boolean withStatistics) throws IOException {
    if (countsOnly) {
      out.append("status,complete,count\n")
          .append(outcome.status() + "," + outcome.isComplete() + "," + outcome.count() + "\n");
    }
    return outcome.remarks(withStatistics);
  }

  private void row(BiFunction<Declaration, Integer, String> cell) throws IOException {
    StringJoiner row = new StringJoiner(",", "", "\n");
    for (Declaration declaration : declarations) {
      for (int offset = 0, size = declaration.dimensions().size(); offset < size; offset++) {
        row.add(cell.apply(declaration, offset));
      }
    }
    out.write(row.toString());
  }
}
