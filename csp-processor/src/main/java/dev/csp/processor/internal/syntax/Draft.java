package dev.csp.processor.internal.syntax;

import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/**
 * The tree of a file that somebody is still typing. Where a construct is cut short, tokens without
 * width complete it. Any other token that does not fit is skipped.
 *
 * @param tokens those of the tree
 * @param mended the tokens on both sides of each gap, and those that were skipped
 */
public record Draft(
    CspParser.FileContext tree, List<Token> tokens, List<Token> mended, List<Token> skipped) {
  /** Each repair parses the file again, so after this many the rest of the file is skipped. */
  private static final int MAX_REPAIRS = 40;

  /** Enough to complete {@code forall (} or a few open brackets. */
  private static final int MAX_INSERTED = 16;

  /** What completes a construct soonest comes first. */
  private static final int[] COMPLETIONS = {
    CspParser.CLOSE,
    CspParser.CLOSE_BRACKET,
    CspParser.CLOSE_BRACE,
    CspParser.END,
    CspParser.SEMICOLON,
    CspParser.NUMBER,
    CspParser.COLON,
    CspParser.THEN,
    CspParser.ELSE,
    CspParser.IN,
    CspParser.BEGIN,
    CspParser.NAME,
    CspParser.OPEN,
    CspParser.OPEN_BRACE
  };

  /** Null if the text is beyond repair. */
  public static @Nullable Draft of(Source source) {
    List<Token> tokens =
        Parsing.tokensOf(source.text(), all -> Keywords.mark(all, Set.of(), 0), new Diagnostics());
    List<Token> mended = new ArrayList<>();
    List<Token> skipped = new ArrayList<>();
    for (int repairs = 0; tokens != null; repairs++) {
      try {
        return new Draft(Mismatch.parseOrThrow(tokens, CspParser::file), tokens, mended, skipped);
      } catch (Mismatch mismatch) {
        int gap = mismatch.index;
        while (gap > 0 && isInserted(tokens.get(gap - 1))) {
          gap--;
        }
        Token offending = tokens.get(mismatch.index);
        Token before = tokens.get(Math.max(gap - 1, 0));
        mended.addAll(List.of(before, offending));
        int type =
            mismatch.index - gap < MAX_INSERTED ? completion(mismatch, before, offending) : 0;
        boolean isAtEnd = offending.getType() == Token.EOF;
        if (type != 0 && (isAtEnd || repairs < MAX_REPAIRS)) {
          tokens.add(mismatch.index, inserted(type, offending));
        } else if (isAtEnd) {
          return null;
        } else if (repairs >= MAX_REPAIRS) {
          skip(tokens.subList(gap, tokens.size() - 1), skipped);
        } else if (gap > 0 && closesTooEarly(before, mismatch)) {
          skip(tokens.subList(gap - 1, mismatch.index), skipped);
        } else {
          skip(tokens.subList(gap, mismatch.index + 1), skipped);
        }
      }
    }
    return null;
  }

  private static void skip(List<Token> part, List<Token> skipped) {
    part.stream().filter(token -> !isInserted(token)).forEach(skipped::add);
    part.clear();
  }

  /** Whether it ends a section or a CSP, though constraints may follow. */
  private static boolean closesTooEarly(Token token, Mismatch next) {
    return (token.getType() == CspParser.CLOSE_BRACE || token.getType() == CspParser.END)
        && !next.expected.contains(CspParser.NAME);
  }

  /** The leaf of one of the tokens. */
  public TerminalNode leafOf(Token token) {
    ParseTree node = tree;
    while (!(node instanceof TerminalNode)) {
      int low = 0;
      int high = node.getChildCount() - 1;
      while (low < high) {
        int middle = (low + high + 1) / 2;
        if (node.getChild(middle).getSourceInterval().a <= token.getTokenIndex()) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      node = node.getChild(low);
    }
    return (TerminalNode) node;
  }

  /** Whether a token stands for something that is not in the text. */
  public static boolean isInserted(Token token) {
    return token.getStopIndex() < token.getStartIndex();
  }

  /** The type of the token to insert, or 0. Only the end of a section closes a block. */
  private static int completion(Mismatch mismatch, Token before, Token offending) {
    int found = offending.getType();
    boolean endsSection = found == Token.EOF || Keywords.startsSection(found);
    boolean endsPart =
        Parsing.nesting(offending) < 0
            || found == CspParser.SEMICOLON
            || found == CspParser.COLON
            || found == CspParser.COMMA
            || found == CspParser.BAR;
    if (!endsSection && !endsPart && offending.getLine() == before.getLine()) {
      return 0;
    }
    return IntStream.of(COMPLETIONS)
        .filter(mismatch.expected::contains)
        .filter(type -> type != CspParser.END || found == Token.EOF || found <= CspParser.CSP)
        .filter(
            type ->
                type != CspParser.CLOSE_BRACE
                    || endsSection
                    || !mismatch.expected.contains(CspParser.SEMICOLON))
        .filter(
            type ->
                type != CspParser.CLOSE
                    || endsSection
                    || endsPart
                    || !mismatch.expected.contains(CspParser.SEMICOLON))
        .findFirst()
        .orElse(0);
  }

  private static Token inserted(int type, Token next) {
    CommonToken token = new CommonToken(next);
    token.setType(type);
    token.setText(type == CspParser.NUMBER ? "1" : "");
    token.setStopIndex(next.getStartIndex() - 1);
    return token;
  }
}
