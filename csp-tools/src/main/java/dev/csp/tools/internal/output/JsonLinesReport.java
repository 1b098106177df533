package dev.csp.tools.internal.output;

import dev.csp.internal.model.Declaration;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** One object a line for each solution; for a count, one line with the outcome. */
final class JsonLinesReport implements Report {
  private final JsonValues values;
  private final boolean countsOnly;

  JsonLinesReport(Writer out, List<Declaration> declarations, boolean countsOnly)
      throws IOException {
    this.countsOnly = countsOnly;
    values = new JsonValues(out, declarations);
  }

  @Override
  public void solution(long[] solution, List<Long> objectives) throws IOException {
    values.solution(solution);
    values.endLine();
  }

  @Override
  public List<String> finish(Outcome outcome, boolean withStatistics) throws IOException {
    if (!countsOnly) {
      return outcome.remarks(withStatistics);
    }
    values.json.writeStartObject();
    values.endWith(outcome);
    return List.of();
  }
}
