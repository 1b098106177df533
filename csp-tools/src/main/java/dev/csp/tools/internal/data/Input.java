package dev.csp.tools.internal.data;

import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Source;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A data file, or an assignment on the command line.
 *
 * @param name that of the one parameter that it is for; null if it names its own
 */
public record Input(@Nullable String name, Source source, boolean isAssignment) {
  /** Compiled only for a list, since it would add to the start of every run. */
  private static final class Patterns {
    private static final Pattern BARE_LABEL =
        Pattern.compile(
            "(\"(?:\\\\.|[^\"\\\\])*+\")|(?<=[\\[,])\\s*+(?!(?:true|false|null)\\s*[,\\]])([\\p{L}_][^,\\[\\]\"]*+)");
  }

  public static Input file(@Nullable String name, Path file) {
    return new Input(name, Decoding.read(file), false);
  }

  public static Input assignment(String name, String value) {
    return new Input(name, new Source("--set", value), true);
  }

  /**
   * Hands on its content as JSON or as CSV. The file's name says which it is, or else its first
   * character.
   */
  void read(Consumer<Node> json, Consumer<Sheet> csv) {
    String text = source.exactText();
    String file = source.fileName().toLowerCase(Locale.ROOT);
    if (isAssignment) {
      json.accept(assigned(text));
    } else if (file.endsWith(".json")
        || text.matches(
            file.endsWith(".csv") ? "(?s)\\s*\\{\\s*\".*" : "(?s)[\\s\\h]*([{\\[]|/[/*]).*")) {
      json.accept(JsonText.read(source, text));
    } else {
      csv.accept(Sheet.read(source, text));
    }
  }

  private Node assigned(String text) {
    if (text.startsWith("[") || text.startsWith("{")) {
      String quoted =
          Patterns.BARE_LABEL
              .matcher(text)
              .replaceAll(found -> found.group(1) != null ? "$1" : "\"$2\"");
      return JsonText.read(new Source(source.name(), quoted), quoted);
    }
    boolean isTruth = text.equals("true") || text.equals("false");
    return new Node.Scalar(
        isTruth ? Node.Form.TRUTH : Node.Form.STRING,
        text,
        Place.whole(new Source("--set " + name, "")));
  }

  /** The members of the object that a JSON file without a name must be. */
  static Node.Members membersOf(Node json) {
    if (!(json instanceof Node.Members members)) {
      throw json.place().error("expected a JSON object such as {\"N\": 8}");
    }
    return members;
  }
}
