package dev.csp.processor.internal.language;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Spelling;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Guards;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.syntax.CspParser;
import dev.csp.processor.internal.syntax.CspParser.ConjunctionContext;
import dev.csp.processor.internal.syntax.CspParser.DisjunctionContext;
import dev.csp.processor.internal.syntax.CspParser.ExpressionContext;
import dev.csp.processor.internal.syntax.CspParser.ImplicationContext;
import dev.csp.processor.internal.syntax.CspParser.NegationContext;
import dev.csp.processor.internal.syntax.CspParser.PowerContext;
import dev.csp.processor.internal.syntax.CspParser.PrimaryContext;
import dev.csp.processor.internal.syntax.CspParser.ProductContext;
import dev.csp.processor.internal.syntax.CspParser.SignedContext;
import dev.csp.processor.internal.syntax.CspParser.SumContext;
import dev.csp.processor.internal.syntax.CspParser.TestContext;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Reads the operators of an expression, from the loosest to the tightest, in one scope. */
final class Expressions {
  /** Reading a number takes time in the square of its length. */
  private static final int MAX_DIGITS = 10_000;

  final Typing typing;
  final Scope scope;
  final Calls calls;
  final Lists lists;
  final Indices indices;

  Expressions(Typing typing, Scope scope, Calls calls) {
    this.typing = typing;
    this.scope = scope;
    this.calls = calls;
    lists = new Lists(this);
    indices = new Indices(this);
  }

  /** The same reader in a new scope inside this one. */
  Expressions nested() {
    return new Expressions(typing, scope.nested(), calls);
  }

  Expr truth(ExpressionContext rule) {
    return typing.truth(read(rule), rule);
  }

  Expr scalar(ExpressionContext rule) {
    return typing.scalar(read(rule), rule);
  }

  Meaning read(ExpressionContext rule) {
    return logical(
        rule.implication(), this::implication, sides -> Operations.balanced(Operator.EQUAL, sides));
  }

  private Meaning implication(ImplicationContext rule) {
    return logical(
        rule.disjunction(),
        this::disjunction,
        sides -> {
          for (int i = 0; i < sides.size() - 1; i++) {
            sides.set(i, typing.operation(Operator.NOT, rule, sides.get(i)));
          }
          return Operations.ofValues(Aggregation.ANY, sides);
        });
  }

  private Meaning disjunction(DisjunctionContext rule) {
    return logical(
        rule.conjunction(),
        this::conjunction,
        sides -> Operations.ofValues(Aggregation.ANY, sides));
  }

  private Meaning conjunction(ConjunctionContext rule) {
    return logical(
        rule.negation(), this::negation, sides -> Operations.ofValues(Aggregation.ALL, sides));
  }

  private <R extends ParserRuleContext> Meaning logical(
      List<R> parts, Function<R, Meaning> reader, Function<List<Expr>, Expr> join) {
    if (parts.size() == 1) {
      return reader.apply(parts.get(0));
    }
    List<Expr> sides = new ArrayList<>();
    for (R part : parts) {
      sides.add(typing.truth(reader.apply(part), part));
    }
    return new Meaning.Value(join.apply(sides));
  }

  private Meaning negation(NegationContext rule) {
    Meaning meaning = sum(rule.sum());
    List<TestContext> tests = rule.test();
    if (tests.size() > 1) {
      return new Meaning.Value(
          typing.error(tests.get(1), "comparisons do not chain; join them with 'and'"));
    }
    if (tests.size() == 1) {
      meaning = new Meaning.Value(test(typing.scalar(meaning, rule.sum()), tests.get(0)));
    }
    int negations = rule.NOT().size();
    if (negations == 0) {
      return meaning;
    }
    Expr negated = typing.operation(Operator.NOT, rule, typing.truth(meaning, rule));
    return new Meaning.Value(
        negations % 2 == 1 ? negated : typing.operation(Operator.NOT, rule, negated));
  }

  private Expr test(Expr left, TestContext rule) {
    if (rule.comparator == null) {
      return lists.membership(left, rule);
    }
    Expr right = typing.scalar(sum(rule.sum()), rule.sum());
    typing.requireComparable(left.type(), right.type(), rule.comparator);
    Operator operator =
        switch (rule.comparator.getType()) {
          case CspParser.EQUAL -> Operator.EQUAL;
          case CspParser.NOT_EQUAL -> Operator.NOT_EQUAL;
          case CspParser.LESS -> Operator.LESS;
          case CspParser.AT_MOST -> Operator.AT_MOST;
          case CspParser.GREATER -> Operator.GREATER;
          default -> Operator.AT_LEAST;
        };
    if (operator != Operator.EQUAL && operator != Operator.NOT_EQUAL) {
      typing.noteOrder(left.type());
    }
    return Guards.comparison(operator, left, right);
  }

