package dev.csp.internal.lift;

import dev.csp.internal.base.Domain;
import dev.csp.internal.lift.term.Facts;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.ValueTable;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The different values that the leaves of one base have together: one side of a table. */
final class Axis {
  /** For each point of the base, its place on this axis. */
  final ValueTable places;

  private final List<Integer> leaves;
  private final List<long[]> rows = new ArrayList<>();

  /** Takes one that was made before, if there is one. */
  static Axis of(Lifter lifter, Node base, Snapshot snapshot) {
    List<Integer> leaves = new ArrayList<>();
    List<ValueTable> columns = new ArrayList<>();
    for (int leaf = 0; leaf < snapshot.leaves.size(); leaf++) {
      if (snapshot.leaves.get(leaf).base() == base) {
        leaves.add(leaf);
        columns.add(lifter.graph.tableOf(snapshot.leaves.get(leaf)));
      }
    }
    ValueTable points = lifter.graph.points(base);
    Domain left = snapshot.keepsToThePath ? Facts.left(base) : base.domain();
    return lifter.axes.computeIfAbsent(
        List.of(leaves, columns, points, left),
        key -> new Axis(lifter.graph, leaves, columns, points, left));
  }

  private Axis(
      Graph graph, List<Integer> leaves, List<ValueTable> columns, ValueTable points, Domain left) {
    this.leaves = leaves;
    Map<LongBuffer, Integer> seen = new HashMap<>();
    long[] placeOfPoint = new long[points.size()];
    graph.spend(placeOfPoint.length / 64);
    for (int point = 0; point < placeOfPoint.length; point++) {
      if (left.contains(points.at(point))) {
        long[] row = new long[columns.size()];
        for (int i = 0; i < row.length; i++) {
          row[i] = columns.get(i).at(point);
        }
        Integer place = seen.putIfAbsent(LongBuffer.wrap(row), rows.size());
        placeOfPoint[point] = place == null ? rows.size() : place;
        if (place == null) {
          rows.add(row);
        }
      }
    }
    places = graph.table(placeOfPoint);
  }

  int size() {
    return rows.size();
  }

  /** Writes the values of this axis's leaves at a place among those of all leaves. */
  void fill(int place, long[] leafValues) {
    for (int i = 0; i < leaves.size(); i++) {
      leafValues[leaves.get(i)] = rows.get(place)[i];
    }
  }
}
