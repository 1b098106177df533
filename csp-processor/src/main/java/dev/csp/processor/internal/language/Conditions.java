package dev.csp.processor.internal.language;

import dev.csp.internal.model.Aggregation;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Guards;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.syntax.CspParser.BranchContext;
import dev.csp.processor.internal.syntax.CspParser.ConditionalContext;
import dev.csp.processor.internal.syntax.CspParser.PrimaryContext;
import java.util.List;

/** Reads {@code if}, and the quantifiers that stand in an expression. */
final class Conditions {
  private final Expressions expressions;
  private final Typing typing;

  Conditions(Expressions expressions) {
    this.expressions = expressions;
    this.typing = expressions.typing;
  }

  Expr conditional(ConditionalContext rule) {
    Expr condition = expressions.truth(rule.expression());
    Expr ifTrue = branch(rule.branch(0));
    if (rule.ELSE() == null) {
      return (ifTrue.type().isBoolean() || ifTrue.type().equals(Type.UNKNOWN))
          ? Operations.eitherTruth(condition, Guards.asTruth(ifTrue), Expr.Literal.of(true))
          : typing.error(rule, "an 'if' that gives a value needs an 'else'");
    }
    Expr ifFalse =
        rule.sum() == null
            ? branch(rule.branch(1))
            : typing.scalar(expressions.sum(rule.sum()), rule.sum());
    if (!typing.requireComparable(ifTrue.type(), ifFalse.type(), rule.ELSE().getSymbol())) {
      return Typing.INVALID;
    }
    if (ifTrue.type().isBoolean() && ifFalse.type().isBoolean()) {
      return Operations.eitherTruth(condition, Guards.asTruth(ifTrue), Guards.asTruth(ifFalse));
    }
    if (ifTrue.type().equals(Type.INTEGER)
        && rule.sum() == null
        && isBareComparison(rule.branch(1))) {
      typing.warn(
          rule.branch(1),
          "all of this comparison is the branch after 'else'; to compare the value of the 'if', put that in parentheses");
    }
    return new Expr.Choice(condition, ifTrue, ifFalse);
  }

  /** {@code exists (...: ...)} or {@code forall (...: ...)}. */
  Expr quantified(PrimaryContext rule) {
    List<Item> cases =
        expressions.lists.loops(
            rule.generators(),
            inner -> List.of(new Item.Single(new Statements(inner).allOf(rule.statements()))));
    return Operations.of(rule.EXISTS() == null ? Aggregation.ALL : Aggregation.ANY, cases);
  }

  private Expr branch(BranchContext rule) {
    return rule.blocks() == null
        ? expressions.scalar(rule.expression())
        : new Statements(expressions).anyOf(rule.blocks());
  }

  private static boolean isBareComparison(BranchContext rule) {
    return rule.expression() != null
        && !rule.expression()
            .implication(0)
            .disjunction(0)
            .conjunction(0)
            .negation(0)
            .test()
            .isEmpty();
  }
}
