package dev.csp.internal.lift.term;

import dev.csp.internal.lift.term.Node.Kind;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The values that the nodes of a graph have under one assignment. */
public final class Sample {
  /** Nearly all nodes have fewer operands than this. */
  private static final int SHORT = 8;

  public final long[] assignment;
  private final long[][] scratch =
      IntStream.range(0, SHORT).mapToObj(long[]::new).toArray(long[][]::new);
  private final Graph graph;
  private long[] values = new long[1];

  public Sample(Graph graph, long[] assignment) {
    this.graph = graph;
    this.assignment = assignment;
  }

  /** Evaluates the nodes that have been made since the last time. */
  private void catchUp() {
    int first = values.length;
    values = Arrays.copyOf(values, graph.size() + 1);
    for (int number = first; number < values.length; number++) {
      Node node = graph.node(number);
      int count = node.operands.length;
      long[] arguments = count < SHORT ? scratch[count] : new long[count];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = of(node.operands[i]);
      }
      values[number] =
          node.kind == Kind.VARIABLE
              ? assignment[(Integer) node.detail]
              : node.valueFrom(arguments, graph);
    }
  }

  public long of(Node node) {
    if (node.number >= values.length) {
      catchUp();
    }
    return node.isConstant() ? node.low : values[node.number];
  }
}
