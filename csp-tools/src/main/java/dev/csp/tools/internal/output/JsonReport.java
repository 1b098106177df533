package dev.csp.tools.internal.output;

import dev.csp.internal.model.Declaration;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One object. The solutions come first, since the status is known only after the last. */
final class JsonReport implements Report {
  private final JsonValues values;
  private final boolean countsOnly;
  private long @Nullable [] best;
  private long @Nullable [] nearest;
  private List<String> broken = List.of();

  JsonReport(Writer out, List<Declaration> declarations, boolean countsOnly) throws IOException {
    this.countsOnly = countsOnly;
    values = new JsonValues(out, declarations);
    values.json.writeStartObject();
    if (!countsOnly) {
      values.json.writeArrayFieldStart("solutions");
    }
  }

  @Override
  public void solution(long[] solution, List<Long> objectives) throws IOException {
    if (!objectives.isEmpty()) {
      best = solution;
      return;
    }
    values.solution(solution);
    values.json.flush();
  }

  @Override
  public boolean showsNearMiss() {
    return true;
  }

  @Override
  public void nearMiss(long[] plan, List<String> places) {
    nearest = plan;
    broken = places;
  }

  @Override
  public List<String> finish(Outcome outcome, boolean withStatistics) throws IOException {
    if (best != null) {
      values.solution(best);
    }
    if (!countsOnly) {
      values.json.writeEndArray();
    }
    if (nearest != null) {
      values.json.writeObjectFieldStart("nearest");
      values.json.writeFieldName("plan");
      values.solution(nearest);
      values.json.writeFieldName("broken");
      values.value(broken);
      values.json.writeEndObject();
    }
    values.endWith(outcome);
    return List.of();
  }
}