  Meaning sum(SumContext rule) {
    List<ProductContext> parts = rule.product();
    if (parts.size() == 1) {
      return product(parts.get(0));
    }
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Expr term = typing.number(product(parts.get(i)), parts.get(i));
      boolean subtracted = i > 0 && rule.signs.get(i - 1).getType() == CspParser.MINUS;
      terms.add(subtracted ? typing.operation(Operator.NEGATE, rule, term) : term);
    }
    return new Meaning.Value(Operations.ofValues(Aggregation.SUM, terms));
  }

  private Meaning product(ProductContext rule) {
    List<PowerContext> parts = rule.power();
    if (parts.size() == 1) {
      return power(parts.get(0));
    }
    List<Expr> factors = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Expr next = typing.number(power(parts.get(i)), parts.get(i));
      int type = i == 0 ? CspParser.TIMES : rule.operators.get(i - 1).getType();
      if (type != CspParser.TIMES) {
        Operator operator =
            type == CspParser.DIV || type == CspParser.SLASH ? Operator.DIVIDE : Operator.MODULO;
        next =
            typing.operation(operator, rule, Operations.balanced(Operator.MULTIPLY, factors), next);
        factors.clear();
      }
      factors.add(next);
    }
    return new Meaning.Value(Operations.balanced(Operator.MULTIPLY, factors));
  }

  /** A sign applies to all that follows it: {@code -a ^ -b ^ c} is {@code -(a ^ -(b ^ c))}. */
  private Meaning power(PowerContext rule) {
    List<SignedContext> parts = rule.signed();
    if (parts.size() == 1 && parts.get(0).getChildCount() == 1) {
      return primary(parts.get(0).primary());
    }
    Expr result = null;
    for (int i = parts.size() - 1; i >= 0; i--) {
      SignedContext part = parts.get(i);
      Expr base = typing.number(primary(part.primary()), part.primary());
      result = result == null ? base : typing.operation(Operator.POWER, part, base, result);
      result =
          part.MINUS().size() % 2 == 1 ? typing.operation(Operator.NEGATE, part, result) : result;
    }
    return new Meaning.Value(requireNonNull(result));
  }

  private Meaning primary(PrimaryContext rule) {
    Token first = rule.getStart();
    if (rule.conditional() != null) {
      return new Meaning.Value(new Conditions(this).conditional(rule.conditional()));
    }
    if (rule.statements() != null) {
      return new Meaning.Value(new Conditions(this).quantified(rule));
    }
    if (first.getType() == CspParser.NUMBER) {
      return new Meaning.Value(
          first.getText().length() > MAX_DIGITS
              ? typing.error(first, "a number may have at most " + MAX_DIGITS + " digits")
              : new Expr.Literal(new BigInteger(first.getText()), Type.INTEGER));
    }
    if (first.getType() == CspParser.OPEN) {
      return read(rule.expression());
    }
    if (first.getType() == CspParser.OPEN_BRACKET) {
      return lists.list(rule);
    }
    if (rule.arguments() != null) {
      return new Meaning.Value(calls.read(first, rule.arguments().expression(), this));
    }
    return calls.subscripted(first, find(first), rule.subscript(), this);
  }

  /** What a name stands for; an unknown one is reported. */
  Meaning find(Token name) {
    String text = name.getText();
    Meaning meaning = scope.find(name);
    if (meaning != null) {
      return meaning;
    }
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return new Meaning.Value(Expr.Literal.of(text.equalsIgnoreCase("true")));
    }
    if (text.equalsIgnoreCase("boolean")) {
      return new Meaning.Named(IntegerSet.allOf(Type.BOOLEAN));
    }
    List<String> candidates = scope.visibleNames();
    candidates.addAll(List.of("true", "false", "boolean"));
    String advice =
        text.equals("int") || text.equals("integer")
            ? "; give the values, as in {0..100}"
            : Spelling.suggestion(text, candidates);
    typing.error(name, "unknown name '" + text + "'" + advice);
    return new Meaning.Unknown();
  }
}
