package dev.csp.tools.internal.lsp;

import dev.csp.processor.internal.editing.NameIndex;
import dev.csp.processor.internal.editing.Span;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/**
 * One version of an open file. The protocol counts lines and UTF-16 units from 0. The compiler
 * counts lines and code points from 1.
 */
final class Document {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{Nd}_]+|[<>=!&|*/-]+|.");

  final String uri;
  final int version;
  private final String text;
  private final int[] lineStarts;
  private @Nullable NameIndex index;

  Document(String uri, int version, String text) {
    this.uri = uri;
    this.version = version;
    this.text = text;
    lineStarts =
        IntStream.concat(
                IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
  }

  Document after(TextDocumentContentChangeEvent change, int version) {
    Range range = change.getRange();
    return new Document(
        uri,
        version,
        range == null
            ? change.getText()
            : text.substring(0, offsetOf(range.getStart()))
                + change.getText()
                + text.substring(offsetOf(range.getEnd())));
  }

  Source source() {
    return new Source(uri, text);
  }

  synchronized NameIndex index() {
    if (index == null) {
      index = NameIndex.of(source());
    }
    return index;
  }

  Position placeOf(org.eclipse.lsp4j.Position cursor) {
    int line = Math.min(cursor.getLine(), lineStarts.length - 1);
    int first = lineStarts[line];
    return new Position(line + 1, 1 + text.codePointCount(first, offsetOf(cursor)));
  }

  Range rangeOf(Span span) {
    return new Range(cursorAt(span.start()), cursorAt(span.end()));
  }

  /** The word or the operator that starts at a place. */
  Range wordAt(Position place) {
    org.eclipse.lsp4j.Position start = cursorAt(place);
    Matcher word = WORD.matcher(text).region(offsetOf(start), endOf(start.getLine()));
    int length = word.lookingAt() ? word.group().length() : 0;
    return new Range(
        start, new org.eclipse.lsp4j.Position(start.getLine(), start.getCharacter() + length));
  }

  boolean isInComment(org.eclipse.lsp4j.Position cursor) {
    int offset = offsetOf(cursor);
    return text.lastIndexOf('#', offset - 1)
        >= lineStarts[Math.min(cursor.getLine(), lineStarts.length - 1)];
  }

  private org.eclipse.lsp4j.Position cursorAt(Position place) {
    int line = Math.max(0, Math.min(place.line(), lineStarts.length) - 1);
    int first = lineStarts[line];
    int columns =
        Math.max(0, Math.min(place.column() - 1, text.codePointCount(first, endOf(line))));
    return new org.eclipse.lsp4j.Position(line, text.offsetByCodePoints(first, columns) - first);
  }

  /** A place past the end of its line, or of the text, stands for that end. */
  private int offsetOf(org.eclipse.lsp4j.Position cursor) {
    int line = cursor.getLine();
    return line >= lineStarts.length
        ? text.length()
        : lineStarts[line] + Math.min(cursor.getCharacter(), endOf(line) - lineStarts[line]);
  }

  private int endOf(int line) {
    if (line + 1 == lineStarts.length) {
      return text.length();
    }
    int next = lineStarts[line + 1];
    return next - (text.startsWith("\r\n", next - 2) ? 2 : 1);
  }
}
