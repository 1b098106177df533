package dev.csp.internal.lift.term;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Shape;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * An integer that may depend on variables. A truth value is 0 or 1. Nodes are numbered so that each
 * comes after its operands, and its bounds hold for every assignment.
 */
public final class Node implements Value {
  /** What a node computes from its operands and its detail. */
  enum Kind {
    CONSTANT,
    /** The detail is the variable's number. */
    VARIABLE,
    /** Stands for a value of any round of a loop. No constraint has one. */
    PARAMETER,
    /** The detail has a coefficient for each operand, and then a constant. */
    SUM,
    /** Whether the operand lies in the domain that is the detail. Every comparison is one. */
    IN,
    NOT,
    ALL,
    /** The second operand if the first holds, else the third. */
    CONDITIONAL,
    /** The detail is a table, with a value for each of the operand's points. */
    LOOKUP,
    /** The first operand picks one of the others, which count from the detail. */
    SELECT,
    /** The detail is a shape, and the operands are its arguments. */
    APPLY,
    /** Whether the first operand equals one of the others. */
    AMONG,
    /** The detail is an aggregation of the operands. */
    AGGREGATE
  }

  /** Below this magnitude, the sum or difference of two values fits a long with room to spare. */
  static final long HUGE = 1L << 61;

  private static final Node[] NO_OPERANDS = {};

  /** Loop counters and indices are mostly this small, and then need no new node. */
  private static final Node[] SMALL = new Node[2048];

  static {
    Arrays.setAll(SMALL, value -> new Node(value - 1L));
  }

  public static final Node FALSE = of(0);
  public static final Node TRUE = of(1);

  final Kind kind;
  final Node[] operands;
  final Object detail;
  final long low;
  final long high;
  final boolean isTruth;

  /** Which of {@link Template#COUNTER} and {@link Template#CARRIED} it depends on. */
  byte parameters;

  /** From 1 on; 0 for a constant. */
  int number;

  /** The one node with few values that this is a function of. Most nodes are their own base. */
  Node base = this;

  @Nullable Domain domain;

  /** Its value at each point of its base. */
  @Nullable ValueTable table;

  @Nullable Node negation;

  /** For a comparison: the values of its subject for which it fails. */
  @Nullable Domain complement;

  /** The values that the current path leaves to it; null for all. */
  @Nullable Domain allowed;

  private Node(long value) {
    this(Kind.CONSTANT, NO_OPERANDS, Kind.CONSTANT, value, value, value == 0 || value == 1);
  }

  Node(Kind kind, Node[] operands, Object detail, long low, long high, boolean isTruth) {
    this.kind = kind;
    this.operands = operands;
    this.detail = detail;
    this.low = low;
    this.high = high;
    this.isTruth = isTruth;
  }

  public static Node of(long value) {
    return value >= -1 && value < SMALL.length - 1 ? SMALL[(int) value + 1] : new Node(value);
  }

  public static Node of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  public boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  /** The value of a constant. */
  public long value() {
    return low;
  }

  public long low() {
    return low;
  }

  public long high() {
    return high;
  }

  /** Whether its values are too large for the rules of algebra, which must not overflow. */
  public boolean isHuge() {
    return low <= -HUGE || high >= HUGE;
  }

  public boolean isSameAs(Node other) {
    return this == other || (isConstant() && other.isConstant() && low == other.low);
  }

  public Node base() {
    return base;
  }

  /** A set that has all of its values. */
  public Domain domain() {
    if (domain == null && !isConstant()) {
      domain = Domain.range(low, high);
    }
    return domain == null ? Domain.range(low, high) : domain;
  }

  /** How many values its domain has. */
  public long size() {
    if (domain != null && !isHuge()) {
      return domain.size();
    }
    return isHuge() && low != high ? Long.MAX_VALUE : high - low + 1;
  }

  long[] coefficients() {
    return (long[]) detail;
  }

  boolean applies(Operator operator) {
    return kind == Kind.APPLY && detail == operator;
  }

  /** Its value, given those of its operands. It is no variable. */
  long valueFrom(long[] values, Graph graph) {
    return switch (kind) {
      case CONSTANT, VARIABLE, PARAMETER -> low;
      case SUM -> {
        long sum = coefficients()[values.length];
        for (int i = 0; i < values.length; i++) {
          sum += coefficients()[i] * values[i];
        }
        yield sum;
      }
      case IN -> ((Domain) detail).contains(values[0]) ? 1 : 0;
      case NOT -> 1 - values[0];
      case ALL -> {
        long all = 1;
        for (long value : values) {
          all &= value;
        }
        yield all;
      }
      case CONDITIONAL -> values[0] != 0 ? values[1] : values[2];
      case LOOKUP -> ((ValueTable) detail).at(graph.points(operands[0]).positionOf(values[0]));
      case SELECT -> values[1 + (int) (values[0] - (Long) detail)];
      case APPLY -> ((Shape) detail).value(values);
      case AMONG -> {
        int place = 1;
        while (place < values.length && values[place] != values[0]) {
          place++;
        }
        yield place < values.length ? 1 : 0;
      }
      case AGGREGATE -> LongStream.of(values).distinct().count() == values.length ? 1 : 0;
    };
  }
}
