package dev.csp.internal.lift.term;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.lift.term.Node.Kind;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The nodes of one model. Asking twice for the same node gives the same object. */
public final class Graph {
  /** The most values that a table has. */
  public static final int MAX_POINTS = 1 << 16;

  /** A function of one node with more values than this is not worth a table at each comparison. */
  private static final int MAX_BASE_POINTS = 1 << 12;

  public final Sums sums = new Sums(this);
  public final Logic logic = new Logic(this);
  public final Functions functions = new Functions(this);
  public final Conditionals conditionals = new Conditionals(this);
  public final BitOperations bits = new BitOperations(this);
  final Masks masks = new Masks(this);

  private final List<Node> nodes = new ArrayList<>();
  private final Map<LongBuffer, ValueTable> tables = new HashMap<>();
  private final Map<Domain, ValueTable> points = new HashMap<>();
  private final Deadline deadline;

  /**
   * A hash table with linear probing, at most half full. An entry is a hash and a node's number.
   */
  private long[] buckets = new long[1 << 10];

  private int hashed;
  private long allowance = Long.MAX_VALUE;

  public Graph(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Sets how much more may be {@linkplain #spend spent}. A new node costs 1. */
  public void allow(long amount) {
    allowance = amount;
  }

  /**
   * Accounts for work that grows with the terms.
   *
   * @throws Unliftable if the allowance is used up
   */
  public void spend(long amount) {
    deadline.tick();
    allowance -= amount;
    if (allowance < 0) {
      throw new Unliftable("it needs too many terms");
    }
  }

  public long allowance() {
    return allowance;
  }

  public int size() {
    return nodes.size();
  }

  Node node(int number) {
    return nodes.get(number - 1);
  }

  public Node variable(int index, Domain domain) {
    Node variable = make(Kind.VARIABLE, index, domain.min(), domain.max(), false);
    if (!variable.isConstant()) {
      variable.domain = domain;
    }
    return variable;
  }

  /** The caller leaves the array as it is. */
  public ValueTable table(long[] values) {
    return tables.computeIfAbsent(LongBuffer.wrap(values), key -> new ValueTable(values));
  }

  /** The values of a node's domain, rising. There are at most {@link #MAX_POINTS}. */
  public ValueTable points(Node node) {
    if (node.base == node && node.table != null) {
      return node.table;
    }
    ValueTable listed = points.computeIfAbsent(node.domain(), domain -> table(domain.toArray()));
    if (node.base == node && !node.isConstant()) {
      node.table = listed;
    }
    return listed;
  }

  /** A node's value at each point of its base. */
  public ValueTable tableOf(Node node) {
    if (node.base == node) {
      return points(node);
    }
    if (node.table == null) {
      node.table = tabulate(node, node.base);
    }
    return node.table;
  }

  /** The values of a node whose operands are all constants or functions of a base. */
  ValueTable tabulate(Node node, Node base) {
    long[] values = new long[points(base).size()];
    spend(values.length * (long) node.operands.length / 64);
    long[] arguments = new long[node.operands.length];
    ValueTable[] columns = new ValueTable[arguments.length];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = tableOf(node.operands[i]);
    }
    for (int point = 0; point < values.length; point++) {
      for (int i = 0; i < columns.length; i++) {
        arguments[i] = columns[i].at(node.operands[i].isConstant() ? 0 : point);
      }
      values[point] = node.valueFrom(arguments, this);
    }
    return table(values);
  }

  /** The base that all of these are functions of, if there is one and it has few values. */
  static @Nullable Node commonBase(Node[] operands, int maxPoints) {
    Node common = null;
    for (Node operand : operands) {
      if (!operand.isConstant()) {
        if (common != null && common != operand.base) {
          return null;
        }
        common = operand.base;
      }
    }
    return common != null && common.size() <= maxPoints ? common : null;
  }

  /** The node as it is given, with no simplification but that it may be a constant. */
  Node make(Kind kind, Object detail, long low, long high, boolean isTruth, Node... operands) {
    if (low == high) {
      return Node.of(low);
    }
    int hash = hashOf(kind, detail, operands);
    int bucket = hash & (buckets.length - 1);
    for (long entry = buckets[bucket]; entry != 0; entry = buckets[bucket]) {
      if ((int) (entry >> Integer.SIZE) == hash
          && matches(node((int) entry), kind, detail, operands)) {
        return node((int) entry);
      }
      bucket = (bucket + 1) & (buckets.length - 1);
    }
    Node node = add(new Node(kind, operands, detail, low, high, isTruth));
    buckets[bucket] = (long) hash << Integer.SIZE | node.number;
    if (2 * ++hashed > buckets.length) {
      grow();
    }
    return node;
  }

  /** Numbers a new node. Unless it is in the hash table, the caller must never make it again. */
  Node add(Node node) {
    spend(1 + node.operands.length / 16);
    nodes.add(node);
    node.number = nodes.size();
    node.base = baseOf(node);
    for (Node operand : node.operands) {
      node.parameters |= operand.parameters;
    }
    return node;
  }

  /** A comparison of a sum of several unknowns is its own base, since the sum is only a means. */
  private static Node baseOf(Node node) {
    if (node.kind == Kind.LOOKUP) {
      return node.operands[0];
    }
    Node common = commonBase(node.operands, MAX_BASE_POINTS);
    return common == null || (node.kind == Kind.IN && common.kind == Kind.SUM) ? node : common;
  }

  private static int hashOf(Kind kind, Object detail, Node[] operands) {
    int hash = detail instanceof long[] numbers ? Arrays.hashCode(numbers) : detail.hashCode();
    hash = (hash + kind.hashCode()) * 0x9E3779B9;
    for (Node operand : operands) {
      hash = (hash + operand.number + (int) operand.low) * 0x9E3779B9;
      hash ^= hash >>> 15;
    }
    return hash;
  }

  private static boolean matches(Node node, Kind kind, Object detail, Node[] operands) {
    if (node.kind != kind || node.operands.length != operands.length) {
      return false;
    }
    for (int i = 0; i < operands.length; i++) {
      if (!node.operands[i].isSameAs(operands[i])) {
        return false;
      }
    }
    return Objects.deepEquals(node.detail, detail);
  }

  private void grow() {
    long[] entries = buckets;
    buckets = new long[2 * entries.length];
    for (long entry : entries) {
      int bucket = (int) (entry >> Integer.SIZE) & (buckets.length - 1);
      while (entry != 0 && buckets[bucket] != 0) {
        bucket = (bucket + 1) & (buckets.length - 1);
      }
      buckets[bucket] |= entry;
    }
  }
}
