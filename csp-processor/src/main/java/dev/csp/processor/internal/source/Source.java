package dev.csp.processor.internal.source;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * A decoded input, with {@code \n} for every line end.
 *
 * @param name the file as the user named it
 */
public record Source(String name, String text) {
  private static final int MAX_RENDERED = 100;
  private static final int EXCERPT_RADIUS = 80;

  /** The name without its folders. */
  public String fileName() {
    return name.substring(
        Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
  }

  /** The messages as {@code FILE:LINE:COLUMN: error: ...}, each with its line and a caret. */
  public String render(List<Diagnostic> diagnostics) {
    StringJoiner lines = new StringJoiner("\n");
    for (Diagnostic diagnostic :
        diagnostics.subList(0, Math.min(MAX_RENDERED, diagnostics.size()))) {
      Position position = diagnostic.position();
      String place = position.line() == 0 ? "" : ":" + position.line() + ":" + position.column();
      String severity = diagnostic.severity().name().toLowerCase(Locale.ROOT);
      lines.add(name + place + ": " + severity + ": " + diagnostic.message());
      if (position.line() > 0) {
        text.lines()
            .skip(position.line() - 1)
            .findFirst()
            .ifPresent(line -> lines.add(excerpt(line, position.column())));
      }
    }
    if (diagnostics.size() > MAX_RENDERED) {
      lines.add("... and " + (diagnostics.size() - MAX_RENDERED) + " more");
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
