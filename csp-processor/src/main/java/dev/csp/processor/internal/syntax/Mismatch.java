package dev.csp.processor.internal.syntax;

import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** The first token that does not fit. */
final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1;
  final int index;
  final transient IntervalSet expected;

  private Mismatch(int index, IntervalSet expected) {
    super(null, null, false, false);
    this.index = index;
    this.expected = expected;
  }

  /** Parses some tokens, or throws at the first that does not fit. */
  static <T> T parseOrThrow(List<Token> tokens, Function<CspParser, T> rule) {
    return rule.apply(parserOf(tokens));
  }

  /** The index of the first token that does not fit, or the largest int. It builds no tree. */
  static int reach(List<Token> tokens, Function<CspParser, ?> rule) {
    CspParser parser = parserOf(tokens);
    parser.setBuildParseTree(false);
    try {
      var unused = rule.apply(parser);
      return Integer.MAX_VALUE;
    } catch (Mismatch mismatch) {
      return mismatch.index;
    }
  }

  private static CspParser parserOf(List<Token> tokens) {
    CspParser parser = new CspParser(new CommonTokenStream(new ListTokenSource(tokens)));
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.setErrorHandler(new StopAtFirstError());
    return parser;
  }

  /** Remembers the first choice made at each token, where everything that may follow is known. */
  private static final class StopAtFirstError extends DefaultErrorStrategy {
    private int choiceIndex = -1;
    private int choiceState;
    private @Nullable ParserRuleContext choiceContext;

    @Override
    public void sync(Parser parser) {
      if (parser.getInputStream().index() != choiceIndex) {
        choiceIndex = parser.getInputStream().index();
        choiceState = parser.getState();
        choiceContext = parser.getContext();
      }
    }

    @Override
    public Token recoverInline(Parser parser) {
      throw mismatch(parser);
    }

    @Override
    public void reportError(Parser parser, RecognitionException exception) {
      throw mismatch(parser);
    }

    private Mismatch mismatch(Parser parser) {
      sync(parser);
      return new Mismatch(
          choiceIndex, parser.getATN().getExpectedTokens(choiceState, choiceContext));
    }
  }
}
