package dev.csp.internal.lift.term;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.ConstantMatrix;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Shape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Some nodes that depend on the counter of a loop, and what they are for each value of it. */
public final class Template {
  /** The parameter for a loop's counter. */
  static final byte COUNTER = 1;

  /** Those for what else one round leaves to the next. */
  static final byte CARRIED = 2;

  /** The most values of a counter, since each function of it is a table. */
  public static final int MAX_ROUNDS = 1 << 12;

  private final Graph graph;
  private final Node counter;
  private final int firstNew;
  private final Map<Node, Node[]> shared;
  private final Map<Node, Part> parts = new HashMap<>();
  private int round;

  /**
   * Starts on the nodes of one run of a loop.
   *
   * @param firstNew the size of the graph before that run
   * @param shared keeps the instances of older nodes, which the next run is likely to have too
   */
  public Template(Graph graph, Node counter, int firstNew, Map<Node, Node[]> shared) {
    this.graph = graph;
    this.counter = counter;
    this.firstNew = firstNew;
    this.shared = shared;
  }

  public static Node counter(Graph graph, long low, long high) {
    return parameter(graph, COUNTER, -1, low, high);
  }

  /** The number tells it from the others of its loop. */
  public static Node carried(Graph graph, int number, long low, long high) {
    return parameter(graph, CARRIED, number, low, high);
  }

  private static Node parameter(Graph graph, byte sort, int number, long low, long high) {
    Node parameter = graph.make(Node.Kind.PARAMETER, List.of(number, low, high), low, high, false);
    parameter.parameters = parameter.isConstant() ? 0 : sort;
    return parameter;
  }

  public static boolean dependsOnCarried(Node node) {
    return (node.parameters & CARRIED) != 0;
  }

  /** Gives the counter a value. */
  public void setCounter(long value) {
    round = (int) (value - counter.low);
  }

  /** A node that depends on no carried value. */
  public Part partOf(Node node) {
    return parts.computeIfAbsent(node, Part::new);
  }

  /** One node of the template. */
  public final class Part {
    private final Node node;
    private final @Nullable Part[] operands;
    private final @Nullable ValueTable table;
    private final @Nullable Node @Nullable [] instances;
    private int latestRound = -1;
    private Node latest;

    private Part(Node node) {
      this.node = node;
      latest = node;
      boolean isOpen = node.parameters != 0;
      operands = new Part[isOpen ? node.operands.length : 0];
      table = (isOpen && node.base == counter) ? graph.tableOf(node) : null;
      instances =
          (isOpen && table == null && node.number <= firstNew)
              ? shared.computeIfAbsent(node, key -> new Node[(int) counter.size()])
              : null;
    }

    /**
     * The node for the present value of the counter.
     *
     * @throws Unliftable if it has no such form
     */
    public Node instance() {
      if (table != null) {
        return Node.of(table.at(round));
      } else if (node.parameters != 0 && latestRound != round) {
        Node known = instances == null ? null : instances[round];
        latest = known != null ? known : node.isTruth ? graph.logic.truthOf(build()) : build();
        latestRound = round;
        if (instances != null) {
          instances[round] = latest;
        }
      }
      return latest;
    }

    private Node operand(int place) {
      Node own = node.operands[place];
      if (own.parameters == 0) {
        return own;
      }
      Part part = operands[place];
      if (part == null) {
        part = partOf(own);
        operands[place] = part;
      }
      return part.instance();
    }

    private Node build() {
      return switch (node.kind) {
        case SUM -> sum();
        case IN -> graph.logic.in(operand(0), (Domain) node.detail);
        case NOT -> graph.logic.not(operand(0));
        case ALL -> all();
        case CONDITIONAL -> {
          Node condition = operand(0);
          yield condition.isConstant()
              ? operand(condition == Node.TRUE ? 1 : 2)
              : graph.conditionals.of(condition, operand(1), operand(2));
        }
        case LOOKUP -> lookup();
        case SELECT -> select();
        case APPLY -> apply();
        case AGGREGATE -> graph.functions.allDifferent(allOperands());
        default -> throw new Unliftable("a round of a loop has no template");
      };
    }

    private Node[] allOperands() {
      Node[] all = new Node[node.operands.length];
      for (int place = 0; place < all.length; place++) {
        all[place] = operand(place);
      }
      return all;
    }

    private Node sum() {
      Sums.Builder sum =
          graph.sums.builder().add(1, Node.of(node.coefficients()[node.operands.length]));
      for (int place = 0; place < node.operands.length; place++) {
        sum.add(node.coefficients()[place], operand(place));
      }
      return sum.build();
    }

    /** The data are asked first, since they rule out most rounds. */
    private Node all() {
      for (int place = 0; place < node.operands.length; place++) {
        if (node.operands[place].base == counter && operand(place) == Node.FALSE) {
          return Node.FALSE;
        }
      }
      return graph.logic.and(allOperands());
    }

    /**
     * An instance's bounds may take in values that it never has, and for which any result will do.
     */
    private Node lookup() {
      ValueTable points = graph.points(node.operands[0]);
      return map(
          operand(0),
          value -> ((ValueTable) node.detail).at(Math.max(0, points.positionOf(value))));
    }

    private Node map(Node argument, LongUnaryOperator function) {
      if (argument.base.size() > Graph.MAX_POINTS) {
        throw new Unliftable("a round of a loop has too large a table");
      }
      return argument.isConstant()
          ? Node.of(function.applyAsLong(argument.low))
          : graph.functions.map(argument, function);
    }

    private Node select() {
      Node range = node.operands[0];
      if (operand(0).isConstant() && range.domain().contains(operand(0).low)) {
        return operand((int) (1 + operand(0).low - range.low));
      }
      Node index = graph.functions.clamp(operand(0), range.low, range.high);
      Node[] cases = new Node[(int) (index.high - index.low + 1)];
      Arrays.setAll(cases, place -> operand((int) (1 + index.low - range.low + place)));
      return index.isConstant() ? cases[0] : graph.conditionals.select(index, cases);
    }

    private Node apply() {
      Functions functions = graph.functions;
      Node[] all = allOperands();
      if (node.detail instanceof LongOperator operator) {
        return functions.of(operator, all[0], all[1]);
      } else if (node.applies(Operator.MAX) || node.applies(Operator.MIN)) {
        return functions.extreme((Operator) node.detail, all[0], all[1]);
      } else if (node.applies(Operator.MULTIPLY)) {
        return functions.of(LongOperator.MULTIPLY, all[0], all[1]);
      } else if (node.detail instanceof ConstantMatrix matrix && all[0].isConstant()) {
        return map(all[1], column -> matrix.value(new long[] {all[0].low, column}));
      } else if (node.detail instanceof ConstantMatrix matrix && all[1].isConstant()) {
        return map(all[0], row -> matrix.value(new long[] {row, all[1].low}));
      }
      return functions.apply((Shape) node.detail, all);
    }
  }
}
