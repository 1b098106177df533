package dev.csp.processor.internal.model;

import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import java.math.BigInteger;
import java.util.List;

/** Makes operations and aggregates, and computes those whose operands are all literals. */
public final class Operations {
  /** A longer chain becomes a list, so that the depth of a tree never grows with its length. */
  private static final int MAX_CHAIN = 12;

  private Operations() {}

  /**
   * The operator on these operands.
   *
   * @throws dev.csp.internal.base.PowerTooLarge for such a power of literals
   */
  public static Expr of(Operator operator, Expr... operands) {
    Expr first = operands[0];
    Expr last = operands[operands.length - 1];
    if (operator == Operator.POWER && last.equals(Expr.Literal.of(2))) {
      return of(Operator.SQUARE, first);
    }
    Type type = resultType(operator, first, last);
    if (first instanceof Expr.Literal a
        && last instanceof Expr.Literal b
        && isDefined(operator, a, b)) {
      return new Expr.Literal(operator.exactValue(new BigInteger[] {a.value(), b.value()}), type);
    }
    int depth = 1 + Math.max(depth(first), depth(last));
    return new Expr.Operation(
        operator, List.of(operands), type, first.isData() && last.isData(), depth);
  }

  /** The function of a list: a chain of operators for a few plain values, else an aggregate. */
  public static Expr of(Aggregation aggregation, List<Item> items) {
    boolean isPlain =
        items.size() <= MAX_CHAIN && items.stream().allMatch(Item.Single.class::isInstance);
    if (isPlain && !items.isEmpty() && aggregation.isFold()) {
      Expr chain = ((Item.Single) items.get(0)).value();
      for (Item item : items.subList(1, items.size())) {
        chain = link(aggregation, chain, ((Item.Single) item).value());
      }
      return chain;
    }
    Type type = aggregation.givesTruth() ? Type.BOOLEAN : Type.INTEGER;
    if (aggregation != Aggregation.SUM
        && !aggregation.givesTruth()
        && !items.isEmpty()
        && items.get(0).type().isEnumeration()) {
      type = items.get(0).type();
    }
    return new Expr.Aggregate(aggregation, items, type, items.stream().allMatch(Item::isData));
  }

  public static Expr ofValues(Aggregation aggregation, List<Expr> values) {
    return of(aggregation, values.stream().<Item>map(Item.Single::new).toList());
  }

  /**
   * One of two truths. If variables decide which, it is two implications, which the engines
   * propagate well.
   */
  public static Expr eitherTruth(Expr condition, Expr ifTrue, Expr ifFalse) {
    if (condition.isData()) {
      return new Expr.Choice(condition, ifTrue, ifFalse);
    }
    Expr whereTrue = of(Operator.OR, of(Operator.NOT, condition), ifTrue);
    Expr whereFalse = of(Operator.OR, condition, ifFalse);
    if (ifFalse.equals(Expr.Literal.of(true))) {
      return whereTrue;
    }
    return ifTrue.equals(Expr.Literal.of(true))
        ? whereFalse
        : of(Operator.AND, whereTrue, whereFalse);
  }

  /** Joins the operands of an associative operator in a tree of logarithmic depth. */
  public static Expr balanced(Operator operator, List<Expr> operands) {
    int half = (operands.size() + 1) / 2;
    return operands.size() == 1
        ? operands.get(0)
        : of(
            operator,
            balanced(operator, operands.subList(0, half)),
            balanced(operator, operands.subList(half, operands.size())));
  }

  public static int depth(Expr expression) {
    return expression instanceof Expr.Operation operation ? operation.depth() : 0;
  }

  private static Expr link(Aggregation aggregation, Expr chain, Expr next) {
    if (aggregation == Aggregation.SUM
        && next instanceof Expr.Operation minus
        && minus.operator() == Operator.NEGATE) {
      return of(Operator.SUBTRACT, chain, minus.left());
    }
    if (aggregation == Aggregation.SUM
        && next instanceof Expr.Literal number
        && number.value().signum() < 0) {
      return of(Operator.SUBTRACT, chain, of(Operator.NEGATE, next));
    }
    Operator operator =
        switch (aggregation) {
          case ALL -> Operator.AND;
          case ANY -> Operator.OR;
          default -> aggregation.operator();
        };
    return of(operator, chain, next);
  }

  private static Type resultType(Operator operator, Expr first, Expr last) {
    if (operator.givesTruth()) {
      return Type.BOOLEAN;
    }
    if (first.type().equals(Type.UNKNOWN) || last.type().equals(Type.UNKNOWN)) {
      return Type.UNKNOWN;
    }
    boolean selects = operator == Operator.MIN || operator == Operator.MAX;
    return selects && first.type().isEnumeration() ? first.type() : Type.INTEGER;
  }

  private static boolean isDefined(Operator operator, Expr.Literal a, Expr.Literal b) {
    return switch (operator) {
      case DIVIDE, MODULO -> b.value().signum() != 0;
      case POWER -> a.value().signum() != 0 || b.value().signum() >= 0;
      default -> true;
    };
  }
}
