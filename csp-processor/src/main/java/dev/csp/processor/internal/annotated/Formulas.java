package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Operations;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds the expressions and items that Java's logic stands for. */
final class Formulas {
  static final Expr TRUE = Expr.Literal.of(true);
  static final Expr FALSE = Expr.Literal.of(false);

  private static final Map<Operator, Operator> OPPOSITES =
      Map.of(
          Operator.EQUAL, Operator.NOT_EQUAL,
          Operator.NOT_EQUAL, Operator.EQUAL,
          Operator.LESS, Operator.AT_LEAST,
          Operator.AT_LEAST, Operator.LESS,
          Operator.GREATER, Operator.AT_MOST,
          Operator.AT_MOST, Operator.GREATER);

  private Formulas() {}

  static Expr not(Expr truth) {
    if (truth instanceof Expr.Choice choice) {
      return new Expr.Choice(choice.condition(), not(choice.ifTrue()), not(choice.ifFalse()));
    }
    if (!(truth instanceof Expr.Operation operation)) {
      return Operations.of(Operator.NOT, truth);
    }
    return switch (operation.operator()) {
      case NOT -> operation.left();
      case AND -> or(not(operation.left()), not(operation.right()));
      case OR -> and(not(operation.left()), not(operation.right()));
      default ->
          Operations.of(
              requireNonNull(OPPOSITES.get(operation.operator())),
              operation.left(),
              operation.right());
    };
  }

  /** As in Java, the right side is not built where data on the left decide. */
  static Expr and(Expr left, Expr right) {
    return left.isData()
        ? new Expr.Choice(left, right, FALSE)
        : Operations.of(Operator.AND, left, right);
  }

  static Expr or(Expr left, Expr right) {
    return left.isData()
        ? new Expr.Choice(left, TRUE, right)
        : Operations.of(Operator.OR, left, right);
  }

  static Expr minusOne(Expr number) {
    return Operations.of(Operator.SUBTRACT, number, Expr.Literal.of(1));
  }

  /** A truth as constraints, with the parts that data decide turned into control flow. */
  static List<Item> require(Expr truth) {
    if (truth instanceof Expr.Choice choice) {
      return concat(
          under(choice.condition(), require(choice.ifTrue())),
          under(not(choice.condition()), require(choice.ifFalse())));
    }
    if (truth instanceof Expr.Operation both && both.operator() == Operator.AND) {
      return concat(require(both.left()), require(both.right()));
    }
    return truth.equals(TRUE) ? List.of() : List.of(new Item.Single(truth));
  }

  private static List<Item> under(Expr condition, List<Item> constraints) {
    return constraints.isEmpty() ? constraints : List.of(new Item.When(condition, constraints));
  }

  static List<Item> concat(List<Item> first, List<Item> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
