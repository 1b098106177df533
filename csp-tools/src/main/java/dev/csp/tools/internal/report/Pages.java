package dev.csp.tools.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.csp.tools.internal.output.Comparison;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Puts a page together. Its data go in as JSON, and its script only ever sets them as text. */
public final class Pages {
  private static final String CHARTS = "/META-INF/resources/webjars/chart.js/4.4.9/";

  private Pages() {}

  public static String comparison(String title, Comparison comparison) throws IOException {
    return page(
        Map.of("title", title, "rows", comparison.cells()), charts(), resource("comparison.js"));
  }

  /** The script of Chart.js, with its licence. */
  static String charts() throws IOException {
    return "/*\n"
        + resource(CHARTS + "LICENSE.md")
        + "*/\n"
        + resource(CHARTS + "dist/chart.umd.js").replaceFirst("//# sourceMappingURL.*", "");
  }

  static String page(Map<String, Object> data, String... scripts) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(json, data);
    }
    String code =
        Stream.concat(
                Stream.of(
                    "const data = " + text.toString().replace("<", "\\u003c") + ";",
                    resource("page.js")),
                Stream.of(scripts))
            .map(script -> "<script>\n" + script + "\n</script>\n")
            .collect(joining());
    return resource("page.html").replace("</body>", code + "</body>");
  }

  static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Pages.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      // The JDK's small maps have another order in each run.
      Map<?, ?> ordered = members instanceof LinkedHashMap ? members : new TreeMap<>(members);
      for (Map.Entry<?, ?> member : ordered.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Integer number) {
      json.writeNumber(number);
    } else if (value instanceof Double number) {
      json.writeNumber(number);
    } else {
      json.writeString(value.toString());
    }
  }
}
