package dev.csp.internal.fd.search;

import dev.csp.internal.fd.state.Store;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The partial states that threads have covered (Ibrahimi), as one tree in which equal subtrees are
 * the same object: a zero-suppressed decision diagram over assignments. Reading takes no lock.
 *
 * <p>Invariant: every solution that was reported before the tree was full lies under a state in it.
 * Once it is full it never changes, and only one thread goes on, so no solution is reported twice.
 */
public final class SharedTree {
  /** Holds the diagram to some tens of megabytes. */
  private static final int MAX_NODES = 200_000;

  /** The operations recurse once for each assignment on a path. */
  private static final int MAX_ASSIGNMENTS = 1500;

  /** The states with an assignment, without it and so shorter; and the other states. */
  private static final class Node {
    final long assignment;
    final Node with;
    final Node without;

    /** A terminal. */
    Node() {
      assignment = Long.MAX_VALUE;
      with = this;
      without = this;
    }

    Node(Key key) {
      assignment = key.assignment;
      with = key.with;
      without = key.without;
    }
  }

  private record Key(long assignment, Node with, Node without) {}

  private static final Node NOTHING = new Node();
  private static final Node EVERYTHING = new Node();

  private final int capacity;
  private final Map<Key, Node> nodes = new HashMap<>();
  private final Set<Long> assignments = new HashSet<>();
  private volatile Node root = NOTHING;
  private volatile boolean isFull;

  public SharedTree(long capacity) {
    this.capacity = (int) Math.min(capacity, MAX_NODES);
  }

  static long assignment(int variable, long value) {
    return (long) variable << Integer.SIZE | (value & 0xFFFF_FFFFL);
  }

  boolean isFull() {
    return isFull;
  }

  /** Whether the fixed variables include a covered state. */
  boolean covers(Store store) {
    return covers(root, store);
  }

  /** Whether the caller is the first with this solution, and so the one to report it. */
  synchronized boolean claim(Store store, int visibleCount, boolean isLead) {
    if (covers(store)) {
      return false;
    }
    return add(
            IntStream.range(0, visibleCount)
                .mapToLong(variable -> assignment(variable, store.min(variable)))
                .toArray())
        || isLead;
  }

  /** Adds a state in place of those under it, unless the tree is full. */
  synchronized boolean add(long[] state) {
    LongStream.of(state).limit(isFull ? 0 : MAX_ASSIGNMENTS + 1).forEach(assignments::add);
    if (!isFull && nodes.size() >= capacity) {
      nodes.clear();
      keep(root);
      isFull = nodes.size() >= capacity / 2;
    }
    isFull = isFull || assignments.size() > MAX_ASSIGNMENTS;
    if (!isFull) {
      Arrays.sort(state);
      root = insert(withoutSupersets(root, state, 0, new HashMap<>()), state, 0);
    }
    return !isFull;
  }

  private static boolean covers(Node top, Store store) {
    Node node = top;
    for (; node.assignment != Long.MAX_VALUE; node = node.without) {
      int variable = (int) (node.assignment >>> Integer.SIZE);
      if (store.isFixed(variable)
          && store.min(variable) == (int) node.assignment
          && covers(node.with, store)) {
        return true;
      }
    }
    return node.equals(EVERYTHING);
  }

  private Node insert(Node node, long[] state, int next) {
    if (next == state.length || node.equals(EVERYTHING)) {
      return EVERYTHING;
    }
    if (node.assignment < state[next]) {
      return node(node.assignment, node.with, insert(node.without, state, next));
    }
    boolean isHere = node.assignment == state[next];
    return node(
        state[next],
        insert(isHere ? node.with : NOTHING, state, next + 1),
        isHere ? node.without : node);
  }

  private Node withoutSupersets(Node node, long[] state, int next, Map<Key, Node> done) {
    if (next == state.length || node.assignment > state[next]) {
      return next == state.length ? NOTHING : node;
    }
    Key task = new Key(next, node, node);
    Node result = done.get(task);
    if (result == null) {
      boolean isHere = node.assignment == state[next];
      result =
          node(
              node.assignment,
              withoutSupersets(node.with, state, isHere ? next + 1 : next, done),
              isHere ? node.without : withoutSupersets(node.without, state, next, done));
      done.put(task, result);
    }
    return result;
  }

  private Node node(long assignment, Node with, Node without) {
    return with.equals(NOTHING)
        ? without
        : nodes.computeIfAbsent(new Key(assignment, with, without), key -> new Node(key));
  }

  private void keep(Node node) {
    if (node.assignment != Long.MAX_VALUE
        && nodes.put(new Key(node.assignment, node.with, node.without), node) == null) {
      keep(node.with);
      keep(node.without);
    }
  }
}
