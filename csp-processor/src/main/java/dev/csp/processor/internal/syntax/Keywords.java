package dev.csp.processor.internal.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * Tells keywords from names. A keyword may be in any letter case, unless the file declares a name
 * spelt that way. The words that start a section, such as {@code end}, may be declared as they are.
 */
public final class Keywords {
  private static final Map<String, Integer> TYPES =
      IntStream.rangeClosed(CspParser.CONST, CspParser.NOT)
          .boxed()
          .collect(
              Collectors.toMap(
                  type -> CspParser.VOCABULARY.getSymbolicName(type).toLowerCase(Locale.ROOT),
                  type -> type));

  private Keywords() {}

  /** Those of the .csp language, the contextual ones included. */
  public static List<String> words() {
    return IntStream.concat(
            IntStream.rangeClosed(CspParser.CONST, CspParser.NOT),
            IntStream.concat(
                IntStream.rangeClosed(CspParser.SET, CspParser.IF), IntStream.of(CspParser.EXISTS)))
        .mapToObj(SyntaxMessages::word)
        .toList();
  }

  static boolean isKeyword(int type) {
    return type >= CspParser.CONST && type <= CspParser.CONSTRAINTS;
  }

  static boolean startsSection(int type) {
    return (type >= CspParser.CONST && type <= CspParser.CONSTRAINT)
        || (type > CspParser.NOT && isKeyword(type));
  }

  /** Gives each keyword among the tokens its type. The last token is the end of the file. */
  static void mark(List<Token> tokens, Set<String> declaredOutside, int startDepth) {
    Set<String> declared = new HashSet<>(declaredOutside);
    for (int i = 0; i < tokens.size() - 1; i++) {
      boolean isTaken =
          keywordType(tokens.get(i)) != 0
              || (tokens.get(i).getType() == CspParser.NAME
                  && tokens.get(i).getText().equalsIgnoreCase("if"));
      if (isTaken && isDeclaration(tokens, i)) {
        declared.add(tokens.get(i).getText());
      }
    }
    int depth = startDepth;
    for (int i = 0; i < tokens.size() - 1; i++) {
      Token token = tokens.get(i);
      depth += Parsing.nesting(token);
      int type = keywordType(token);
      if (type != 0 && !(declared.contains(token.getText()) && staysName(tokens, i, type, depth))) {
        ((CommonToken) token).setType(type);
      }
    }
    ContextualWords.mark(tokens, declared);
  }

  /**
   * The same for CSP-DL, in which a heading is a word before a colon, and few other words are
   * taken.
   */
  static void markDl(List<Token> tokens) {
    Map<String, Integer> headings =
        Map.of(
            "variables",
            CspParser.VARIABLES,
            "domains",
            CspParser.DOMAINS,
            "constraints",
            CspParser.CONSTRAINTS,
            "solutions",
            CspParser.SOLUTIONS,
            "solve",
            CspParser.SOLUTIONS);
    Set<String> declared = new HashSet<>();
    boolean inVariables = true;
    for (int i = 0; i < tokens.size() - 1; i++) {
      CommonToken token = (CommonToken) tokens.get(i);
      String word = token.getText().toLowerCase(Locale.ROOT);
      boolean isLabel =
          tokens.get(i + 1).getType() == CspParser.COLON
              && !tokens.get(i + 2).getText().matches("(?i)integer|boolean");
      int type = isLabel ? headings.getOrDefault(word, 0) : 0;
      inVariables &= type != CspParser.DOMAINS;
      if (type == 0 && inVariables) {
        declared.add(token.getText());
      } else if (type == 0
          && Set.of("forall", "in", "end", "div", "mod").contains(word)
          && (word.equals(token.getText()) || !declared.contains(token.getText()))) {
        type = keywordType(token);
      }
      token.setType(type == 0 ? token.getType() : type);
    }
  }

  private static boolean staysName(List<Token> tokens, int index, int type, int depth) {
    String text = tokens.get(index).getText();
    if (!startsSection(type)) {
      return !text.equals(text.toLowerCase(Locale.ROOT));
    }
    int before = index == 0 ? Token.EOF : tokens.get(index - 1).getType();
    boolean followsOperator = before >= CspParser.IFF && before <= CspParser.COLON;
    return depth > 0 || followsOperator || isDeclaration(tokens, index);
  }

  private static int keywordType(Token token) {
    return token.getType() == CspParser.NAME
        ? TYPES.getOrDefault(token.getText().toLowerCase(Locale.ROOT), 0)
        : 0;
  }

  /** Whether the word stands where only a name can. */
  private static boolean isDeclaration(List<Token> tokens, int index) {
    String word = tokens.get(index).getText();
    Token next = tokens.get(index + 1);
    return switch (next.getType()) {
      case CspParser.COLON,
          CspParser.COMMA,
          CspParser.EQUAL,
          CspParser.CLOSE,
          CspParser.CLOSE_BRACE ->
          true;
      case CspParser.OPEN_BRACKET -> !word.equalsIgnoreCase("in");
      case CspParser.OPEN -> index > 0 && tokens.get(index - 1).getText().equalsIgnoreCase("csp");
      default -> next.getText().equalsIgnoreCase("in") && !word.equalsIgnoreCase("not");
    };
  }
}
