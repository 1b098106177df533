package dev.csp.internal.lift.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes the tests of a loop such as {@code if (!seen.add(x)) return false;}, one node for each
 * round, and joins them into one alldiff. So such a loop needs no term for each pair.
 */
public final class Distinctness {
  /**
   * Keys with fewer values are compared in pairs, which stay few and can be simplified one by one.
   */
  public static final int MIN_VALUES = 64;

  private final Graph graph;

  public Distinctness(Graph graph) {
    this.graph = graph;
  }

  /**
   * A key that is not negative where a guard holds, and elsewhere a number that no other round has.
   */
  public Node keyOf(Node guard, Node key, int round) {
    return graph.conditionals.of(guard, key, Node.of(-1L - round));
  }

  /** Whether the first node equals one of the others. */
  public Node among(Node[] nodes) {
    return nodes.length == 1
        ? Node.FALSE
        : graph.make(Node.Kind.AMONG, Node.Kind.AMONG, 0, 1, true, nodes);
  }

  /** Conditions that hold just where some others all do. */
  public List<Node> joined(List<Node> conditions) {
    List<Node> rest = new ArrayList<>();
    Map<Node, List<Node>> byLastKey = new LinkedHashMap<>();
    for (Node condition : conditions) {
      Node test = testIn(condition);
      List<Node> earlier =
          test == null ? List.of() : Arrays.asList(test.operands).subList(1, test.operands.length);
      List<Node> chain =
          earlier.size() == 1
              ? new ArrayList<>(earlier)
              : earlier.isEmpty() ? null : byLastKey.get(earlier.get(earlier.size() - 1));
      Node key =
          (test == null || chain == null)
              ? null
              : keyOf(
                  graph.logic.without(condition.operands[0], test),
                  test.operands[0],
                  earlier.size());
      if (chain == null || key == null || !chain.equals(earlier) || byLastKey.containsKey(key)) {
        rest.add(condition);
      } else {
        byLastKey.remove(earlier.get(earlier.size() - 1), chain);
        chain.add(key);
        byLastKey.put(key, chain);
      }
    }
    byLastKey
        .values()
        .forEach(chain -> rest.add(graph.functions.allDifferent(chain.toArray(Node[]::new))));
    return rest;
  }

  /** The test that a condition forbids under some guard; else null. */
  private static @Nullable Node testIn(Node condition) {
    Node forbidden = condition.kind == Node.Kind.NOT ? condition.operands[0] : Node.FALSE;
    for (Node part :
        forbidden.kind == Node.Kind.ALL ? forbidden.operands : new Node[] {forbidden}) {
      if (part.kind == Node.Kind.AMONG) {
        return part;
      }
    }
    return null;
  }
}
