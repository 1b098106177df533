package dev.csp.internal.lift.heap;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Logic;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Merges paths that have met. It goes up the tree of paths, so each merge is between siblings and
 * needs only their own conditions. The cost is that of the cells which they have written.
 */
public final class Join {
  private final Graph graph;
  private final Merging merging;
  private final Paths paths;

  /** A path with its locals and its stack, or with a result. A null slot is not in use. */
  public static final class State {
    public final Path path;
    public final @Nullable Value[] slots;

    public State(Path path, @Nullable Value[] slots) {
      this.path = path;
      this.slots = slots;
    }
  }

  /** What some merged paths under a node have made of its state. */
  private static final class Bundle {
    Path via;
    Node condition = Node.TRUE;
    final @Nullable Value[] slots;
    final Map<Path.Cell, Value> changes = new LinkedHashMap<>();

    Bundle(Path via, @Nullable Value[] slots) {
      this.via = via;
      this.slots = slots;
    }
  }

  public Join(Graph graph, Merging merging, Paths paths) {
    this.graph = graph;
    this.merging = merging;
    this.paths = paths;
  }

  /** Enters the path that stands for all of these, and gives its slots. */
  public @Nullable Value[] merge(List<State> states) {
    if (states.size() == 1) {
      paths.enter(states.get(0).path);
      return states.get(0).slots;
    }
    Map<Path, List<Bundle>> arrivals = new HashMap<>();
    Queue<Path> deepestFirst = new PriorityQueue<>((a, b) -> b.depth - a.depth);
    for (State state : states) {
      raise(new Bundle(state.path, state.slots), state.path, arrivals, deepestFirst);
    }
    while (true) {
      Path node = deepestFirst.remove();
      Bundle bundle = combine(node, requireNonNull(arrivals.remove(node)));
      if (deepestFirst.isEmpty()) {
        return settle(node, bundle);
      }
      raise(bundle, node, arrivals, deepestFirst);
    }
  }

  private void raise(
      Bundle bundle, Path node, Map<Path, List<Bundle>> arrivals, Queue<Path> queue) {
    bundle.via = node;
    bundle.condition = graph.logic.and(node.condition, bundle.condition);
    for (int i = node.writes.size() - 1; i >= 0; i--) {
      Path.Write write = node.writes.get(i);
      bundle.changes.putIfAbsent(new Path.Cell(write.object(), write.cell()), write.after());
    }
    if (node.childCount == 0) {
      node.parent().childCount--;
    } else {
      node.isPartial = true;
    }
    List<Bundle> met = arrivals.get(node.parent());
    if (met == null) {
      met = new ArrayList<>(2);
      arrivals.put(node.parent(), met);
      queue.add(node.parent());
    }
    met.add(bundle);
  }

  private @Nullable Value[] settle(Path node, Bundle bundle) {
    paths.moveTo(node);
    if (node.childCount > 0 || node.isPartial) {
      Path merged = paths.branch(bundle.condition);
      merged.isMerged = true;
      paths.enter(merged);
    } else {
      paths.enter(node);
    }
    bundle.changes.forEach((cell, value) -> paths.write(cell.object(), cell.number(), value));
    return bundle.slots;
  }

  private Bundle combine(Path node, List<Bundle> bundles) {
    boolean isWhole = node.childCount == 0 && !node.isPartial;
    Bundle all = bundles.get(0);
    if (bundles.size() > 1) {
      paths.moveTo(node);
      Node[] tests = testsOf(bundles);
      all = new Bundle(node, slotsOf(bundles, tests));
      mergeChanges(bundles, tests, all.changes);
      all.condition = isWhole ? Node.TRUE : either(bundles);
    }
    all.condition = isWhole ? Node.TRUE : all.condition;
    return all;
  }

  /** For each bundle, a condition that holds for it and for none of the others. */
  private Node[] testsOf(List<Bundle> bundles) {
    boolean overlap = false;
    for (Bundle bundle : bundles) {
      overlap |= bundle.via.isMerged;
    }
    Node[] tests = new Node[bundles.size()];
    for (int i = 0; i < tests.length; i++) {
      tests[i] = overlap ? bundles.get(i).condition : bundles.get(i).via.condition;
    }
    return tests;
  }

  private Node either(List<Bundle> bundles) {
    Bundle first = bundles.get(0);
    Bundle second = bundles.get(1);
    Logic logic = graph.logic;
    if (bundles.size() == 2 && first.via.condition == logic.not(second.via.condition)) {
      return graph.conditionals.of(
          first.via.condition,
          logic.without(first.condition, first.via.condition),
          logic.without(second.condition, second.via.condition));
    }
    Node either = Node.FALSE;
    for (Bundle bundle : bundles) {
      either = logic.or(either, bundle.condition);
    }
    return either;
  }

  private @Nullable Value[] slotsOf(List<Bundle> bundles, Node[] tests) {
    @Nullable Value[] slots = bundles.get(0).slots.clone();
    Value[] cases = new Value[bundles.size()];
    for (int slot = 0; slot < slots.length; slot++) {
      boolean differs = false;
      for (int i = 0; i < cases.length && slots[slot] != null; i++) {
        Value value = bundles.get(i).slots[slot];
        slots[slot] = value == null ? null : slots[slot];
        cases[i] = value == null ? Unset.VALUE : value;
        differs |= cases[i] != cases[0];
      }
      if (differs && slots[slot] != null) {
        slots[slot] = pick(bundles, tests, cases);
      }
    }
    return slots;
  }

  private Value pick(List<Bundle> bundles, Node[] tests, Value[] cases) {
    Node index = bundles.get(0).via.index;
    Map<Long, Value> byIndex = new HashMap<>();
    for (int i = 0; i < cases.length && index != null && cases.length > 2; i++) {
      if (bundles.get(i).via.index == index) {
        byIndex.put(bundles.get(i).via.indexValue, cases[i]);
      }
    }
    if (index != null && byIndex.size() == cases.length) {
      return merging.select(
          index, index.high() + 1, place -> byIndex.getOrDefault(place, Unset.VALUE));
    }
    Value merged = cases[cases.length - 1];
    for (int i = cases.length - 2; i >= 0; i--) {
      merged = merging.conditional(tests[i], cases[i], merged);
    }
    return merged;
  }

  private void mergeChanges(List<Bundle> bundles, Node[] tests, Map<Path.Cell, Value> merged) {
    Map<Path.Cell, Integer> writerCounts = new HashMap<>();
    for (Bundle bundle : bundles) {
      graph.spend(bundle.changes.size() / 4);
      for (Path.Cell cell : bundle.changes.keySet()) {
        writerCounts.merge(cell, 1, Integer::sum);
      }
    }
    for (int i = bundles.size() - 1; i >= 0; i--) {
      Path via = bundles.get(i).via;
      for (Map.Entry<Path.Cell, Value> change : bundles.get(i).changes.entrySet()) {
        Path.Cell cell = change.getKey();
        Value others = merged.get(cell);
        if (others == null) {
          boolean isOwn = cell.object().birth >= via.firstBirth && !via.isPartial;
          boolean isAlwaysWritten = writerCounts.getOrDefault(cell, 0) == bundles.size();
          others = isOwn || isAlwaysWritten ? Unset.VALUE : cell.object().peek(cell.number());
        }
        merged.put(cell, merging.conditional(tests[i], change.getValue(), others));
      }
    }
  }
}
