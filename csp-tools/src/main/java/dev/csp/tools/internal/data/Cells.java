package dev.csp.tools.internal.data;

import dev.csp.processor.internal.source.Cursor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ways in which people and spreadsheets write names, numbers, truths and sets. */
public final class Cells {
  /** A spreadsheet takes a cell that starts with one of these for a formula. */
  private static final String FORMULA_SIGNS = "=+-@";

  /**
   * No model has a use for a longer number, and an exponent could make one that fills the memory.
   */
  private static final int MAX_DIGITS = 1000;

  /** A number of so many digits fits an int. */
  private static final int SHORT_DIGITS = 9;

  /** Looking further for a label that has commas in it would make a long set quadratic. */
  private static final int MAX_SIGNS_IN_A_LABEL = 4;

  private Cells() {}

  /**
   * A text as a cell of RFC 4180, with an apostrophe before it if a spreadsheet would compute it.
   */
  public static String written(String text) {
    String inert = isFormula(text) ? "'" + text : text;
    return inert.chars().anyMatch(c -> ",;\"\t\n".indexOf(c) >= 0)
        ? '"' + inert.replace("\"", "\"\"") + '"'
        : inert;
  }

  /** The same for a text that may be a negative number, which is no formula. */
  public static String writtenUnlessNumber(String text) {
    return text.matches("-[0-9]+(\\.[0-9]+)?") ? text : written(text);
  }

  /** A cell without the spaces around it, and without the apostrophe that {@link #written} adds. */
  static String read(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    String text = cell.substring(from, to);
    return (text.startsWith("'") && isFormula(text)) ? text.substring(1) : text;
  }

  /**
   * Apostrophes before the sign count too, so that reading takes off just the one that writing has
   * added.
   */
  private static boolean isFormula(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length() && FORMULA_SIGNS.indexOf(text.charAt(first)) >= 0;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c >= 127 && (Character.isISOControl(c) || Cursor.plain(c) == ' '));
  }

  /** A text on one line, with single plain spaces and its accents composed. */
  static String label(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (!isSpace(text.charAt(i))) {
        boolean startsWord = !line.isEmpty() && isSpace(text.charAt(i - 1));
        line.append(startsWord ? " " : "").append(text.charAt(i));
      }
    }
    return Normalizer.normalize(line, Normalizer.Form.NFC);
  }

  private static boolean isPlain(String text) {
    char before = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c >= 127 || (c == ' ' && before == ' ')) {
        return false;
      }
      before = c;
    }
    return before != ' ';
  }

  /**
   * What two labels share if they differ only in case, in the width of letters or dashes, or by a
   * full stop at the end.
   */
  static String looseLabel(String label) {
    String plain = isPlain(label) ? label : narrow(label);
    return (plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain)
        .toLowerCase(Locale.ROOT);
  }

  /** What a header shares with the name that it stands for. */
  static String looseName(String header) {
    return looseLabel(label(header)).replace(" ", "").replace("_", "").replace("-", "");
  }

  /** The name that a header stands for: the same text, or else the only one that is alike. */
  static @Nullable String nameOf(String header, Collection<String> names) {
    if (names.contains(header)) {
      return header;
    }
    String loose = looseName(header);
    List<String> alike =
        names.stream().filter(name -> looseName(name).equals(loose)).distinct().toList();
    return (alike.size() == 1 && !loose.isEmpty()) ? alike.get(0) : null;
  }

  private static String narrow(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .replace('\u2212', '-')
        .replace('\u2013', '-');
  }

  /** Null if it is no number. */
  static @Nullable BigDecimal decimalOrNull(Node.Scalar cell) {
    String text = narrow(cell.label());
    try {
      BigDecimal number =
          new BigDecimal(
              cell.form() == Node.Form.CELL_WITH_DECIMAL_COMMA ? text.replace(',', '.') : text);
      return (number.precision() > MAX_DIGITS || Math.abs((long) number.scale()) > MAX_DIGITS)
          ? null
          : number;
    } catch (NumberFormatException noNumber) {
      return null;
    }
  }

  /** An Integer if that holds it, and else a BigInteger. */
  static Number whole(Node node) {
    if (!(node instanceof Node.Scalar cell)) {
      throw node.expected("a whole number");
    }
    if (isShortNumber(cell.text())) {
      return Integer.valueOf(cell.text());
    }
    BigDecimal number = decimalOrNull(cell);
    if (number == null || number.stripTrailingZeros().scale() > 0) {
      throw node.expected("a whole number");
    }
    if (cell.form() != Node.Form.NUMBER && cell.text().matches("[+-]?[1-9][0-9]{0,2}[.,]000")) {
      throw node.place()
          .error(
              "'%s' may mean %s or %s000; write the number with digits alone"
                  .formatted(cell.text(), number.intValue(), number.intValue()));
    }
    BigInteger whole = number.toBigIntegerExact();
    return whole.bitLength() < Integer.SIZE ? (Number) whole.intValue() : whole;
  }

  private static boolean isShortNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= SHORT_DIGITS;
  }

  /** Null if it is no truth value. */
  static @Nullable Boolean truthOrNull(Node.Scalar cell) {
    return switch (looseLabel(cell.label())) {
      case "true", "yes", "y", "x", "1", "1.0", "1,0" -> true;
      case "false", "no", "n", "0", "0.0", "0,0" -> false;
      default -> null;
    };
  }

  static boolean truth(Node node) {
    Boolean truth = node instanceof Node.Scalar cell ? truthOrNull(cell) : null;
    if (truth == null) {
      throw node.expected("yes, no, true, false or x");
    }
    return truth;
  }

  /**
   * The members of a set, which is a list or a text with {@code ,}, {@code ;} or {@code |} between
   * them.
   *
   * @param isLabel tells a label that has such a sign in it
   */
  static List<Node> membersOf(Node node, Predicate<String> isLabel) {
    if (node instanceof Node.Sequence list) {
      return list.items();
    }
    if (!(node instanceof Node.Scalar cell)) {
      throw node.expected("a list");
    }
    String text = cell.isAbsent() ? "" : cell.text();
    int[] ends =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == text.length() || ",;|".indexOf(text.charAt(i)) >= 0)
            .toArray();
    List<Node> members = new ArrayList<>();
    int first = 0;
    while (first < ends.length) {
      int from = first == 0 ? 0 : ends[first - 1] + 1;
      int last = Math.min(ends.length - 1, first + MAX_SIGNS_IN_A_LABEL);
      while (last > first && !isLabel.test(label(text.substring(from, ends[last])))) {
        last--;
      }
      String member = label(text.substring(from, ends[last]));
      if (!member.isEmpty()) {
        members.add(new Node.Scalar(Node.Form.CELL, member, cell.place()));
      }
      first = last + 1;
    }
    return members;
  }
}
