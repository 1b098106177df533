package dev.csp.tools.internal.data;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.util.List;

/** Where a value stands in a data file. */
sealed interface Place {
  Source source();

  /** A message about what stands here. */
  Diagnostic diagnostic(Diagnostic.Severity severity, String message);

  default BadInput error(String message) {
    return new BadInput(source(), List.of(diagnostic(Diagnostic.Severity.ERROR, message)));
  }

  default String warning(String message) {
    return source().render(List.of(diagnostic(Diagnostic.Severity.WARNING, message)));
  }

  static Place whole(Source source) {
    return new InText(source, 0, 0);
  }

  /** A line and a column, from 1. */
  record InText(Source source, int line, int column) implements Place {
    @Override
    public Diagnostic diagnostic(Diagnostic.Severity severity, String message) {
      return new Diagnostic(severity, new Position(line, column), message);
    }
  }

  /**
   * A cell, from 0.
   *
   * @param header the row that names the columns; -1 for none
   */
  record InSheet(Sheet sheet, int header, int row, int column) implements Place {
    @Override
    public Source source() {
      return sheet.source();
    }

    @Override
    public Diagnostic diagnostic(Diagnostic.Severity severity, String message) {
      String name = (header < 0 || header == row) ? "" : sheet.text(header, column);
      String cell =
          "row "
              + (row + 1)
              + ", column "
              + (name.isEmpty() ? column + 1 : "'" + Cells.label(name) + "'");
      return new Diagnostic(severity, sheet.positionOf(row, column), cell + ": " + message);
    }
  }
}
