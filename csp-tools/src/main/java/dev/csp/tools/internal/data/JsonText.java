package dev.csp.tools.internal.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.csp.processor.internal.source.Cursor;
import dev.csp.processor.internal.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads JSON into nodes that know their places. */
final class JsonText {
  private final Source source;
  private final JsonParser parser;

  private JsonText(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  /** The one value that a text holds. */
  static Node read(Source source, String text) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();
    try (JsonParser parser = factory.createParser(plainOutsideQuotes(text))) {
      return new JsonText(source, parser).whole();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Pasted spaces and minus signs mean what they look like, but a label keeps its own. */
  private static char[] plainOutsideQuotes(String text) {
    char[] characters = text.toCharArray();
    boolean inQuotes = false;
    boolean isEscaped = false;
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      inQuotes = c != '\n' && inQuotes != (c == '"' && !isEscaped);
      isEscaped = c == '\\' && !isEscaped;
      characters[i] = (inQuotes || (c >= ' ' && c < 127)) ? c : Cursor.plain(c);
    }
    return characters;
  }

  private Node whole() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw Place.whole(source).error("the file is empty");
      }
      Node value = value();
      if (parser.nextToken() != null) {
        throw here().error("unexpected text after the end of the data");
      }
      return value;
    } catch (JsonProcessingException e) {
      throw placeOf(e.getLocation() == null ? parser.currentLocation() : e.getLocation())
          .error("this is not valid JSON: " + JsonMistakes.reasonOf(e));
    }
  }

  private Node value() throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> members();
      case START_ARRAY -> sequence();
      case VALUE_STRING -> scalar(Node.Form.STRING);
      case VALUE_TRUE, VALUE_FALSE -> scalar(Node.Form.TRUTH);
      case VALUE_NULL -> scalar(Node.Form.NULL);
      default -> scalar(Node.Form.NUMBER);
    };
  }

  private Node.Scalar scalar(Node.Form form) throws IOException {
    return new Node.Scalar(form, parser.getText(), here());
  }

  private Node sequence() throws IOException {
    Place place = here();
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value());
    }
    return new Node.Sequence(items, place);
  }

  private Node members() throws IOException {
    Node.Members members = new Node.Members(new ArrayList<>(), new ArrayList<>(), here());
    Set<String> seen = new HashSet<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      Node.Scalar key = scalar(Node.Form.STRING);
      if (!seen.add(key.text())) {
        throw key.place().error(key.describe() + " is given twice");
      }
      parser.nextToken();
      members.keys().add(key);
      members.values().add(value());
    }
    return members;
  }

  private Place here() {
    return placeOf(parser.currentTokenLocation());
  }

  private Place placeOf(JsonLocation at) {
    return new Place.InText(source, Math.max(at.getLineNr(), 1), Math.max(at.getColumnNr(), 1));
  }
}
