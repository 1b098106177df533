package dev.csp.internal.lift.term;

import dev.csp.internal.lift.term.Node.Kind;
import java.util.Arrays;

/**
 * Makes linear terms. A short sum has one form, so equal ones are the same node. A longer one is
 * <em>sealed</em>: later sums take it as a single operand, so adding to it costs constant time.
 *
 * <p>Each method throws an ArithmeticException if its result might be {@linkplain Node#isHuge
 * huge}.
 */
public final class Sums {
  /** Enough for the comparisons that people write out, which then cancel and are shared. */
  private static final int MAX_OPEN_LENGTH = 8;

  private final Graph graph;

  Sums(Graph graph) {
    this.graph = graph;
  }

  public Node plus(Node a, Node b) {
    return new Builder().add(1, a).add(1, b).build();
  }

  public Node minus(Node a, Node b) {
    return new Builder().add(1, a).add(-1, b).build();
  }

  public Node times(long factor, Node a) {
    return new Builder().add(factor, a).build();
  }

  /** {@code a - b}, in which all that was added to b to get a is set free from sealed sums. */
  public Node increase(Node a, Node b) {
    return difference(a, b).build();
  }

  Builder difference(Node a, Node b) {
    Builder difference = new Builder().add(1, a).add(-1, b);
    difference.openSealedAfter(Math.min(a.number, b.number));
    return difference;
  }

  Builder builder() {
    return new Builder();
  }

  /** The number of a sum's operands; 0 for a constant, and 1 for any other node. */
  public static int length(Node node) {
    return node.kind == Kind.SUM ? node.operands.length : node.isConstant() ? 0 : 1;
  }

  static boolean isSealed(Node node) {
    return node.kind == Kind.SUM && node.operands.length > MAX_OPEN_LENGTH;
  }

  /** A sum in the making, with its operands in the order of their numbers. */
  final class Builder {
    Node[] operands = new Node[4];
    long[] coefficients = new long[4];
    int size;
    long constant;

    Builder add(long factor, Node node) {
      if (node.isConstant()) {
        constant = Math.addExact(constant, Math.multiplyExact(factor, node.low));
      } else if (node.kind == Kind.NOT) {
        constant = Math.addExact(constant, factor);
        put(Math.negateExact(factor), node.operands[0]);
      } else if (node.kind == Kind.SUM && !isSealed(node)) {
        open(factor, node);
      } else {
        put(factor, node);
      }
      return this;
    }

    Builder open(long factor, Node sum) {
      long[] inner = sum.coefficients();
      constant = Math.addExact(constant, Math.multiplyExact(factor, inner[sum.operands.length]));
      for (int i = 0; i < sum.operands.length; i++) {
        put(Math.multiplyExact(factor, inner[i]), sum.operands[i]);
      }
      return this;
    }

    /** Opens sealed operands, the latest first, while they are later than a node. */
    void openSealedAfter(int number) {
      for (int i = size - 1; number > 0 && i >= 0 && operands[i].number > number; i--) {
        if (isSealed(operands[i])) {
          Node sealed = operands[i];
          long factor = coefficients[i];
          int later = size - 1 - i;
          put(Math.negateExact(factor), sealed);
          open(factor, sealed);
          graph.spend(1);
          i = Math.min(size, Math.max(size - later, i));
        }
      }
    }

    private void put(long coefficient, Node operand) {
      int place = size;
      while (place > 0 && operands[place - 1].number > operand.number) {
        place--;
      }
      if (place > 0 && operands[place - 1] == operand) {
        coefficients[place - 1] = Math.addExact(coefficients[place - 1], coefficient);
        if (coefficients[place - 1] == 0) {
          System.arraycopy(operands, place, operands, place - 1, size - place);
          System.arraycopy(coefficients, place, coefficients, place - 1, size - place);
          size--;
        }
      } else if (coefficient != 0) {
        if (size == operands.length) {
          operands = Arrays.copyOf(operands, 2 * size);
          coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        System.arraycopy(operands, place, operands, place + 1, size - place);
        System.arraycopy(coefficients, place, coefficients, place + 1, size - place);
        operands[place] = operand;
        coefficients[place] = coefficient;
        size++;
      }
    }

    Node build() {
      if (size == 0) {
        return Node.of(constant);
      }
      if (size == 1 && coefficients[0] == 1 && constant == 0) {
        return operands[0];
      }
      if (size == 1 && coefficients[0] == -1 && constant == 1 && operands[0].isTruth) {
        return graph.logic.not(operands[0]);
      }
      long low = constant;
      long high = constant;
      long magnitude = Math.absExact(constant);
      for (int i = 0; i < size; i++) {
        long first = Math.multiplyExact(coefficients[i], operands[i].low);
        long second = Math.multiplyExact(coefficients[i], operands[i].high);
        magnitude = Math.addExact(magnitude, Math.max(Math.absExact(first), Math.absExact(second)));
        low += Math.min(first, second);
        high += Math.max(first, second);
      }
      if (magnitude >= Node.HUGE) {
        throw new ArithmeticException();
      }
      long[] detail = Arrays.copyOf(coefficients, size + 1);
      detail[size] = constant;
      Node sum = graph.make(Kind.SUM, detail, low, high, false, Arrays.copyOf(operands, size));
      boolean isLongAndUnary = isSealed(sum) && sum.base != sum;
      return isLongAndUnary ? graph.functions.lookup(sum.base, graph.tableOf(sum)) : sum;
    }
  }
}
