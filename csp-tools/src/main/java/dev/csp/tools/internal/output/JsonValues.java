package dev.csp.tools.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.ValueType;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
      ValueType type = declaration.type();
      value(
          declaration.nested(
              variable -> values[variable],
              value ->
                  type.kind() == ValueType.Kind.INTEGER
                      ? (Object) value
                      : type.isNull(value) ? null : type.boxed((int) value)));
    }
    json.writeEndObject();
  }

  /** The fields of the outcome, and the end of the object that they are in. */
  void endWith(Outcome outcome) throws IOException {
    json.writeStringField("status", outcome.status());
    json.writeBooleanField("complete", outcome.isComplete());
    json.writeNumberField("count", outcome.count());
    levels("objective", outcome.objectives());
    levels("bound", outcome.bounds());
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

  /** The first level under a name, and all under its plural if there are more. */
  private void levels(String name, List<Long> values) throws IOException {
    if (!values.isEmpty()) {
      json.writeNumberField(name, values.get(0));
    }
    if (values.size() > 1) {
      json.writeFieldName(name + "s");
      value(values);
    }
  }

  /** A number, a truth, a text, a null, or a list or a map of those. */
  void value(@Nullable Object value) throws IOException {
    if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        value(element);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> byLabel) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : byLabel.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        value(member.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeObject(value);
    }
  }
}
