package dev.csp.tools.internal.output;

import dev.csp.internal.model.Declaration;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The output formats. */
public enum Format {
  TEXT,
  JSON,
  JSONL,
  CSV,
  FLATZINC;

  /** Starts a report of solutions with these variables, or of a count. */
  public Report open(Writer out, List<Declaration> declarations, boolean countsOnly)
      throws IOException {
    return switch (this) {
      case TEXT -> new TextReport(out, declarations);
      case JSON -> new JsonReport(out, declarations, countsOnly);
      case JSONL -> new JsonLinesReport(out, declarations, countsOnly);
      case FLATZINC -> new FlatZincReport(out, declarations);
      case CSV -> new CsvReport(out, declarations, countsOnly);
    };
  }
}
