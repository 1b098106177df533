package dev.csp.processor.internal.editing;

import dev.csp.processor.internal.language.Excerpts;
import dev.csp.processor.internal.syntax.CspParser;
import dev.csp.processor.internal.syntax.CspParser.CspContext;
import dev.csp.processor.internal.syntax.CspParser.DataContext;
import dev.csp.processor.internal.syntax.CspParser.DeclaratorContext;
import dev.csp.processor.internal.syntax.CspParser.DomainContext;
import dev.csp.processor.internal.syntax.CspParser.VariablesContext;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** A name that a file declares. */
public final class Declaration {
  /** What is declared. */
  public enum Kind {
    CONSTANT,
    PARAMETER,
    TYPE,
    LABEL,
    CSP,
    VARIABLE,
    FORMAL,
    LOOP_VARIABLE
  }

  final Token token;
  private final ParserRuleContext own;
  private final ParserRuleContext rule;
  private final Kind kind;

  Declaration(TerminalNode name) {
    token = name.getSymbol();
    own = (ParserRuleContext) name.getParent();
    rule = own instanceof DeclaratorContext ? own.getParent() : own;
    kind =
        switch (rule.getRuleIndex()) {
          case CspParser.RULE_datum ->
              ((DataContext) rule.getParent()).PARAM() == null ? Kind.CONSTANT : Kind.PARAMETER;
          case CspParser.RULE_type -> Kind.TYPE;
          case CspParser.RULE_csp -> Kind.CSP;
          case CspParser.RULE_variables -> Kind.VARIABLE;
          case CspParser.RULE_formal -> Kind.FORMAL;
          case CspParser.RULE_generator -> Kind.LOOP_VARIABLE;
          default -> Kind.LABEL;
        };
  }

  public String name() {
    return token.getText();
  }

  public Kind kind() {
    return kind;
  }

  /** Where its name stands. */
  public Span place() {
    return Span.of(token);
  }

  /** All of its text. */
  public Span extent() {
    return Span.of(kind == Kind.VARIABLE ? own : rule);
  }

  /** Where its name may be used, unless another hides it. */
  Span scope() {
    return switch (kind) {
      case VARIABLE, FORMAL -> Span.of(enclosing(CspContext.class));
      case LOOP_VARIABLE -> Span.of(rule.getParent().getParent());
      default -> Span.EVERYTHING;
    };
  }

  /** The declaration on one line, cut off if it is long. */
  public String written() {
    return switch (kind) {
      case CONSTANT -> "const " + withoutSemicolon();
      case PARAMETER -> "param " + withoutSemicolon();
      case TYPE -> "type " + withoutSemicolon();
      case LABEL -> name() + " in " + Excerpts.of(enclosing(DomainContext.class));
      case CSP -> Excerpts.between(rule.getStart(), ((CspContext) rule).CLOSE().getSymbol());
      case VARIABLE ->
          "var " + Excerpts.of(own) + " : " + Excerpts.of(((VariablesContext) rule).domain());
      case FORMAL, LOOP_VARIABLE -> Excerpts.of(rule);
    };
  }

  private String withoutSemicolon() {
    return Excerpts.of(rule).replaceFirst(" ?;$", "");
  }

  private ParserRuleContext enclosing(Class<? extends ParserRuleContext> type) {
    ParserRuleContext outer = rule;
    while (!type.isInstance(outer)) {
      outer = outer.getParent();
    }
    return outer;
  }
}
