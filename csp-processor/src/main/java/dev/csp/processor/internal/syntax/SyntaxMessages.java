package dev.csp.processor.internal.syntax;

import dev.csp.internal.base.Spelling;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** The wording of syntax errors. */
final class SyntaxMessages {
  private static final Map<String, String> HINTS =
      Map.ofEntries(
          Map.entry("&&", "write 'and'"),
          Map.entry("&", "write 'and'"),
          Map.entry("/\\", "write 'and'"),
          Map.entry("||", "write 'or'"),
          Map.entry("\\/", "write 'or'"),
          Map.entry("!", "write 'not'"),
          Map.entry("**", "write '^'"),
          Map.entry(":=", "write '='"),
          Map.entry("=>", "write '>=' or '->'"),
          Map.entry("=<", "write '<='"),
          Map.entry(".", "a range is written '1..9'"),
          Map.entry("//", "a comment starts with '#'"),
          Map.entry("/*", "a comment starts with '#'"));

  private SyntaxMessages() {}

  static Diagnostic missing(int type, Token before) {
    return Diagnostic.error(
        Parsing.after(before), "missing " + name(type) + " after '" + before.getText() + "'");
  }

  static Diagnostic unexpected(List<Token> tokens, int index, IntervalSet expected) {
    Token token = tokens.get(index);
    if (token.getType() == Token.EOF) {
      Position end = Parsing.after(tokens.get(Math.max(index - 1, 0)));
      return Diagnostic.error(end, "the file ends too early; expected " + choices(expected));
    }
    String text = token.getText();
    String shown =
        Character.isISOControl(text.charAt(0))
            ? "character U+%04X".formatted((int) text.charAt(0))
            : "'" + text + "'";
    return Diagnostic.error(
        Parsing.start(token), "unexpected " + shown + advice(tokens, index, expected));
  }

  private static String advice(List<Token> tokens, int index, IntervalSet expected) {
    Token token = tokens.get(index);
    String hint = HINTS.get(token.getText());
    if (hint != null) {
      return "; " + hint;
    }
    if (token.getType() == CspParser.FOREIGN) {
      return "; all numbers are integers";
    }
    if (Keywords.isKeyword(token.getType())
        && expected.contains(CspParser.NAME)
        && !expected.contains(CspParser.NUMBER)) {
      return ", which is a keyword; expected " + choices(expected);
    }
    List<String> keywords =
        expected.toList().stream().filter(Keywords::isKeyword).map(SyntaxMessages::word).toList();
    String suggestion =
        token.getType() == CspParser.NAME ? Spelling.suggestion(token.getText(), keywords) : "";
    return suggestion.isEmpty()
        ? "; expected " + choices(expected) + misspeltKeyword(tokens, index)
        : suggestion;
  }

  /** A misspelt keyword passes for a name, so the error shows only later in its statement. */
  private static String misspeltKeyword(List<Token> tokens, int index) {
    for (int i = index - 1; i >= 0 && tokens.get(i).getType() != CspParser.SEMICOLON; i--) {
      String text = tokens.get(i).getText();
      if (tokens.get(i).getType() == CspParser.NAME && text.length() > 3) {
        String suggestion =
            Spelling.suggestion(
                text, List.of("forall", "constraint", "solutions", "const", "param"));
        if (!suggestion.isEmpty()) {
          return suggestion.replace("?", " for '" + text + "'?");
        }
      }
    }
    return "";
  }

  private static String choices(IntervalSet expected) {
    Set<String> names = new LinkedHashSet<>();
    boolean operand = expected.contains(CspParser.NUMBER) && expected.contains(CspParser.OPEN);
    boolean operator = expected.contains(CspParser.CARET);
    for (int type : expected.toList()) {
      boolean arithmetic =
          (type >= CspParser.IFF && type <= CspParser.CARET)
              || type == CspParser.IN
              || (type >= CspParser.DIV && type <= CspParser.NOT)
              || (type >= CspParser.IF && type <= CspParser.OPERAND_FORALL);
      boolean opening = type == CspParser.OPEN || type == CspParser.OPEN_BRACKET;
      if (operand
          && (arithmetic || opening || type == CspParser.NAME || type == CspParser.NUMBER)) {
        names.add("an expression");
      } else {
        names.add(operator && (arithmetic || opening) ? "an operator" : name(type));
      }
    }
    List<String> list = new ArrayList<>(names);
    String last = list.remove(list.size() - 1);
    return list.isEmpty() ? last : String.join(", ", list) + " or " + last;
  }

  private static String name(int type) {
    return switch (type) {
      case Token.EOF -> "the end of the file";
      case CspParser.NAME -> "a name";
      case CspParser.NUMBER -> "a number";
      case CspParser.EQUAL -> "'='";
      default ->
          type <= CspParser.OPERAND_FORALL
              ? "'" + word(type) + "'"
              : CspParser.VOCABULARY.getDisplayName(type);
    };
  }

  static String word(int keyword) {
    return CspParser.VOCABULARY.getSymbolicName(keyword).toLowerCase(Locale.ROOT);
  }
}
