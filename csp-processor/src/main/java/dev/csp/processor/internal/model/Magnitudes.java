package dev.csp.processor.internal.model;

import dev.csp.internal.base.Limits;
import dev.csp.internal.model.Aggregation;
import java.util.List;

/** Bounds on the absolute value of data, which say where long arithmetic cannot overflow. */
public final class Magnitudes {
  public static final double INT = 0x1p31;

  /** Leaves room below 2^63 for the rounding of the doubles that the bounds are kept in. */
  public static final double LONG = 0x1.cp62;

  private Magnitudes() {}

  public static double of(Expr data) {
    if (data instanceof Expr.Literal literal) {
      return Math.abs(literal.value().doubleValue());
    }
    if (data.type().isBoolean()) {
      return 1;
    }
    if (data instanceof Expr.Access access) {
      return access.symbol().magnitude();
    }
    if (data instanceof Expr.Java) {
      return INT;
    }
    if (data instanceof Expr.Choice choice) {
      return Math.max(of(choice.ifTrue()), of(choice.ifFalse()));
    }
    if (data instanceof Expr.Checked checked) {
      return of(checked.value());
    }
    if (data instanceof Expr.Aggregate aggregate) {
      return aggregate.aggregation() == Aggregation.PRODUCT
          ? Double.POSITIVE_INFINITY
          : of(aggregate.items())
              * (aggregate.aggregation() == Aggregation.SUM ? Limits.LIST_LENGTH : 1);
    }
    return data instanceof Expr.Operation operation ? of(operation) : Double.POSITIVE_INFINITY;
  }

  /** The largest bound of any value of a list. */
  public static double of(List<Item> items) {
    double largest = 0;
    for (Item item : items) {
      if (item instanceof Item.Single single) {
        largest = Math.max(largest, of(single.value()));
      } else if (item instanceof Item.Slice slice) {
        largest = Math.max(largest, slice.array().magnitude());
      } else if (item instanceof Item.SetEnds) {
        largest = Math.max(largest, INT);
      } else {
        largest = Math.max(largest, of(((Item.Compound) item).body()));
      }
    }
    return largest;
  }

  private static double of(Expr.Operation operation) {
    double a = Math.max(1, of(operation.left()));
    double b = operation.operator().isUnary() ? a : Math.max(1, of(operation.right()));
    return switch (operation.operator()) {
      case ADD, SUBTRACT -> a + b;
      case MULTIPLY, SQUARE -> a * b;
      case POWER -> a == 1 ? 1 : Math.pow(a, b);
      case DIVIDE -> a;
      case MODULO -> Math.min(a, b);
      default -> Math.max(a, b);
    };
  }
}
