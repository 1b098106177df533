package dev.csp.processor.internal.syntax;

import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Parses a file. After an error it mends the tokens and parses again, so that each message is about
 * a mistake of its own and not about the parser's recovery from an earlier one.
 */
public final class Parsing<T> {
  /** Every later stage recurses once for each level, and must not run out of stack. */
  public static final int MAX_NESTING = 200;

  /** After so many syntax errors, the parser's recovery makes up the rest. */
  private static final int MAX_ERRORS = 10;

  /** The tokens that are most often left out, in the order in which they are tried. */
  private static final int[] OFTEN_MISSING = {
    CspParser.SEMICOLON,
    CspParser.CLOSE,
    CspParser.CLOSE_BRACKET,
    CspParser.CLOSE_BRACE,
    CspParser.COLON,
    CspParser.COMMA,
    CspParser.BEGIN,
    CspParser.END
  };

  private final Diagnostics diagnostics;
  private final Function<CspParser, T> rule;
  private List<Token> tokens;

  private Parsing(List<Token> tokens, Function<CspParser, T> rule, Diagnostics diagnostics) {
    this.rule = rule;
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  /** The parse tree, or null if an error was reported that left none worth checking. */
  public static CspParser.@Nullable FileContext parse(Source source, Diagnostics diagnostics) {
    return parse(
        source.text(), tokens -> Keywords.mark(tokens, Set.of(), 0), CspParser::file, diagnostics);
  }

  /** The same for CSP-DL. */
  public static CspParser.@Nullable DlFileContext parseDl(Source source, Diagnostics diagnostics) {
    return parse(source.text(), Keywords::markDl, CspParser::dlFile, diagnostics);
  }

  /** The same for text that is not a whole file, and that uses names declared elsewhere. */
  public static <T> @Nullable T parseFragment(
      String text, Set<String> names, Function<CspParser, T> rule, Diagnostics diagnostics) {
    return parse(text, tokens -> Keywords.mark(tokens, names, 1), rule, diagnostics);
  }

  private static <T> @Nullable T parse(
      String text,
      Consumer<List<Token>> marking,
      Function<CspParser, T> rule,
      Diagnostics diagnostics) {
    List<Token> tokens = tokensOf(text, marking, diagnostics);
    return tokens == null ? null : new Parsing<>(tokens, rule, diagnostics).parse();
  }

  /** The tokens with their keywords marked, or null if they are nested too deep. */
  static @Nullable List<Token> tokensOf(
      String text, Consumer<List<Token>> marking, Diagnostics diagnostics) {
    CspLexer lexer = new CspLexer(CharStreams.fromString(text));
    List<Token> tokens = new ArrayList<>();
    int depth = 0;
    Token token;
    do {
      token = lexer.nextToken();
      if (token.getType() == CspParser.NAME) {
        // A token would cut its text out of the file again at each of the many looks at it.
        ((CommonToken) token).setText(token.getText());
      }
      tokens.add(token);
      depth += nesting(token);
      // The braces of the constraint section are not nesting.
      if (depth > MAX_NESTING + 1) {
        diagnostics.error(start(token), tooDeep());
        return null;
      }
    } while (token.getType() != Token.EOF);
    marking.accept(tokens);
    Token tooDeep = tooDeepConditional(tokens);
    if (tooDeep != null) {
      diagnostics.error(start(tooDeep), tooDeep());
      return null;
    }
    return tokens;
  }

  /**
   * Each {@code if} is nested in those before it, up to the end of their statement or their
   * brackets.
   */
  private static @Nullable Token tooDeepConditional(List<Token> tokens) {
    Deque<Integer> outer = new ArrayDeque<>(List.of(0));
    int count = 0;
    for (Token token : tokens) {
      int type = token.getType();
      if (nesting(token) > 0) {
        outer.push(count);
      } else if (nesting(token) < 0 && outer.size() > 1) {
        count = outer.pop();
      } else if (type == CspParser.SEMICOLON || type == CspParser.COMMA) {
        count = outer.element();
      } else if ((type == CspParser.IF || type == CspParser.OPERAND_IF) && ++count > MAX_NESTING) {
        return token;
      }
    }
    return null;
  }

  public static String tooDeep() {
    return "this is nested deeper than the limit of " + MAX_NESTING;
  }

  public static Position start(Token token) {
    return new Position(token.getLine(), token.getCharPositionInLine() + 1);
  }

  public static Position after(Token token) {
    return new Position(
        token.getLine(),
        token.getCharPositionInLine() + token.getStopIndex() - token.getStartIndex() + 2);
  }

  /** 1 for an opening bracket of any kind, -1 for a closing one, else 0. */
  static int nesting(Token token) {
    return switch (token.getType()) {
      case CspParser.OPEN, CspParser.OPEN_BRACKET, CspParser.OPEN_BRACE -> 1;
      case CspParser.CLOSE, CspParser.CLOSE_BRACKET, CspParser.CLOSE_BRACE -> -1;
      default -> 0;
    };
  }

  private @Nullable T parse() {
    boolean isWhole = true;
    for (int errors = 0; errors < MAX_ERRORS; errors++) {
      try {
        T tree = Mismatch.parseOrThrow(tokens, rule);
        return isWhole ? tree : null;
      } catch (Mismatch mismatch) {
        if (!insertMissing(mismatch)) {
          isWhole = false;
          diagnostics.add(SyntaxMessages.unexpected(tokens, mismatch.index, mismatch.expected));
          if (!dropStatement(mismatch.index)) {
            break;
          }
        }
      }
    }
    return null;
  }

  /** Inserts a token before the offending one, if the parser then gets past the next statement. */
  private boolean insertMissing(Mismatch mismatch) {
    if (mismatch.index == 0) {
      return false;
    }
    Token before = tokens.get(mismatch.index - 1);
    Token offending = tokens.get(mismatch.index);
    int goal = mismatch.index + 1;
    while (goal < tokens.size() && tokens.get(goal - 1).getType() != CspParser.SEMICOLON) {
      goal++;
    }
    for (int type : OFTEN_MISSING) {
      boolean plausible =
          type != CspParser.SEMICOLON
              || offending.getLine() > before.getLine()
              || Keywords.startsSection(offending.getType());
      CommonToken missing = new CommonToken(before);
      missing.setType(type);
      List<Token> mended = new ArrayList<>(tokens);
      mended.add(mismatch.index, missing);
      if (plausible && mismatch.expected.contains(type) && Mismatch.reach(mended, rule) > goal) {
        diagnostics.add(SyntaxMessages.missing(type, before));
        tokens = mended;
        return true;
      }
    }
    return false;
  }

  /** Takes out the simple statement around a token, and says whether there is one. */
  private boolean dropStatement(int index) {
    int from = index;
    while (from > 0 && isInsideStatement(tokens.get(from - 1))) {
      from--;
    }
    int to = index;
    while (isInsideStatement(tokens.get(to))) {
      to++;
    }
    int before = from == 0 ? Token.EOF : tokens.get(from - 1).getType();
    if ((before != CspParser.SEMICOLON && before != CspParser.OPEN_BRACE)
        || tokens.get(to).getType() != CspParser.SEMICOLON) {
      return false;
    }
    tokens.subList(from, to + 1).clear();
    return true;
  }

  private static boolean isInsideStatement(Token token) {
    return switch (token.getType()) {
      case Token.EOF,
          CspParser.SEMICOLON,
          CspParser.OPEN_BRACE,
          CspParser.CLOSE_BRACE,
          CspParser.FORALL ->
          false;
      default -> !Keywords.startsSection(token.getType());
    };
  }
}
