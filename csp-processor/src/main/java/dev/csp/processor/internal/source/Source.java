package dev.csp.processor.internal.source;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An input that can be read any number of times. Its text has {@code \n} for every line end, and
 * plain spaces and minus signs for the pasted ones.
 */
public final class Source {
  /** Nobody reads more messages than this, and each has its line looked up. */
  private static final int MAX_RENDERED = 100;

  /** A message shows this much on each side of its place, since a generated line may be endless. */
  private static final int EXCERPT_RADIUS = 80;

  /** Opens the decoded characters. */
  interface Content {
    Reader open() throws IOException;
  }

  private final String name;
  private final Content content;
  private @Nullable String text;

  public Source(String name, String text) {
    this(name, () -> new StringReader(text));
  }

  Source(String name, Content content) {
    this.name = name;
    this.content = content;
  }

  /** The file as the user named it. */
  public String name() {
    return name;
  }

  /** The name without its folders, and as it was before gzip packed it. */
  public String fileName() {
    return unpackedName(
        name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1));
  }

  public static String unpackedName(String fileName) {
    return fileName.replaceFirst("(?i)(?<=.)\\.gz$", "");
  }

  /** Reads the text as a stream. */
  public <T> T scan(Function<Cursor, T> reading) {
    try (Reader in = content.open()) {
      return reading.apply(new Cursor(in));
    } catch (IOException | UncheckedIOException e) {
      throw new BadInput(name, "cannot read the file: " + e.getMessage());
    }
  }

  /** The whole text with every character as it is, but for a byte-order mark and the line ends. */
  public String exactText() {
    try (Reader in = content.open()) {
      StringWriter all = new StringWriter();
      in.transferTo(all);
      String exact = all.toString().replace("\r\n", "\n").replace('\r', '\n');
      return exact.startsWith("\uFEFF") ? exact.substring(1) : exact;
    } catch (IOException e) {
      throw new BadInput(name, "cannot read the file: " + e.getMessage());
    }
  }

  /** The whole text, which is then kept. */
  public String text() {
    if (text == null) {
      text = scan(cursor -> cursor.take(Integer.MAX_VALUE, c -> true));
    }
    return text;
  }

  /** The messages as {@code FILE:LINE:COLUMN: error: ...}, each with its line and a caret. */
  public String render(List<Diagnostic> diagnostics) {
    List<Diagnostic> shown =
        diagnostics.stream()
            .sorted(Comparator.comparing(Diagnostic::position))
            .limit(MAX_RENDERED)
            .toList();
    String more =
        diagnostics.size() > shown.size()
            ? "\n... and " + (diagnostics.size() - shown.size()) + " more"
            : "";
    return scan(cursor -> render(shown, cursor)) + more;
  }

  private String render(List<Diagnostic> diagnostics, Cursor cursor) {
    StringJoiner lines = new StringJoiner("\n");
    String line = "";
    int lineNumber = 0;
    for (Diagnostic diagnostic : diagnostics) {
      Position position = diagnostic.position();
      String place = position.line() == 0 ? "" : ":" + position.line() + ":" + position.column();
      lines.add(
          name
              + place
              + ": "
              + diagnostic.severity().name().toLowerCase(Locale.ROOT)
              + ": "
              + diagnostic.message());
      if (position.line() > lineNumber) {
        lineNumber = position.line();
        while (cursor.line() < lineNumber && !cursor.isAtEnd()) {
          cursor.advance();
        }
        line = cursor.take(Integer.MAX_VALUE, c -> c != '\n');
      }
      if (position.line() > 0 && !line.isEmpty()) {
        lines.add(excerpt(line, position.column()));
      }
    }
    return lines.toString();
  }

  private static String excerpt(String line, int column) {
    int from = Math.max(0, column - 1 - EXCERPT_RADIUS);
    int[] shown = line.codePoints().skip(from).limit(2L * EXCERPT_RADIUS).toArray();
    StringBuilder text = new StringBuilder(from > 0 ? "..." : "");
    StringBuilder caret = new StringBuilder(from > 0 ? "   " : "");
    for (int i = 0; i < shown.length; i++) {
      text.appendCodePoint(Character.isISOControl(shown[i]) && shown[i] != '\t' ? '?' : shown[i]);
      if (from + i < column - 1) {
        caret.append(shown[i] == '\t' ? '\t' : ' ');
      }
    }
    return text + "\n" + caret + "^";
  }
}
