package dev.csp.processor.internal.editing;

import dev.csp.processor.internal.editing.Declaration.Kind;
import dev.csp.processor.internal.language.Bindings;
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

/** Reads a declaration off the tree around its name. */
final class DeclaringNode {
  private final Token token;
  private final ParserRuleContext own;
  private final ParserRuleContext rule;
  private final Kind kind;

  DeclaringNode(TerminalNode name) {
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

  Declaration read(Bindings bindings) {
    return new Declaration(
        token.getText(),
        kind,
        written(),
        Span.of(token),
        Span.of(kind == Kind.VARIABLE ? own : rule),
        scope(),
        bindings.typeOf(token),
        bindings.membersOf(token));
  }

  private Span scope() {
    return switch (kind) {
      case VARIABLE, FORMAL -> Span.of(enclosing(CspContext.class));
      case LOOP_VARIABLE -> Span.of(rule.getParent().getParent());
      default -> Span.EVERYTHING;
    };
  }

  private String written() {
    return switch (kind) {
      case CONSTANT -> "const " + withoutSemicolon();
      case PARAMETER -> "param " + withoutSemicolon();
      case TYPE -> "type " + withoutSemicolon();
      case LABEL -> token.getText() + " in " + Excerpts.of(enclosing(DomainContext.class));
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
