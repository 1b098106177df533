package dev.csp.internal.lift.term;

import dev.csp.internal.lift.term.Node.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Some nodes as functions of the few nodes that they all come from. The two differences in {@code
 * hypot(x[a] - x[b], y[a] - y[b])} have many values each, but together only one for each a and b.
 */
public final class Cone {
  /** The search for roots ends after this many nodes, which is more than a formula has. */
  private static final int MAX_SIZE = 48;

  private final Graph graph;
  private final List<Node> tops;
  private final List<Node> roots = new ArrayList<>();

  /** The nodes between, each after its operands. */
  private final List<Node> inner = new ArrayList<>();

  private Cone(Graph graph, List<Node> tops) {
    this.graph = graph;
    this.tops = List.copyOf(tops);
  }

  /** Null unless the roots have fewer combinations of values than the nodes' own bases have. */
  public static @Nullable Cone ifNarrower(Graph graph, List<Node> nodes) {
    Set<Node> bases = new HashSet<>();
    boolean areRoots = true;
    for (Node node : nodes) {
      bases.add(node.base);
      areRoots &= isRoot(node.base);
    }
    if (areRoots) {
      return null;
    }
    Cone cone = new Cone(graph, nodes);
    for (Node node : nodes) {
      if (!cone.add(node, 0)) {
        return null;
      }
    }
    return combinations(cone.roots) < combinations(bases) ? cone : null;
  }

  private static boolean isRoot(Node node) {
    return node.base == node
        && (node.kind == Kind.VARIABLE
            || node.kind == Kind.PARAMETER
            || node.kind == Kind.SELECT
            || Sums.isSealed(node));
  }

  private static double combinations(Collection<Node> nodes) {
    double count = 1;
    for (Node node : nodes) {
      count *= (double) node.size();
    }
    return count;
  }

  private boolean add(Node node, int depth) {
    if (node.isConstant() || roots.contains(node) || inner.contains(node)) {
      return true;
    }
    if (isRoot(node)) {
      return roots.add(node);
    }
    for (Node operand : node.operands) {
      if (depth + inner.size() > MAX_SIZE || !add(operand, depth + 1)) {
        return false;
      }
    }
    return inner.add(node);
  }

  public List<Node> roots() {
    return roots;
  }

  /** What it computes from its roots, whichever nodes those are. */
  public List<Object> shape() {
    List<Object> shape = new ArrayList<>();
    for (Node root : roots) {
      shape.add(root.domain());
    }
    for (Node node : inner) {
      shape.add(node.kind);
      shape.add(
          node.detail instanceof long[] numbers ? java.nio.LongBuffer.wrap(numbers) : node.detail);
      shape.add(node.kind == Kind.LOOKUP ? node.operands[0].domain() : node.kind);
      for (Node operand : node.operands) {
        shape.add(operand.isConstant() ? (Object) operand.low : (Object) placeOf(operand));
      }
    }
    for (Node top : tops) {
      shape.add(top.isConstant() ? (Object) top.low : (Object) placeOf(top));
    }
    return shape;
  }

  private int placeOf(Node node) {
    int place = roots.indexOf(node);
    return place >= 0 ? place : roots.size() + inner.indexOf(node);
  }

  /** The values of its nodes, given those of its roots. */
  public long[] valuesAt(long[] rootValues) {
    long[] values = Arrays.copyOf(rootValues, roots.size() + inner.size());
    for (int i = 0; i < inner.size(); i++) {
      values[roots.size() + i] =
          inner.get(i).valueFrom(valuesOf(Arrays.asList(inner.get(i).operands), values), graph);
    }
    return valuesOf(tops, values);
  }

  private long[] valuesOf(List<Node> nodes, long[] values) {
    long[] picked = new long[nodes.size()];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = nodes.get(i).isConstant() ? nodes.get(i).low : values[placeOf(nodes.get(i))];
    }
    return picked;
  }
}
