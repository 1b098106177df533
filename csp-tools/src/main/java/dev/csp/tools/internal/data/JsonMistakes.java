package dev.csp.tools.internal.data;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in a user's words what Jackson has found wrong. Its own messages advise the programmer. */
final class JsonMistakes {
  private static final Pattern TOKEN = Pattern.compile("^\\S+ token '([^']*)'");
  private static final Pattern CHARACTER = Pattern.compile("'(.)' \\(code");

  /** The first whose key occurs in Jackson's message applies. */
  private static final List<Map.Entry<String, String>> REASONS =
      List.of(
          Map.entry("nesting depth", "the lists are nested too deep"),
          Map.entry("exceeds the maximum", "this name or value is too long"),
          Map.entry("closing quote", "a text in quotes is not closed"),
          Map.entry("end-of-input", "the file ends too early"),
          Map.entry("Leading zeroes", "a number may not start with 0"),
          Map.entry("plus signs", "a number may not start with +"),
          Map.entry("Decimal point", "a digit must follow the decimal point"),
          Map.entry("numeric value", "this number is not well formed"),
          Map.entry("Illegal unquoted", "a text in quotes may not hold a line break or a tab"),
          Map.entry("escape", "a backslash must be written twice"),
          Map.entry("double-quote to start", "expected a name in double quotes"),
          Map.entry("expecting a colon", "expected ':' after the name"),
          Map.entry("comma to separate Array", "expected ',' or ']'"),
          Map.entry("comma to separate Object", "expected ',' or '}'"),
          Map.entry("expected ']'", "expected ']'"),
          Map.entry("expected '}'", "expected '}'"),
          Map.entry("close marker", "this bracket closes nothing"));

  private JsonMistakes() {}

  static String reasonOf(JsonProcessingException mistake) {
    String message = String.valueOf(mistake.getOriginalMessage());
    Matcher token = TOKEN.matcher(message);
    if (token.find()) {
      return "'"
          + token.group(1)
          + "' is no value; expected a whole number, true, false, a name in double quotes, or a list";
    }
    Matcher character = CHARACTER.matcher(message);
    return REASONS.stream()
        .filter(reason -> message.contains(reason.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(
            character.find()
                ? unexpected(character.group(1))
                : "this character is not allowed here");
  }

  private static String unexpected(String character) {
    return "'‘’“”".contains(character)
        ? "a name needs plain double quotes"
        : "expected a value, but found '" + character + "'";
  }
}
