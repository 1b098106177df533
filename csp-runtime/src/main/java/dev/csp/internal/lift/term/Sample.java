package dev.csp.internal.lift.term;

import java.util.Arrays;

import dev.csp.internal.lift.term.Node.Kind;

/** The values that the nodes of a graph have under one assignment. */
public final class Sample {
  private final long[] values;

  public Sample(Graph graph, long[] assignment) {
    values = new long[graph.size() + 1];
    long[][] scratch = new long[Long.SIZE][];
    Arrays.setAll(scratch, long[]::new);
    for (int number = 1; number < values.length; number++) {
      Node node = graph.node(number);
      int arity = node.operands.length;
      long[] arguments = arity < scratch.length ? scratch[arity] : new long[arity];
      for (int i = 0; i < arity; i++) {
        arguments[i] = of(node.operands[i]);
      }
      values[number] =
          node.kind == Kind.VARIABLE
              ? assignment[(Integer) node.detail]
              : node.valueFrom(arguments, graph);
    }
  }

  public long of(Node node) {
    return node.isConstant() ? node.low : values[node.number];
  }
}
