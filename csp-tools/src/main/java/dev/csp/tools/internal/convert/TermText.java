package dev.csp.tools.internal.convert;

import static java.util.stream.Collectors.joining;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * Writes terms in the .csp language or in CSP-DL, which has functions in place of logical
 * operators.
 */
final class TermText {
  private static final int LOGICAL = 0;
  private static final int COMPARISON = 1;
  private static final int SUM = 2;
  private static final int PRODUCT = 3;
  private static final int POWER = 4;
  private static final int ATOM = 5;

  private record Text(String text, int precedence) {}

  private final IntFunction<String> names;
  private final boolean isDl;

  TermText(IntFunction<String> names, boolean isDl) {
    this.names = names;
    this.isDl = isDl;
  }

  String of(Term term) {
    return text(term).text;
  }

  /** The ranges of a domain, without brackets. */
  static String ranges(Domain domain) {
    return domain.isEmpty() ? "1..0" : domain.toString().replaceAll("[{}]", "");
  }

  private Text text(Term term) {
    if (term instanceof Term.Variable variable) {
      return new Text(names.apply(variable.index()), ATOM);
    }
    if (term.isConstant()) {
      BigInteger value = Evaluation.exact(term);
      return new Text(value.toString(), value.signum() < 0 ? SUM : ATOM);
    }
    if (term instanceof Term.Membership in) {
      return isDl
          ? text(asComparisons(in))
          : new Text(operand(in.element(), SUM) + " in {" + ranges(in.set()) + "}", COMPARISON);
    }
    if (term instanceof Term.Aggregate aggregate) {
      return aggregate(aggregate.aggregation(), term.operands());
    }
    Shape shape = ((Term.Application) term).shape();
    return shape instanceof Global global
        ? text(global.decompose(term.operands()))
        : operation((Operator) shape, term.operands());
  }

  private Text aggregate(Aggregation aggregation, List<Term> operands) {
    return switch (aggregation) {
      case ALL -> isDl ? call("all", operands) : chain(" and ", operands);
      case ANY -> isDl ? call("any", operands) : chain(" or ", operands);
      case MIN -> call(isDl ? "minimum" : "min", operands);
      case MAX -> call(isDl ? "maximum" : "max", operands);
      case SUM -> call("sum", operands);
      default -> call("alldiff", operands);
    };
  }

  private Text operation(Operator operator, List<Term> operands) {
    Term first = operands.get(0);
    return switch (operator) {
      case NEGATE -> new Text("-" + operand(first, ATOM), SUM);
      case SQUARE -> new Text(operand(first, ATOM) + " ^ 2", POWER);
      case POWER -> new Text(operand(first, ATOM) + " ^ " + operand(operands.get(1), ATOM), POWER);
      case NOT -> text(first.equalTo(Term.constant(0)));
      case ABS, MIN, MAX -> call(operator.name().toLowerCase(Locale.ROOT), operands);
      case AND -> aggregate(Aggregation.ALL, operands);
      case OR -> aggregate(Aggregation.ANY, operands);
      case ADD -> infix("+", SUM, operands);
      case SUBTRACT -> infix("-", SUM, operands);
      case MULTIPLY -> infix("*", PRODUCT, operands);
      case DIVIDE -> infix("div", PRODUCT, operands);
      case MODULO -> infix("mod", PRODUCT, operands);
      case EQUAL -> infix("=", COMPARISON, operands);
      case NOT_EQUAL -> infix(isDl ? "<>" : "!=", COMPARISON, operands);
      case LESS -> infix("<", COMPARISON, operands);
      case AT_MOST -> infix("<=", COMPARISON, operands);
      case GREATER -> infix(">", COMPARISON, operands);
      case AT_LEAST -> infix(">=", COMPARISON, operands);
    };
  }

  private Text infix(String symbol, int precedence, List<Term> operands) {
    return new Text(
        operand(operands.get(0), Math.max(precedence, SUM))
            + " "
            + symbol
            + " "
            + operand(operands.get(1), precedence + 1),
        precedence);
  }

  private Text chain(String word, List<Term> operands) {
    return new Text(
        operands.stream().map(operand -> operand(operand, COMPARISON)).collect(joining(word)),
        LOGICAL);
  }

  private Text call(String function, List<Term> operands) {
    boolean takesConstraints = function.equals("all") || function.equals("any");
    return new Text(
        operands.stream()
            .map(operand -> operand(operand, takesConstraints ? LOGICAL : SUM))
            .collect(joining(", ", function + "(", ")")),
        ATOM);
  }

  private String operand(Term term, int needed) {
    Text text = text(term);
    if (text.precedence >= needed) {
      return text.text;
    }
    return (isDl && text.precedence == COMPARISON ? "all(" : "(") + text.text + ")";
  }

  private static Term asComparisons(Term.Membership in) {
    long[] ends = in.set().ends();
    Terms ranges = new Terms();
    for (int i = 0; i < ends.length; i += 2) {
      ranges.add(
          Terms.of(
                  in.element().atLeast(Term.constant(ends[i])),
                  in.element().atMost(Term.constant(ends[i + 1])))
              .all());
    }
    return ranges.any();
  }
}
