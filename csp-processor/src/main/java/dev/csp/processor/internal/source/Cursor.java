package dev.csp.processor.internal.source;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.IntPredicate;

/** Reads a text once, a character at a time, and knows its place in it. */
public final class Cursor {
  /** What {@link #peek} gives after the last character. */
  public static final int END = -1;

  private static final int BUFFER_SIZE = 1 << 14;

  /** It is read as a space, also at the start. The fingerprints in checkpoints are of that text. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** Some old editors end a file with this. */
  private static final char CONTROL_Z = 0x1A;

  private final Reader in;
  private final char[] buffer = new char[BUFFER_SIZE];
  private int size;
  private int next;
  private int current;
  private int line = 1;
  private int column = 1;
  private boolean afterReturn;

  Cursor(Reader in) {
    this.in = in;
    current = read();
  }

  public int peek() {
    return current;
  }

  public boolean isAtEnd() {
    return current == END;
  }

  public void advance() {
    if (current == '\n') {
      line++;
      column = 0;
    }
    column++;
    current = read();
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }

  public Position position() {
    return new Position(line, column);
  }

  /** Takes letters, digits and underscores, but no more than a limit. */
  public String word(int limit) {
    int end = next;
    while (end < size && isWordCharacter(buffer[end])) {
      end++;
    }
    return (next > 0 && isWordCharacter(current) && endsPlainly(end, limit))
        ? takeUpTo(end)
        : take(limit, c -> Character.isLetterOrDigit(c) || c == '_');
  }

  private static boolean isWordCharacter(int c) {
    return (char) ((c | ' ') - 'a') < 26 || (char) (c - '0') < 10 || c == '_';
  }

  /** Whether printable ASCII follows in the buffer, within a limit on the length. */
  private boolean endsPlainly(int end, int limit) {
    return end < size && end - next < limit - 1 && buffer[end] >= ' ' && buffer[end] < 128;
  }

  private String takeUpTo(int end) {
    String word = new String(buffer, next - 1, end - next + 1);
    column += word.length();
    current = buffer[end];
    next = end + 1;
    return word;
  }

  /** Takes characters while they pass a test, but no more than a limit. */
  public String take(int limit, IntPredicate test) {
    int end = next - 1;
    while (end >= 0
        && end < size
        && end - next < limit - 1
        && buffer[end] > ' '
        && buffer[end] < 128
        && test.test(buffer[end])) {
      end++;
    }
    // Mostly all of it is printable ASCII in the buffer, and so is the character after it.
    if (end >= next && endsPlainly(end, limit) && !test.test(buffer[end])) {
      return takeUpTo(end);
    }
    StringBuilder text = new StringBuilder();
    while (current != END && text.length() < limit && test.test(current)) {
      text.append((char) current);
      advance();
    }
    return text.toString();
  }

  private int read() {
    if (next == size && !fill()) {
      return END;
    }
    char c = buffer[next++];
    boolean endsALineAgain = c == '\n' && afterReturn;
    afterReturn = c == '\r';
    if (endsALineAgain) {
      return read();
    }
    return (c >= ' ' && c < 128) ? c : plain(c);
  }

  /** The plain space or minus sign for a pasted one. */
  public static char plain(char c) {
    if (c == '\u2212' || c == '\u2013') {
      return '-';
    }
    if (c == '\r') {
      return '\n';
    }
    return (Character.isSpaceChar(c) || c == '\u200B' || c == BYTE_ORDER_MARK || c == CONTROL_Z)
        ? ' '
        : c;
  }

  private boolean fill() {
    try {
      size = Math.max(0, in.read(buffer));
      next = 0;
      return size > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
