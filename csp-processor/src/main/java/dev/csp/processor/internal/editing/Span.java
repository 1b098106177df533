package dev.csp.processor.internal.editing;

import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.syntax.Parsing;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** A piece of a source. Its end is the place after its last character. */
public record Span(Position start, Position end) {
  static final Span EVERYTHING = new Span(Position.NONE, new Position(Integer.MAX_VALUE, 1));

  static Span of(Token token) {
    return new Span(Parsing.start(token), Parsing.after(token));
  }

  static Span of(ParserRuleContext rule) {
    return new Span(Parsing.start(rule.getStart()), Parsing.after(rule.getStop()));
  }

  /** A cursor at either end counts as inside. */
  public boolean touches(Position cursor) {
    return start.compareTo(cursor) <= 0 && cursor.compareTo(end) <= 0;
  }
}
