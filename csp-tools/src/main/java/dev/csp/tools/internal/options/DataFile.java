package dev.csp.tools.internal.options;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads JSON values for parameters and constants: numbers, truth values, labels and lists. */
final class DataFile {
  private final Source source;
  private final JsonParser parser;
  private boolean allowsNull;

  private DataFile(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  private interface Reading<T> {
    T from(DataFile file) throws IOException;
  }

  /** The members of the one object that the source holds. */
  static Map<String, Object> members(Source source) {
    return read(source, DataFile::members);
  }

  /**
   * The last solution of a report in JSON, or else the object itself. A null in a list stands for
   * no value.
   */
  static Map<String, Object> plan(Source source) {
    return read(source, DataFile::plan);
  }

  /** The one value that the source holds. */
  static Object value(Source source) {
    return read(source, DataFile::value);
  }

  /** A number as the smallest type that holds it. */
  static Object number(BigInteger value) {
    return value.bitLength() < Integer.SIZE ? (Object) value.intValue() : value;
  }

  private static <T> T read(Source source, Reading<T> reading) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    try (JsonParser parser = factory.createParser(source.text())) {
      DataFile file = new DataFile(source, parser);
      try {
        parser.nextToken();
        T result = reading.from(file);
        if (parser.nextToken() != null) {
          throw file.error("unexpected text after the end of the data");
        }
        return result;
      } catch (JsonProcessingException e) {

        throw file.error(
            e.getLocation() == null ? parser.currentLocation() : e.getLocation(),
            "this is not valid JSON: " + JsonMistakes.reasonOf(e));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<String, Object> members() throws IOException {
    if (!parser.hasToken(JsonToken.START_OBJECT)) {
      throw error("expected a JSON object such as {\"N\": 8}");
    }
    Map<String, Object> members = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (members.containsKey(name)) {
        throw error("'" + name + "' is given twice");
      }
      parser.nextToken();
      members.put(name, value());
    }
    return members;
  }

  private Map<String, Object> plan() throws IOException {
    if (!parser.hasToken(JsonToken.START_OBJECT)) {
      throw error("expected a JSON object such as {\"x\": [1, 2]}");
    }
    allowsNull = true;
    Map<String, Object> members = new LinkedHashMap<>();
    Map<String, Object> last = null;
    boolean isReport = false;
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (parser.nextToken() == JsonToken.START_OBJECT
          && (name.equals("statistics") || name.equals("nearest"))) {
        isReport = true;
        parser.skipChildren();
      } else if (parser.hasToken(JsonToken.START_ARRAY) && name.equals("solutions")) {
        List<Object> values = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          if (parser.hasToken(JsonToken.START_OBJECT)) {
            last = members();
          } else {
            values.add(value());
          }
        }
        members.put(name, values);
      } else {
        members.put(name, value());
      }
    }
    if (isReport && last == null) {
      throw error("this report has no solution to start from");
    }
    return last == null ? members : last;
  }

  private Object value() throws IOException {
    if (allowsNull && parser.hasToken(JsonToken.VALUE_NULL)) {
      return Optional.empty();
    }
    return switch (parser.currentToken()) {
      case VALUE_NUMBER_INT -> number(parser.getBigIntegerValue());
      case VALUE_NUMBER_FLOAT -> wholeNumber();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_STRING ->
          parser.getText().matches("0|-?[1-9][0-9]{0,30}")
              ? number(new BigInteger(parser.getText()))
              : parser.getText();
      case START_ARRAY -> list();
      default -> throw error("expected a whole number, true, false, a name in quotes, or a list");
    };
  }

  /** Spreadsheets write 3 as 3.0. */
  private Object wholeNumber() throws IOException {
    try {
      return number(BigInteger.valueOf(parser.getDecimalValue().longValueExact()));
    } catch (ArithmeticException | NumberFormatException e) {
      throw error("expected a whole number, but this is " + parser.getText());
    }
  }

  private List<Object> list() throws IOException {
    List<Object> values = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      values.add(value());
    }
    return values;
  }

  private BadInput error(String message) {
    return error(parser.currentTokenLocation(), message);
  }

  private BadInput error(JsonLocation at, String message) {
    Position position = new Position(Math.max(at.getLineNr(), 1), Math.max(at.getColumnNr(), 1));
    return new BadInput(source, List.of(Diagnostic.error(position, message)));
  }
}
