package dev.csp.internal.constraints.regular;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.LongList;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.PropagationEngine;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Table;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The clauses of an automaton that is unrolled along its sequence (Abio, Gange, Mayer-Eichberger
 * and Stuckey, 2016). Each state on some accepted path gets a literal for each layer, and so do the
 * transitions between two such states together. Unit propagation on them is arc consistent.
 */
final class LayeredGraph {
  private final Encoder encoder;
  private final Regular regular;
  private final Table transitions;
  private final int[] sequence;

  /** For each layer, the rows of the transitions that leave it on some accepted path. */
  private final int[][] rows;

  LayeredGraph(Encoder encoder, Regular regular, int[] sequence) {
    this.encoder = encoder;
    this.regular = regular;
    this.sequence = sequence;
    transitions = regular.transitions;
    rows = new int[sequence.length][];
    BitSet states = new BitSet();
    states.set(0);
    for (int layer = 0; layer < sequence.length; layer++) {
      Domain values = encoder.literals.domain(sequence[layer]);
      BitSet sources = states;
      rows[layer] =
          IntStream.range(0, transitions.rowCount())
              .filter(
                  row ->
                      sources.get(transitions.cell(row, 0))
                          && values.contains(transitions.cell(row, 1)))
              .toArray();
      states = statesOf(rows[layer], 2);
    }
    states = regular.accepting;
    for (int layer = sequence.length - 1; layer >= 0; layer--) {
      BitSet targets = states;
      rows[layer] =
          IntStream.of(rows[layer]).filter(row -> targets.get(transitions.cell(row, 2))).toArray();
      states = statesOf(rows[layer], 0);
    }
  }

  private BitSet statesOf(int[] some, int column) {
    BitSet states = new BitSet();
    for (int row : some) {
      states.set(transitions.cell(row, column));
    }
    return states;
  }

  /** The guard is the literal of the start. The sequence is not empty. */
  void post(long guard) {
    long[] nodes = new long[regular.stateCount];
    nodes[0] = guard;
    for (int layer = 0; layer < sequence.length; layer++) {
      nodes = postLayer(layer, nodes, guard);
    }
  }

  /** Takes the literals of a layer's states, and returns those of the next. */
  private long[] postLayer(int layer, long[] nodes, long guard) {
    PropagationEngine engine = encoder.engine;
    // For each pair of states, the values that lead from one to the other.
    Map<Integer, Map<Integer, LongList>> labels = new TreeMap<>();
    for (int row : rows[layer]) {
      labels
          .computeIfAbsent(transitions.cell(row, 0), from -> new TreeMap<>())
          .computeIfAbsent(transitions.cell(row, 2), to -> new LongList())
          .add(transitions.cell(row, 1));
    }
    Map<Integer, LongList> incoming = new TreeMap<>();
    Map<Long, LongList> supports = new TreeMap<>();
    labels.forEach(
        (from, targets) -> {
          LongList outgoing = new LongList();
          targets.forEach(
              (to, values) -> {
                long edge = targets.size() == 1 ? nodes[from] : encoder.literals.newLiteral();
                engine.addClause(BoundLiteral.not(edge), nodes[from]);
                outgoing.add(edge);
                incoming.computeIfAbsent(to, state -> new LongList()).add(edge);
                LongList equalities = new LongList();
                for (long value : values.toArray()) {
                  equalities.add(encoder.literals.equal(sequence[layer], value));
                  supports.computeIfAbsent(value, key -> new LongList()).add(edge);
                }
                implyAny(edge, equalities);
              });
          implyAny(nodes[from], outgoing);
        });
    encoder.tables.support(guard, sequence[layer], supports);
    long[] next = new long[nodes.length];
    incoming.forEach(
        (to, edges) -> {
          next[to] = edges.size == 1 ? edges.items[0] : encoder.literals.newLiteral();
          LongStream.of(edges.toArray())
              .forEach(edge -> engine.addClause(BoundLiteral.not(edge), next[to]));
          implyAny(next[to], edges);
        });
    return next;
  }

  private void implyAny(long literal, LongList alternatives) {
    alternatives.add(BoundLiteral.not(literal));
    encoder.engine.addClause(alternatives.toArray());
  }
}
