package dev.csp.internal.lift.term;

import dev.csp.internal.base.Box;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.lift.term.Node.Kind;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the terms that are not linear: products, extremes, tables and globals. */
public final class Functions {
  /** A function of one node with this few values is best kept as a table: a domain in one word. */
  static final int MAX_TABULATED = Long.SIZE;

  private final Graph graph;
  private final Box box = new Box();
  private final Map<List<Object>, Node> lookups = new HashMap<>();

  Functions(Graph graph) {
    this.graph = graph;
  }

  /** The operator as Java computes it on longs. */
  public Node of(LongOperator operator, Node a, Node b) {
    if (a.isConstant() && b.isConstant()) {
      return Node.of(operator.apply(a.low, b.low));
    }
    try {
      Node simple = a.isHuge() || b.isHuge() ? null : withoutOverflow(operator, a, b);
      if (simple != null) {
        return simple;
      }
    } catch (ArithmeticException tooLarge) {
      return exactly(operator, a, b);
    }
    if (operator == LongOperator.AND) {
      Node test = graph.masks.test(a, b);
      test = test != null ? test : graph.masks.test(b, a);
      if (test != null) {
        return test;
      }
    }
    Node bitwise = graph.bits.of(operator, a, b);
    Node result = bitwise != null ? bitwise : exactly(operator, a, b);
    graph.masks.note(operator, a, b, result);
    return result;
  }

  private @Nullable Node withoutOverflow(LongOperator operator, Node a, Node b) {
    int distance = (int) (b.low & (Long.SIZE - 1));
    boolean isPlainShift = b.isConstant() && distance < Long.SIZE - 3;
    return switch (operator) {
      case ADD -> graph.sums.plus(a, b);
      case SUBTRACT -> graph.sums.minus(a, b);
      case MULTIPLY -> product(a, b);
      case DIVIDE -> b.isSameAs(Node.TRUE) ? a : apply(Operator.DIVIDE, a, b);
      case REMAINDER -> a.low >= 0 && a.high < b.low ? a : apply(Operator.MODULO, a, b);
      case SHIFT_LEFT -> isPlainShift ? graph.sums.times(1L << distance, a) : null;
      case SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
          isPlainShift && a.low >= 0 && !graph.bits.isListed(a)
              ? withoutOverflow(LongOperator.DIVIDE, a, Node.of(1L << distance))
              : null;
      case TO_INT -> a.low == (int) a.low && a.high == (int) a.high ? a : null;
      default -> null;
    };
  }

  private Node product(Node a, Node b) {
    if (a.isConstant() || b.isConstant()) {
      return a.isConstant() ? graph.sums.times(a.low, b) : graph.sums.times(b.low, a);
    }
    if (a.isTruth || b.isTruth) {
      return graph.conditionals.of(a.isTruth ? a : b, a.isTruth ? b : a, Node.FALSE);
    }
    if (a == b) {
      return apply(Operator.SQUARE, a);
    }
    return a.number < b.number ? apply(Operator.MULTIPLY, a, b) : apply(Operator.MULTIPLY, b, a);
  }

  /** The operator as an opaque node, which computes what Java does. */
  Node exactly(LongOperator operator, Node a, Node b) {
    Domain range = operator.range(a.low, a.high, b.low, b.high);
    return make(Kind.APPLY, operator, range.min(), range.max(), false, a, b);
  }

  public Node toInt(Node a) {
    return of(LongOperator.TO_INT, a, Node.FALSE);
  }

  /** As Java computes it on longs. */
  public Node abs(Node a) {
    if (a.low >= 0) {
      return a;
    }
    Node negated = of(LongOperator.SUBTRACT, Node.FALSE, a);
    if (a.high <= 0 || a.isHuge()) {
      return graph.conditionals.of(graph.logic.less(a, Node.FALSE), negated, a);
    }
    boolean isBackwards = a.kind == Kind.SUM && a.coefficients()[0] < 0 && !negated.isHuge();
    return apply(Operator.ABS, isBackwards ? negated : a);
  }

  public Node max(Node a, Node b) {
    return extreme(Operator.MAX, a, b);
  }

  public Node min(Node a, Node b) {
    return extreme(Operator.MIN, a, b);
  }

  Node extreme(Operator operator, Node a, Node b) {
    boolean isMax = operator == Operator.MAX;
    if (a.low >= b.high || b.low >= a.high || a == b) {
      return (a.low >= b.high) == isMax ? a : b;
    }
    if (a.isTruth && b.isTruth) {
      return isMax ? graph.logic.or(a, b) : graph.logic.and(a, b);
    }
    long low = isMax ? Math.max(a.low, b.low) : Math.min(a.low, b.low);
    long high = isMax ? Math.max(a.high, b.high) : Math.min(a.high, b.high);
    boolean isOrdered = a.number < b.number;
    return make(Kind.APPLY, operator, low, high, false, isOrdered ? a : b, isOrdered ? b : a);
  }

