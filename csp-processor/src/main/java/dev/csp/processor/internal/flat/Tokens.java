package dev.csp.processor.internal.flat;

import dev.csp.processor.internal.source.Cursor;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;

/** The words and numbers of a flat format, and its way to report a mistake and go on. */
final class Tokens {
  /** Far more than any name needs, and little enough that a file without spaces takes no memory. */
  private static final int MAX_WORD = 10_000;

  /** A message quotes this much of what it found, and so fits a line. */
  private static final int MAX_QUOTE = 30;

  /** More errors than fit a screen mostly have the same cause. */
  private static final int MAX_ERRORS = 20;

  final Cursor cursor;
  private final Diagnostics diagnostics;
  private final String separators;
  private final boolean hasSlashComments;

  /** Ends the reading of one entry. */
  static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Mistake() {
      super(null, null, false, false);
    }
  }

  /** The separators count as spaces. A comment starts with {@code #}, or also with {@code //}. */
  Tokens(Cursor cursor, Diagnostics diagnostics, String separators, boolean hasSlashComments) {
    this.cursor = cursor;
    this.diagnostics = diagnostics;
    this.separators = separators;
    this.hasSlashComments = hasSlashComments;
  }

  /** Reads entries up to the end of the file. After a mistake, the rest of its line is skipped. */
  void eachEntry(Runnable entry) {
    while (skipLines() != Cursor.END && diagnostics.errorsReported() < MAX_ERRORS) {
      try {
        entry.run();
      } catch (Mistake mistake) {
        skipRestOfLine();
      }
    }
  }

  /** Skips spaces and comments, and returns the next character of the line. */
  int skipSpaces() {
    int c = cursor.peek();
    while (c == ' ' || c == '\t' || c == '\f' || (c > 0 && separators.indexOf(c) >= 0)) {
      cursor.advance();
      c = cursor.peek();
    }
    if (c == '#' || (c == '/' && hasSlashComments)) {
      skipRestOfLine();
    }
    return cursor.peek();
  }

  /** Skips line ends too. */
  int skipLines() {
    while (skipSpaces() == '\n') {
      cursor.advance();
    }
    return cursor.peek();
  }

  void skipRestOfLine() {
    while (!cursor.isAtEnd() && cursor.peek() != '\n') {
      cursor.advance();
    }
  }

  boolean isAtLineEnd() {
    return skipSpaces() == '\n' || cursor.isAtEnd();
  }

  /** Takes a character if it comes next on the line. */
  boolean accept(char wanted) {
    boolean found = skipSpaces() == wanted;
    if (found) {
      cursor.advance();
    }
    return found;
  }

  void expect(char wanted) {
    if (!accept(wanted)) {
      throw expected("'" + wanted + "'");
    }
  }

  /** Whatever stands before the next space, separator or comment. */
  String word() {
    skipSpaces();
    return cursor.take(
        MAX_WORD, c -> !Character.isWhitespace(c) && c != '#' && separators.indexOf(c) < 0);
  }

  /** Letters, digits and underscores; empty if none come next. */
  String name() {
    skipSpaces();
    return cursor.take(
        MAX_WORD, c -> Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** A number on this line, with an optional sign. */
  int number(String role) {
    int sign = skipSpaces();
    int column = cursor.column();
    if (sign == '-' || sign == '+') {
      cursor.advance();
    }
    if (!isDigit(cursor.peek())) {
      throw expected(role);
    }
    long magnitude = 0;
    for (; isDigit(cursor.peek()); cursor.advance()) {
      magnitude = Math.min(10 * magnitude + cursor.peek() - '0', 1L << Integer.SIZE);
    }
    long value = sign == '-' ? -magnitude : magnitude;
    if (value != (int) value || cursor.peek() == '.') {
      throw mistake(
          new Position(cursor.line(), column), role + " must be a whole number that fits 32 bits");
    }
    return (int) value;
  }

  /** Reports that something else comes next. */
  Mistake expected(String what) {
    Position position = cursor.position();
    if (cursor.isAtEnd()) {
      return mistake(position, "the file ends too early; expected " + what);
    }
    String found = cursor.take(MAX_QUOTE, c -> c > ' ');
    return mistake(
        position,
        "expected "
            + what
            + ", but found "
            + (cursor.peek() == '\n' && found.isEmpty()
                ? "the end of the line"
                : "'" + found + "'"));
  }

  Mistake mistake(Position position, String message) {
    diagnostics.error(position, message);
    return new Mistake();
  }
}
