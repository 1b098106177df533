package dev.csp.internal.lift.term;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Bitwise operators, bit by bit. A mask that is built from shifted ones then becomes a sum of
 * truths, and a test of it becomes logic.
 */
public final class BitOperations {
  private final Graph graph;

  /** The 64 bits of each node that a bitwise operator has made or read, the lowest first. */
  private final Map<Node, Node[]> listed = new HashMap<>();

  BitOperations(Graph graph) {
    this.graph = graph;
  }

  boolean isListed(Node node) {
    return listed.containsKey(node);
  }

  /** Null if the operator is not bitwise, or the bits of an operand are not at hand. */
  @Nullable Node of(LongOperator operator, Node a, Node b) {
    boolean isLogical =
        operator == LongOperator.AND || operator == LongOperator.OR || operator == LongOperator.XOR;
    if (isLogical && a.isTruth && b.isTruth) {
      return combine(operator, a, b);
    }
    boolean isShift =
        b.isConstant()
            && (operator == LongOperator.SHIFT_RIGHT
                || operator == LongOperator.SHIFT_RIGHT_UNSIGNED);
    if ((!isLogical && !isShift && operator != LongOperator.BIT_COUNT)
        || Graph.commonBase(new Node[] {a, b}, Functions.MAX_TABULATED) != null) {
      return null;
    }
    Node[] first = bitsOf(a);
    Node[] second = bitsOf(b);
    if (first == null || second == null) {
      return null;
    }
    if (operator == LongOperator.BIT_COUNT) {
      Sums.Builder count = graph.sums.builder();
      for (Node bit : first) {
        count.add(1, bit);
      }
      return count.build();
    }
    Node[] bits = new Node[Long.SIZE];
    Node beyond = operator == LongOperator.SHIFT_RIGHT ? first[Long.SIZE - 1] : Node.FALSE;
    for (int i = 0; i < bits.length; i++) {
      int source = i + (int) (b.low & (Long.SIZE - 1));
      bits[i] =
          isLogical
              ? combine(operator, first[i], second[i])
              : source < Long.SIZE ? first[source] : beyond;
    }
    Node number = numberOf(bits);
    number = number != null ? number : graph.functions.exactly(operator, a, b);
    if (!number.isConstant()) {
      listed.put(number, bits);
    }
    return number;
  }

  /** Whether two huge masks differ; null if their bits are not at hand. */
  @Nullable Node difference(Node a, Node b) {
    Node[] first = isListed(a) || isListed(b) ? bitsOf(a) : null;
    Node[] second = first == null ? null : bitsOf(b);
    if (first == null || second == null) {
      return null;
    }
    Node differ = Node.FALSE;
    for (int i = 0; i < Long.SIZE; i++) {
      differ = graph.logic.or(differ, combine(LongOperator.XOR, first[i], second[i]));
    }
    return differ;
  }

  private Node combine(LongOperator operator, Node a, Node b) {
    return switch (operator) {
      case AND -> graph.logic.and(a, b);
      case OR -> graph.logic.or(a, b);
      default -> graph.conditionals.of(a, graph.logic.not(b), b);
    };
  }

  /** Null if it would be huge. The bits that repeat the sign count as one. */
  private @Nullable Node numberOf(Node[] bits) {
    int sign = Long.SIZE - 1;
    while (sign > 0 && bits[sign - 1] == bits[Long.SIZE - 1]) {
      sign--;
    }
    if (sign > Long.SIZE - 5) {
      return null;
    }
    Sums.Builder sum = graph.sums.builder().add(-(1L << sign), bits[sign]);
    for (int i = 0; i < sign; i++) {
      sum.add(1L << i, bits[i]);
    }
    Node number = sum.build();
    boolean fitsInt = number.low == (int) number.low && number.high == (int) number.high;
    return fitsInt || sign >= Integer.SIZE ? number : null;
  }

  private Node @Nullable [] bitsOf(Node node) {
    Node[] bits = listed.get(node);
    if (bits != null) {
      return bits;
    }
    bits = new Node[Long.SIZE];
    if (node.base.size() <= Functions.MAX_TABULATED) {
      for (int i = 0; i < bits.length; i++) {
        int place = i;
        bits[i] = graph.logic.truthOf(graph.functions.map(node, value -> value >>> place & 1));
      }
    } else {
      return null;
    }
    if (!node.isConstant()) {
      listed.put(node, bits);
    }
    return bits;
  }

  /** Gives a conditional of two masks its bits, if one of them has some. */
  public void noteConditional(Node condition, Node a, Node b, Node result) {
    if (listed.isEmpty() || result.isConstant() || !(isListed(a) || isListed(b))) {
      return;
    }
    Node[] first = bitsOf(a);
    Node[] second = bitsOf(b);
    if (first != null && second != null) {
      Node[] bits = new Node[Long.SIZE];
      Arrays.setAll(bits, i -> graph.conditionals.of(condition, first[i], second[i]));
      listed.putIfAbsent(result, bits);
    }
  }
}
