package dev.csp.internal.lift.term;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Masks that stand for sets of unknown positions, as after {@code seen |= 1 << x}. A test of such a
 * mask becomes equalities of the positions, in which the planner finds all-different constraints.
 */
final class Masks {
  /** A shift by more would make a huge node. */
  private static final int MAX_POSITION = Long.SIZE - 4;

  private final Graph graph;
  private final Map<Node, List<Node>> positions = new HashMap<>();
  private final Map<Node, Shifted> shifted = new HashMap<>();

  private record Shifted(List<Node> positions, Node distance) {}

  Masks(Graph graph) {
    this.graph = graph;
  }

  /** Remembers what the result of an operator stands for. */
  void note(LongOperator operator, Node a, Node b, Node result) {
    if (result.isConstant()) {
      return;
    }
    boolean isPosition = b.low >= 0 && b.high <= MAX_POSITION;
    if (operator == LongOperator.SHIFT_LEFT && isPosition && a.isSameAs(Node.TRUE)) {
      positions.put(result, List.of(b));
    } else if (operator == LongOperator.OR) {
      List<Node> first = positionsOf(a);
      List<Node> second = positionsOf(b);
      // More positions than bits cannot all differ, so there is nothing to find in them.
      if (first != null && second != null && first.size() + second.size() <= Long.SIZE) {
        positions.putIfAbsent(result, Stream.concat(first.stream(), second.stream()).toList());
      }
    } else if (operator == LongOperator.SHIFT_RIGHT
        || operator == LongOperator.SHIFT_RIGHT_UNSIGNED) {
      List<Node> set = positions.get(a);
      if (set != null && isPosition) {
        shifted.putIfAbsent(result, new Shifted(set, b));
      }
    }
  }

  /** The bitwise and, if it tests one position of a mask. */
  @Nullable Node test(Node mask, Node bit) {
    Shifted moved = shifted.get(mask);
    if (moved != null && bit.isSameAs(Node.TRUE)) {
      return contains(moved.positions, moved.distance);
    }
    List<Node> set = positions.get(mask);
    List<Node> one = set == null ? null : positionsOf(bit);
    return set == null || one == null || one.size() != 1
        ? null
        : graph.conditionals.of(contains(set, one.get(0)), bit, Node.FALSE);
  }

  private @Nullable List<Node> positionsOf(Node mask) {
    if (!mask.isConstant() || mask.low < 0) {
      return positions.get(mask);
    }
    return BitSet.valueOf(new long[] {mask.low}).stream()
        .mapToObj(place -> Node.of(place))
        .toList();
  }

  private Node contains(List<Node> set, Node position) {
    Node isIn = Node.FALSE;
    for (Node member : set) {
      isIn = graph.logic.or(isIn, graph.logic.equal(member, position));
    }
    return isIn;
  }
}