  /**
   * A shape of exact arithmetic on operands that are not huge.
   *
   * @throws ArithmeticException if its value might be
   */
  public Node apply(Shape shape, Node... operands) {
    box.start(-Interval.INFINITY, Interval.INFINITY);
    long[] values = new long[operands.length];
    boolean isKnown = true;
    for (int i = 0; i < operands.length; i++) {
      box.between(operands[i].low, operands[i].high);
      values[i] = operands[i].low;
      isKnown &= operands[i].isConstant();
    }
    shape.bound(box);
    long low = box.result().low();
    long high = box.result().high();
    if (low <= -Node.HUGE || high >= Node.HUGE) {
      throw new ArithmeticException();
    }
    boolean isTruth = shape instanceof Global global && global.givesTruth();
    return isKnown
        ? Node.of(shape.value(values))
        : make(Kind.APPLY, shape, low, high, isTruth, operands);
  }

  public Node allDifferent(Node... operands) {
    if (operands.length <= 2) {
      return operands.length < 2
          ? Node.TRUE
          : graph.logic.not(graph.logic.equal(operands[0], operands[1]));
    }
    return make(Kind.AGGREGATE, Aggregation.ALL_DIFFERENT, 0, 1, true, operands);
  }

  /** The node, or a constant or a table in its place if its operands have few values in all. */
  Node make(Kind kind, Object detail, long low, long high, boolean isTruth, Node... operands) {
    Node base = Graph.commonBase(operands, MAX_TABULATED);
    boolean isKnown = true;
    for (Node operand : operands) {
      isKnown &= operand.isConstant();
    }
    if (base == null && !isKnown) {
      return graph.make(kind, detail, low, high, isTruth, operands);
    }
    Node draft = new Node(kind, operands, detail, low, high, isTruth);
    return base == null
        ? Node.of(graph.tabulate(draft, Node.TRUE).at(0))
        : lookup(base, graph.tabulate(draft, base));
  }

  /** The function of a base that has a value for each of its points. */
  public Node lookup(Node base, ValueTable values) {
    if (values.range().isFixed()) {
      return Node.of(values.at(0));
    }
    List<Object> key = List.of(base, values);
    Node lookup = lookups.get(key);
    if (lookup == null) {
      lookup = simplest(base, values);
      lookups.put(key, lookup);
    }
    return lookup;
  }

  private Node simplest(Node base, ValueTable values) {
    Domain range = values.range();
    Node table = graph.make(Kind.LOOKUP, values, range.min(), range.max(), false, base);
    table.domain = range;
    table.table = values;
    if (table.isHuge() || base.isHuge()) {
      return table;
    }
    try {
      Node line =
          base.isTruth || range.size() > 2 || values.size() == 2 ? line(base, values) : null;
      if (line != null || range.size() > 2) {
        return line != null ? line : table;
      }
      Node isHigh = graph.logic.in(table, Domain.range(range.max(), range.max()));
      return graph.sums.plus(Node.of(range.min()), graph.sums.times(range.span() - 1, isHigh));
    } catch (ArithmeticException tooLarge) {
      return table;
    }
  }

  /** The table as a linear term, or null if its values do not lie on a line. */
  private @Nullable Node line(Node base, ValueTable values) {
    ValueTable points = graph.points(base);
    long slope = (values.at(1) - values.at(0)) / (points.at(1) - points.at(0));
    for (int i = 1; i < points.size(); i++) {
      if (values.at(i) - values.at(0) != Math.multiplyExact(slope, points.at(i) - points.at(0))) {
        return null;
      }
    }
    long offset = Math.subtractExact(values.at(0), Math.multiplyExact(slope, points.at(0)));
    Node line = graph.sums.builder().add(slope, base).add(1, Node.of(offset)).build();
    return line.base == base && (base.size() > 2 || base.isTruth || line == base) ? line : null;
  }

  /** A function of a node whose base has at most {@link Graph#MAX_POINTS} values. */
  public Node map(Node argument, LongUnaryOperator function) {
    ValueTable arguments = graph.tableOf(argument);
    long[] values = new long[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = function.applyAsLong(arguments.at(i));
    }
    return lookup(argument.base, graph.table(values));
  }

  /** The nearest value in a range. */
  public Node clamp(Node node, long low, long high) {
    return max(Node.of(low), min(node, Node.of(high)));
  }
}
