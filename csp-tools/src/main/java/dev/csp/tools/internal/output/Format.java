package dev.csp.tools.internal.output;

import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Network;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The output formats. */
public enum Format {
  TEXT,
  JSON,
  JSONL,
  CSV,
  ROWS,
  FLATZINC;

  /** Starts a report of solutions of a network, or of a count. */
  public Report open(Writer out, Network network, boolean countsOnly) throws IOException {
    List<Declaration> declarations = network.declarations();
    return switch (this) {
      case TEXT -> new TextReport(out, declarations);
      case JSON -> new JsonReport(out, declarations, countsOnly);
      case JSONL -> new JsonLinesReport(out, declarations, countsOnly);
      case FLATZINC -> new FlatZincReport(out, declarations);
      case CSV -> new CsvReport(out, declarations, countsOnly);
      case ROWS ->
          countsOnly ? new CsvReport(out, declarations, true) : new RowsReport(out, network);
    };
  }
}
