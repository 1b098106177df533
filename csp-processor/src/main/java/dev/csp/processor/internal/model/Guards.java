package dev.csp.processor.internal.model;

import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Operator;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The conditions under which an expression is defined: it divides by no zero, and leaves no array
 * and no enumeration. A truth value is always defined, since each comparison has taken in the
 * guards of its operands.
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
        : new Expr.Checked(Operations.of(Aggregation.ALL, conditions), data, faultOf(data));
  }

  private static String faultOf(Expr data) {
    Set<String> faults = new LinkedHashSet<>();
    new Rewriter() {
      @Override
      public Expr expression(Expr part) {
        if (part instanceof Expr.Operation operation && !isTrue(condition(operation))) {
          String type = operation.type().name();
          faults.add(
              !operation.type().isEnumeration()
                  ? Data.DIVISION_BY_ZERO
                  : operation.left().type().equals(Type.INTEGER)
                      ? "'" + type + "' has no values"
                      : operation.operator() == Operator.ADD
                          ? "the last value of '" + type + "' has no next"
                          : "the first value of '" + type + "' has no previous");
        }
        return part instanceof Expr.Checked ? part : super.expression(part);
      }
    }.expression(data);
    return faults.isEmpty() ? Data.DIVISION_BY_ZERO : String.join(", or ", faults);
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
    } else if (expression instanceof Expr.Choice choice && !choice.type().isBoolean()) {
      List<Item> ifTrue = of(List.of(new Item.Single(choice.ifTrue())));
      List<Item> ifFalse = of(List.of(new Item.Single(choice.ifFalse())));
      if (!ifTrue.isEmpty() || !ifFalse.isEmpty()) {
        conditions.add(
            new Item.Single(
                Operations.eitherTruth(choice.condition(), allOf(ifTrue), allOf(ifFalse))));
      }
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

  private static Expr allOf(List<Item> conditions) {
    return conditions.isEmpty()
        ? Expr.Literal.of(true)
        : Operations.of(Aggregation.ALL, conditions);
  }

  private static Expr condition(Expr.Operation operation) {
    if (operation.type().isEnumeration() && operation.operator() == Operator.ADD) {
      return Operations.of(Operator.LESS, operation.left(), operation.type().last());
    }
    if (operation.type().isEnumeration() && operation.operator() == Operator.SUBTRACT) {
      return Operations.of(Operator.GREATER, operation.left(), ZERO);
    }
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
