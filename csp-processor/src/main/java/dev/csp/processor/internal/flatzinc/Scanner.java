package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Term;
import dev.csp.processor.internal.source.Cursor;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** The tokens and expressions of FlatZinc. */
final class Scanner {
  /** Far more than any name needs, and little enough that a file without spaces takes no memory. */
  private static final int MAX_NAME = 10_000;

  /** The scanner recurses once for each level, and must not run out of stack. */
  private static final int MAX_NESTING = 200;

  /** The start of a float without a point, such as 1e-05. */
  private static final Pattern EXPONENT = Pattern.compile("-?[0-9]+[eE][0-9]*");

  private final Cursor cursor;
  private final Map<String, Value> names;
  private int nesting;

  /** Names are looked up as they are read. */
  Scanner(Cursor cursor, Map<String, Value> names) {
    this.cursor = cursor;
    this.names = names;
  }

  /** The place of the next token. */
  Position position() {
    peek();
    return cursor.position();
  }

  boolean isAtEnd() {
    return peek() == Cursor.END;
  }

  /** Whether a name comes next. */
  boolean isAtName() {
    int first = peek();
    return Character.isLetter(first) || first == '_';
  }

  boolean accept(char wanted) {
    boolean found = peek() == wanted;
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

  String name() {
    if (!isAtName()) {
      throw expected("a name");
    }
    return cursor.word(MAX_NAME);
  }

  void expectWord(String word) {
    Position position = position();
    if (!isAtName() || !name().equals(word)) {
      throw new Mistake(position, "expected '" + word + "'");
    }
  }

  /** Skips the rest of an item, and its semicolon. */
  void skipItem() {
    nesting = 0;
    while (!isAtEnd() && !accept(';')) {
      if (peek() == '"') {
        string();
      } else {
        cursor.advance();
      }
    }
  }

  /** Skips a predicate's name and parameters. */
  void skipSignature() {
    while (!isAtEnd() && peek() != ';') {
      cursor.advance();
    }
  }

  /** Any number of them, each after two colons. */
  List<Value.Call> annotations() {
    List<Value.Call> annotations = new ArrayList<>();
    while (accept(':')) {
      expect(':');
      if (peek() == '"') {
        string();
      } else {
        annotations.add(call());
      }
    }
    return annotations;
  }

  Value.Call call() {
    Position position = position();
    String name = name();
    return new Value.Call(name, accept('(') ? list(')') : List.of(), position);
  }

  Value value() {
    if (accept('[')) {
      return new Value.Array(list(']'));
    }
    if (peek() == '"') {
      return string();
    }
    Position position = position();
    if (accept('{')) {
      return set(list('}'), position);
    }
    return isAtName() ? named(name(), position) : numberOrRange();
  }

  Mistake expected(String what) {
    Position position = position();
    return new Mistake(
        position,
        isAtEnd()
            ? "the file ends too early; expected " + what
            : "expected " + what + ", but found '" + Character.toString(peek()) + "'");
  }

  private Value named(String name, Position position) {
    if (name.equals("true") || name.equals("false")) {
      return new Value.Scalar(Term.truth(name.equals("true")));
    }
    if (accept('(')) {
      return new Value.Call(name, list(')'), position);
    }
    Value value = names.get(name);
    if (value == null) {
      return new Value.Call(name, List.of(), position);
    }
    if (value instanceof Value.Array array && accept('[')) {
      long index = integer(digits(), Long.MAX_VALUE);
      expect(']');
      if (index < 1 || index > array.items().size()) {
        throw new Mistake(
            position,
            "index " + index + " is outside " + name + "[1.." + array.items().size() + "]");
      }
      return array.items().get((int) index - 1);
    }
    return value;
  }

  private List<Value> list(char end) {
    if (++nesting > MAX_NESTING) {
      throw new Mistake(position(), "the brackets are nested more than " + MAX_NESTING + " deep");
    }
    List<Value> items = new ArrayList<>();
    while (!accept(end)) {
      items.add(value());
      if (peek() != end && !accept(',')) {
        throw expected("',' or '" + end + "'");
      }
    }
    nesting--;
    return items;
  }

  private static Value set(List<Value> members, Position position) {
    if (members.stream().anyMatch(Value.Real.class::isInstance)) {
      return new Value.Real("{}");
    }
    return new Value.Numbers(
        Domain.union(
            members.stream()
                .mapToLong(member -> Arguments.number(member, position))
                .flatMap(value -> LongStream.of(value, value))
                .toArray()));
  }

  private Value numberOrRange() {
    String first = digits();
    if ((first.indexOf('e') > 0 || first.indexOf('E') > 0) && EXPONENT.matcher(first).matches()) {
      return restOfFloat(first);
    }
    if (cursor.peek() != '.') {
      return new Value.Scalar(Term.constant(integer(first, Interval.INFINITY - 1)));
    }
    cursor.advance();
    if (cursor.peek() != '.') {
      return restOfFloat(first + ".");
    }
    cursor.advance();
    // The ends of a range are only compared with, so they may be larger than a value.
    return new Value.Range(integer(first, Long.MAX_VALUE), integer(digits(), Long.MAX_VALUE));
  }

  /** It takes a range of floats too. */
  private Value restOfFloat(String start) {
    return new Value.Real(
        start + cursor.take(MAX_NAME, c -> Character.isLetterOrDigit(c) || ".+-".indexOf(c) >= 0));
  }

  private String digits() {
    boolean isNegative = accept('-');
    if (!Character.isDigit(peek())) {
      throw expected("a value");
    }
    String digits = cursor.word(MAX_NAME);
    return isNegative ? "-".concat(digits) : digits;
  }

  private long integer(String text, long maxMagnitude) {
    try {
      int prefixAt = text.charAt(0) == '-' ? 1 : 0;
      int radix = text.startsWith("0x", prefixAt) ? 16 : text.startsWith("0o", prefixAt) ? 8 : 10;
      long value = Long.parseLong(radix == 10 ? text : text.replaceFirst("0[xo]", ""), radix);
      if (-maxMagnitude <= value && value <= maxMagnitude) {
        return value;
      }
    } catch (NumberFormatException notOne) {
      // The message below covers it.
    }
    throw new Mistake(
        new Position(cursor.line(), cursor.column() - text.length()),
        "'" + text + "' is not a whole number that fits 62 bits");
  }

  private Value string() {
    for (cursor.advance();
        !cursor.isAtEnd() && cursor.peek() != '"' && cursor.peek() != '\n';
        cursor.advance()) {
      if (cursor.peek() == '\\') {
        cursor.advance();
      }
    }
    cursor.advance();
    return new Value.Text();
  }

  /** The first character of the next token. */
  private int peek() {
    int next = cursor.peek();
    return (next > ' ' && next < 128 && next != '%') ? next : skipSpacesAndComments();
  }

  private int skipSpacesAndComments() {
    while (cursor.peek() == '%' || (!cursor.isAtEnd() && Character.isWhitespace(cursor.peek()))) {
      boolean isComment = cursor.peek() == '%';
      do {
        cursor.advance();
      } while (isComment && !cursor.isAtEnd() && cursor.peek() != '\n');
    }
    return cursor.peek();
  }
}
