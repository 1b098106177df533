package dev.csp.tools.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.csp.internal.model.Declaration;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Writes the parts that both JSON formats are made of. */
final class JsonValues {
  final JsonGenerator json;
  private final List<Declaration> declarations;

  JsonValues(Writer out, List<Declaration> declarations) throws IOException {
    this.declarations = declarations;
    json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build()
            .createGenerator(out);
    json.setRootValueSeparator(null);
  }

  void solution(long[] values) throws IOException {
    json.writeStartObject();
    for (Declaration declaration : declarations) {
      json.writeFieldName(declaration.name());
      array(declaration, values, 0, declaration.offset());
    }
    json.writeEndObject();
  }

  /** The fields of the outcome, and the end of the object that they are in. */
  void endWith(Outcome outcome) throws IOException {
    json.writeStringField("status", outcome.status());
    json.writeBooleanField("complete", outcome.isComplete());
    json.writeNumberField("count", outcome.count());
    if (outcome.objective() != null) {
      json.writeNumberField("objective", outcome.objective());
    }
    if (outcome.bound() != null) {
      json.writeNumberField("bound", outcome.bound());
    }
    json.writeObjectFieldStart("statistics");
    for (Map.Entry<String, BigDecimal> figure : outcome.statistics().entrySet()) {
      json.writeNumberField(figure.getKey(), figure.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
    endLine();
  }

  void endLine() throws IOException {
    json.writeRaw('\n');
    json.flush();
  }

  /** Returns the offset after the values that it wrote. */
  private int array(Declaration declaration, long[] values, int dimension, int from)
      throws IOException {
    if (dimension == declaration.dimensions().rank()) {
      switch (declaration.type().kind()) {
        case INTEGER -> json.writeNumber(values[from]);
        case BOOLEAN -> json.writeBoolean(values[from] != 0);
        case ENUMERATION -> json.writeString(declaration.type().text(values[from]));
      }
      return from + 1;
    }
    int next = from;
    json.writeStartArray();
    for (int i = 0; i < declaration.dimensions().length(dimension); i++) {
      next = array(declaration, values, dimension + 1, next);
    }
    json.writeEndArray();
    return next;
  }
}
