package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.arithmetic.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Builds the expressions and items that control flow stands for, in their simplest form. */
final class Formulas {
  static final Expr TRUE = Expr.Literal.of(true);
  static final Expr FALSE = Expr.Literal.of(false);
  static final Expr ZERO = Expr.Literal.of(0);

  private static final Map<Operator, Operator> OPPOSITES =
      Map.of(
          Operator.EQUAL,
          Operator.NOT_EQUAL,
          Operator.NOT_EQUAL,
          Operator.EQUAL,
          Operator.LESS,
          Operator.AT_LEAST,
          Operator.AT_LEAST,
          Operator.LESS,
          Operator.GREATER,
          Operator.AT_MOST,
          Operator.AT_MOST,
          Operator.GREATER);

  private Formulas() {}

  static Expr not(Expr truth) {
    if (truth instanceof Expr.Choice choice) {
      return choice(choice.condition(), not(choice.ifTrue()), not(choice.ifFalse()));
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
        ? choice(left, right, FALSE)
        : right.equals(TRUE) ? left : Operations.of(Operator.AND, left, right);
  }

  static Expr or(Expr left, Expr right) {
    return left.isData()
        ? choice(left, TRUE, right)
        : right.equals(FALSE) ? left : Operations.of(Operator.OR, left, right);
  }

  static Expr plus(Expr left, Expr right) {
    return left.equals(ZERO)
        ? right
        : right.equals(ZERO) ? left : Operations.of(Operator.ADD, left, right);
  }

  static Expr minusOne(Expr number) {
    return Operations.of(Operator.SUBTRACT, number, Expr.Literal.of(1));
  }

  /** {@code condition ? ifTrue : ifFalse}. */
  static Expr choice(Expr condition, Expr ifTrue, Expr ifFalse) {
    if (condition instanceof Expr.Literal || ifTrue.equals(ifFalse)) {
      return condition.equals(TRUE) ? ifTrue : ifFalse;
    }
    if (ifTrue instanceof Expr.Operation sum
        && sum.operator() == Operator.ADD
        && sum.left().equals(ifFalse)) {
      return plus(ifFalse, choice(condition, sum.right(), ZERO));
    }
    if (condition.isData()) {
      return new Expr.Choice(condition, ifTrue, ifFalse);
    }
    if (ifTrue.type().isBoolean()) {
      return and(or(not(condition), ifTrue), or(condition, ifFalse));
    }
    return Operations.of(Operator.ADD, times(condition, ifTrue), times(not(condition), ifFalse));
  }

  /** The constraints that hold if a condition implies these. */
  static List<Item> under(Expr condition, List<Item> constraints) {
    if (constraints.isEmpty() || condition instanceof Expr.Literal) {
      return condition.equals(TRUE) ? constraints : List.of();
    }
    if (condition.isData()) {
      return List.of(new Item.When(condition, constraints));
    }
    return eachConstraint(constraints, constraint -> require(or(not(condition), constraint)));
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

  /** The same loops and conditions, with each value in them replaced. */
  static List<Item> eachConstraint(List<Item> items, Function<Expr, List<Item>> replacement) {
    List<Item> replaced = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Item.Single single) {
        replaced.addAll(replacement.apply(single.value()));
      } else if (item instanceof Item.When when) {
        replaced.addAll(under(when.condition(), eachConstraint(when.body(), replacement)));
      } else if (item instanceof Item.Loop loop) {
        List<Item> body = eachConstraint(loop.body(), replacement);
        replaced.addAll(
            body.isEmpty()
                ? List.of()
                : List.of(new Item.Loop(loop.variable(), loop.iteration(), loop.filter(), body)));
      }
    }
    return replaced;
  }

  static Item loop(Symbol variable, Expr first, Expr last, List<Item> body) {
    return new Item.Loop(variable, new Iteration.Span(first, last), TRUE, body);
  }

  static List<Item> concat(List<Item> first, List<Item> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static Expr times(Expr truth, Expr number) {
    return number.equals(ZERO) ? ZERO : Operations.of(Operator.MULTIPLY, truth, number);
  }
}
