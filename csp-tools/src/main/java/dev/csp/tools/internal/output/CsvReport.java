package dev.csp.tools.internal.output;

import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.ValueType;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;

/** A header with a column for each variable and array element, and a row for each solution. */
final class CsvReport implements Report {
  private final Writer out;
  private final List<Declaration> declarations;
  private final boolean countsOnly;

  CsvReport(Writer out, List<Declaration> declarations, boolean countsOnly) throws IOException {
    this.out = out;
    this.declarations = declarations;
    this.countsOnly = countsOnly;
    if (!countsOnly) {
      row((declaration, offset) -> text(declaration.dimensions().elementName(offset)));
    }
  }

  @Override
  public void solution(long[] values, List<Long> objectives) throws IOException {
    row(
        (declaration, offset) -> {
          String value = declaration.type().text(values[declaration.offset() + offset]);
          return declaration.type().kind() == ValueType.Kind.ENUMERATION ? text(value) : value;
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

  /** Quotes as RFC 4180 does, and keeps a spreadsheet from taking the text for a formula. */
  static String text(String text) {
    boolean isFormula =
        !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0 && !text.matches("[+-][0-9.]*");
    String inert = isFormula ? "'" + text : text;
    return inert.indexOf(',') < 0 && inert.indexOf('"') < 0
        ? inert
        : '"' + inert.replace("\"", "\"\"") + '"';
  }
}
