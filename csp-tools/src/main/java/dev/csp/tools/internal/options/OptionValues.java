package dev.csp.tools.internal.options;

import dev.csp.internal.model.Definition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of options, and says what was expected in place of a bad one. */
public final class OptionValues {
  private static final Pattern TIME = Pattern.compile("([0-9]+(?:\\.[0-9]+)?) ?(ms|s|m|h|)");

  /** More threads than any one machine has cores. */
  private static final int MAX_THREADS = 4096;

  private OptionValues() {}

  /** A number without a unit means seconds. */
  static Duration time(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw unexpected("a time such as 250ms, 30s, 5m or 2h", text);
    }
    double unit =
        switch (time.group(2)) {
          case "ms" -> 1e6;
          case "m" -> 60e9;
          case "h" -> 3600e9;
          default -> 1e9;
        };
    return Duration.ofNanos(Math.round(Double.parseDouble(time.group(1)) * unit));
  }

  /** A constant in lower case, with hyphens. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace("_then_", "+").replace('_', '-');
  }

  /** The constant with a {@link #spelling}. */
  public static <E extends Enum<E>> E choice(Class<E> type, String text) {
    List<String> spellings = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      String spelling = spelling(constant);
      if (spelling.equalsIgnoreCase(text.replace('_', '-'))) {
        return constant;
      }
      spellings.add(spelling);
    }
    throw unexpected("one of " + String.join(", ", spellings), text);
  }

  private static IllegalArgumentException unexpected(String expected, String text) {
    return new IllegalArgumentException("expected " + expected + ", but found '" + text + "'");
  }

  /** {@code all}, or a number from 1 on. */
  static long solutionLimit(String text) {
    if (text.equalsIgnoreCase("all") || text.equalsIgnoreCase("single")) {
      return text.equalsIgnoreCase("all") ? Definition.ALL_SOLUTIONS : 1;
    }
    if (!text.matches("0*[1-9][0-9]{0,17}")) {
      throw unexpected("'all' or a number from 1 on", text);
    }
    return Long.parseLong(text);
  }

  /** A part of a whole, as in {@code 0.01} or {@code 1%}. */
  static double part(String text) {
    if (!text.matches("[0-9]+(\\.[0-9]+)? ?%?")) {
      throw unexpected("a part such as 1% or 0.01", text);
    }
    return text.endsWith("%")
        ? Double.parseDouble(text.replace("%", "")) / 100
        : Double.parseDouble(text);
  }

  /** A number of threads that a machine can start. */
  static int threadCount(String text) {
    if (!text.matches("[1-9][0-9]{0,3}") || Integer.parseInt(text) > MAX_THREADS) {
      throw unexpected("a number from 1 to " + MAX_THREADS, text);
    }
    return Integer.parseInt(text);
  }
}
