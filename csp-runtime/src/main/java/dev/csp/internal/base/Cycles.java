package dev.csp.internal.base;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cycle of differences {@code to >= from + gap} whose gaps add up to more than 0.
 * Narrowing bounds would find it too, but only after a step for each value. This is Bellman and
 * Ford's relaxation, within a budget.
 */
public final class Cycles {
  /** On a domain with more values than this, creeping round a cycle takes too long. */
  public static final long MAX_CREEP = 1 << 12;

  /** Keeps the search linear in the edges. It may then miss a cycle, which costs only time. */
  private static final int STEPS_PER_EDGE = 64;

  /** A larger gap crosses any domain of 32 bits in one step. */
  private static final long MAX_GAP = 1L << 34;

  private final Map<Integer, Node> nodes = new LinkedHashMap<>();
  private long edgeCount;

  private record Edge(Node to, long gap) {}

  private static final class Node {
    final List<Edge> edges = new ArrayList<>();
    long height;
    boolean isQueued = true;

    /**
     * The length of the chain that last raised it, and that chain's node at the last power of two.
     */
    long steps;

    @Nullable Node anchor;
  }

  /** Leaves out a gap that is too large to make bounds creep. */
  public void add(int from, int to, long gap) {
    if (Math.abs(gap) <= MAX_GAP) {
      node(from).edges.add(new Edge(node(to), gap));
      edgeCount++;
    }
  }

  /**
   * A chain of raises that comes back to a node of its own has such a cycle. May be called once.
   */
  public boolean hasPositive() {
    Deque<Node> queue = new ArrayDeque<>(nodes.values());
    for (long left = STEPS_PER_EDGE * (edgeCount + 64); left > 0 && !queue.isEmpty(); ) {
      Node from = queue.remove();
      from.isQueued = false;
      left -= from.edges.size();
      Node anchor = Long.bitCount(from.steps + 1) == 1 ? from : from.anchor;
      for (Edge edge : from.edges) {
        if (from.height + edge.gap > edge.to.height) {
          if (edge.to.equals(anchor)) {
            return true;
          }
          edge.to.height = from.height + edge.gap;
          edge.to.steps = from.steps + 1;
          edge.to.anchor = anchor;
          if (!edge.to.isQueued) {
            edge.to.isQueued = true;
            queue.add(edge.to);
          }
        }
      }
    }
    return false;
  }

  private Node node(int variable) {
    return nodes.computeIfAbsent(variable, key -> new Node());
  }
}
