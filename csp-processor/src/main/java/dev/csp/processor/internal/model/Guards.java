package dev.csp.processor.internal.model;

import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import java.util.ArrayList;
import java.util.List;

/**
 * The conditions under which an expression divides by no zero. A truth value is always defined,
 * since each comparison has taken in the guards of its operands.
 */
public final class Guards {
  private static final Expr ZERO = Expr.Literal.of(0);

  private Guards() {}

  /** A test that is false wherever one of the items that it reads is undefined. */
  public static Expr guarded(Expr test, List<Item> read) {
    List<Item> conditions = of(read);
    conditions.add(new Item.Single(test));
    return Operations.of(Aggregation.ALL, conditions);
  }

  public static Expr comparison(Operator operator, Expr left, Expr right) {
    return guarded(
        Operations.of(operator, left, right),
        List.of(new Item.Single(left), new Item.Single(right)));
  }

  /** A number stands for "is not 0". */
  public static Expr asTruth(Expr value) {
    return value.type().isBoolean()
        ? guarded(value, List.of(new Item.Single(value)))
        : comparison(Operator.NOT_EQUAL, value, ZERO);
  }

  /** Data that is an error where it is undefined. */
  public static Expr checked(Expr data) {
    List<Item> conditions = of(List.of(new Item.Single(data)));
    return conditions.isEmpty()
        ? data
        : new Expr.Checked(Operations.of(Aggregation.ALL, conditions), data);
  }

  public static List<Item> checked(List<Item> data) {
    return Item.mapValues(data, Guards::checked);
  }

  /** The constraints under which the values of a list are defined. */
  public static List<Item> of(List<Item> items) {
    List<Item> conditions = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Item.Single single) {
        collect(single.value(), conditions);
      } else if (item instanceof Item.Loop loop) {
        List<Item> inner = of(loop.body());
        if (!inner.isEmpty()) {
          conditions.add(new Item.Loop(loop.variable(), loop.iteration(), loop.filter(), inner));
        }
      }
    }
    return conditions;
  }

  private static void collect(Expr expression, List<Item> conditions) {
    if (expression instanceof Expr.Element element && !element.isGuard()) {
      element.indices().forEach(index -> collect(index, conditions));
      conditions.add(new Item.Single(new Expr.Element(element.array(), element.indices(), true)));
    } else if (expression instanceof Expr.BuiltinCall count && !count.type().isBoolean()) {
      count.lists().forEach(list -> conditions.addAll(of(list)));
    } else if (expression instanceof Expr.Aggregate aggregate
        && !aggregate.aggregation().givesTruth()) {
      conditions.addAll(of(aggregate.items()));
    } else if (expression instanceof Expr.Operation operation
        && !operation.operator().givesTruth()) {
      operation.operands().forEach(operand -> collect(operand, conditions));
      Expr condition = condition(operation);
      if (!isTrue(condition)) {
        conditions.add(new Item.Single(condition));
      }
    }
  }

  private static Expr condition(Expr.Operation operation) {
    if (operation.operator() == Operator.DIVIDE || operation.operator() == Operator.MODULO) {
      return Operations.of(Operator.NOT_EQUAL, operation.right(), ZERO);
    }
    if (operation.operator() != Operator.POWER) {
      return Expr.Literal.of(true);
    }
    Expr base = Operations.of(Operator.NOT_EQUAL, operation.left(), ZERO);
    Expr exponent = Operations.of(Operator.AT_LEAST, operation.right(), ZERO);
    return isTrue(base) || isTrue(exponent)
        ? Expr.Literal.of(true)
        : Operations.of(Operator.OR, base, exponent);
  }

  private static boolean isTrue(Expr condition) {
    return condition.equals(Expr.Literal.of(true));
  }
}
