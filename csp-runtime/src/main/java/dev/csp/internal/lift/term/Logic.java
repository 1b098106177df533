package dev.csp.internal.lift.term;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Domain;
import dev.csp.internal.lift.term.Node.Kind;
import dev.csp.internal.model.Operator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes truth values. A disjunction is a negated conjunction. A comparison says that one node lies
 * in a set: {@code x < y} is {@code x - y} in {@code ..-1}. So comparisons of the same node combine
 * into one.
 */
public final class Logic {
  private static final Domain ZERO = Domain.range(0, 0);
  private static final Domain NEGATIVE = Domain.range(-2 * Node.HUGE, -1);

  /**
   * A longer conjunction stays one operand of the next, so that extending it takes constant time.
   */
  private static final int MAX_OPEN_LENGTH = 8;

  /** A test of a run counter unrolls into a window of at most this many conditions. */
  private static final int MAX_UNROLLED = 256;

  private static final Comparator<Node> BY_NUMBER = (a, b) -> Integer.compare(a.number, b.number);

  private final Graph graph;

  private boolean keepsUnits;

  Logic(Graph graph) {
    this.graph = graph;
  }

  /** Whether a number is not 0. */
  public Node truthOf(Node number) {
    return number.isTruth ? number : not(in(number, ZERO));
  }

  public Node not(Node truth) {
    if (truth.isConstant()) {
      return Node.of(truth.low == 0);
    }
    if (truth.negation == null) {
      truth.negation = graph.add(new Node(Kind.NOT, new Node[] {truth}, Kind.NOT, 0, 1, true));
      truth.negation.negation = truth;
    }
    return truth.negation;
  }

  public Node or(Node a, Node b) {
    return not(and(not(a), not(b)));
  }

  public Node and(Node a, Node b) {
    if (a.isConstant() || b.isConstant()) {
      return a == Node.TRUE ? b : b == Node.TRUE ? a : Node.FALSE;
    }
    List<Node> parts = new ArrayList<>();
    return (addParts(a, parts) && addParts(b, parts)) ? conjunctionOf(parts) : Node.FALSE;
  }

  /** The same for a few, without the conjunctions on the way. */
  Node and(Node[] truths) {
    List<Node> parts = new ArrayList<>();
    for (Node truth : truths) {
      if (truth != Node.TRUE && (truth == Node.FALSE || !addParts(truth, parts))) {
        return Node.FALSE;
      }
    }
    return parts.isEmpty() ? Node.TRUE : conjunctionOf(parts);
  }

  private Node conjunctionOf(List<Node> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    parts.sort(BY_NUMBER);
    return graph.make(Kind.ALL, Kind.ALL, 0, 1, true, parts.toArray(new Node[0]));
  }

  /** A condition that equals a conjunction wherever one of its parts holds. */
  public Node without(Node conjunction, Node part) {
    if (conjunction == part || conjunction.kind != Kind.ALL) {
      return conjunction == part ? Node.TRUE : conjunction;
    }
    List<Node> known = part.kind == Kind.ALL ? Arrays.asList(part.operands) : List.of();
    Node rest = Node.TRUE;
    for (Node operand : conjunction.operands) {
      rest = operand == part || known.contains(operand) ? rest : and(rest, operand);
    }
    return rest;
  }

  /** Returns false if the parts now contradict each other. */
  private boolean addParts(Node truth, List<Node> parts) {
    if (truth.kind != Kind.ALL || truth.operands.length > MAX_OPEN_LENGTH) {
      return addPart(truth, parts);
    }
    for (Node operand : truth.operands) {
      if (!addPart(operand, parts)) {
        return false;
      }
    }
    return true;
  }

  private boolean addPart(Node part, List<Node> parts) {
    Node subject = subjectOf(part);
    for (int i = 0; i < parts.size(); i++) {
      Node other = parts.get(i);
      if (other == part || other == part.negation) {
        return other == part;
      }
      if (subject != null && subject == subjectOf(other)) {
        parts.set(i, member(subject, setOf(part).intersect(setOf(other))));
        return parts.get(i) != Node.FALSE;
      }
    }
    return parts.add(part);
  }

  /** The node that a comparison or its negation is about; null for any other truth. */
  static @Nullable Node subjectOf(Node truth) {
    Node positive = truth.kind == Kind.NOT ? truth.operands[0] : truth;
    return positive.kind == Kind.IN ? positive.operands[0] : null;
  }

  /** The values of its subject for which a comparison or its negation holds. */
  static Domain setOf(Node comparison) {
    if (comparison.kind == Kind.IN) {
      return (Domain) comparison.detail;
    }

    return requireNonNull(comparison.operands[0].complement);
  }

  public Node equal(Node a, Node b) {
    return compare(a, b, ZERO);
  }

  public Node less(Node a, Node b) {
    return compare(a, b, NEGATIVE);
  }

  /** Whether {@code a - b} lies in a set that tells only its sign. */
  private Node compare(Node a, Node b, Domain set) {
    if (a.high < b.low || a.low > b.high || a.isSameAs(b)) {
      return Node.of(set.contains(Long.compare(a.low, b.low)));
    }
    if (!a.isHuge() && !b.isHuge()) {
      try {
        return inSum(graph.sums.builder().add(1, a).add(-1, b), set, MAX_UNROLLED);
      } catch (ArithmeticException tooLarge) {
        return in(graph.functions.exactly(LongOperator.COMPARE, a, b), set);
      }
    }
    Node differ = set.contains(0) ? graph.bits.difference(a, b) : null;
    return differ != null
        ? not(differ)
        : in(graph.functions.exactly(LongOperator.COMPARE, a, b), set);
  }

  public Node in(Node node, Domain set) {
    return in(node, set, MAX_UNROLLED);
  }

  private Node in(Node node, Domain wanted, int unrolling) {
    if (node.isConstant()) {
      return Node.of(wanted.contains(node.low));
    }
    Domain own = node.domain();
    Domain set = own.intersect(wanted);
    if (set.isEmpty() || set.equals(own)) {
      return Node.of(!set.isEmpty());
    }
    if (node.isTruth) {
      return set.contains(1) ? node : not(node);
    }
    if (node.kind == Kind.SUM && (node.operands.length == 1 || node.base == node)) {
      if (!isCore(node.coefficients(), node.operands.length)) {
        return inSum(graph.sums.builder().open(1, node), set, unrolling);
      }
      Node inParts = atAnEnd(node, set);
      inParts = inParts == null && set.isFixed() ? byDigits(node, set.min()) : inParts;
      return inParts != null ? inParts : member(node, set);
    }
    if (node.base != node) {
      return in(node.base, pointsWhere(node, set), unrolling);
    }
    if (node.applies(Operator.ABS)) {
      return in(node.operands[0], Domain.unionOf(List.of(set, preimage(set, -1, 0))), unrolling);
    }
    if (node.kind == Kind.CONDITIONAL && unrolling > 0 && hasDecidedBranch(node, set)) {
      return graph.conditionals.of(
          node.operands[0],
          in(node.operands[1], set, unrolling - 1),
          in(node.operands[2], set, unrolling - 1));
    }
    return member(node, set);
  }

  private static boolean hasDecidedBranch(Node conditional, Domain set) {
    for (int branch = 1; branch <= 2; branch++) {
      Domain values = conditional.operands[branch].domain();
      Domain inside = values.intersect(set);
      if (inside.isEmpty() || inside.equals(values)) {
        return true;
      }
    }
    return false;
  }

  private Domain pointsWhere(Node function, Domain set) {
    ValueTable points = graph.points(function.base);
    ValueTable values = graph.tableOf(function);
    long[] kept = new long[points.size()];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      if (set.contains(values.at(i))) {
        kept[count++] = points.at(i);
      }
    }
    return Domain.of(Arrays.copyOf(kept, count));
  }

  /** Divides the sum by its common factor and drops its constant, so that equal tests meet. */
  private Node inSum(Sums.Builder sum, Domain set, int unrolling) {
    if (sum.size == 0) {
      return Node.of(set.contains(sum.constant));
    }
    if (Math.absExact(sum.constant) >= 2 * Node.HUGE) {
      throw new ArithmeticException();
    }
    long factor = commonFactor(sum.coefficients, sum.size);
    Domain ofCore = factor == 1 && sum.constant == 0 ? set : preimage(set, factor, sum.constant);
    sum.constant = 0;
    for (int i = 0; i < sum.size; i++) {
      sum.coefficients[i] /= factor;
    }
    return in(sum.build(), ofCore, unrolling);
  }

  /** Leaves sums undivided from now on, for a reader who is to see the method's own numbers. */
  public void keepUnits() {
    keepsUnits = true;
  }

  private boolean isCore(long[] coefficients, int length) {
    return coefficients[length] == 0 && commonFactor(coefficients, length) == 1;
  }

  /** It has the sign of the first coefficient. */
  private long commonFactor(long[] coefficients, int length) {
    long factor = keepsUnits ? 1 : 0;
    for (int i = 0; i < length && factor != 1; i++) {
      factor = Arithmetic.greatestCommonDivisor(factor, coefficients[i]);
    }
    return factor * Long.signum(coefficients[0]);
  }

  /**
   * Two codes such as {@code 10 * day + hour} are equal only if their digits are. Null unless the
   * operands with small coefficients have just one sum that the others can complete.
   */
  private @Nullable Node byDigits(Node sum, long total) {
    long[] coefficients = sum.coefficients();
    long radix = 0;
    for (int i = 0; i < sum.operands.length; i++) {
      radix = Math.max(radix, Math.abs(coefficients[i]));
    }
    if (radix == 1 || Sums.isSealed(sum)) {
      return null;
    }
    Sums.Builder upper = graph.sums.builder();
    Sums.Builder lower = graph.sums.builder();
    for (int i = 0; i < sum.operands.length; i++) {
      (Math.abs(coefficients[i]) == radix ? upper : lower).add(coefficients[i], sum.operands[i]);
    }
    Node rest = lower.build();
    long digit = rest.low + Math.floorMod(total - rest.low, radix);
    return digit + radix <= rest.high
        ? null
        : and(
            in(rest, Domain.range(digit, digit)),
            inSum(upper, Domain.range(total - digit, total - digit), MAX_UNROLLED));
  }

  /** A sum of truths is at an end of its range only if each of them is. Null for any other test. */
  private @Nullable Node atAnEnd(Node sum, Domain set) {
    boolean isEnd = set.isFixed() && (set.min() == sum.low || set.min() == sum.high);
    boolean isAllButEnd =
        set.size() == sum.high - sum.low && (set.min() > sum.low || set.max() < sum.high);
    if (!isEnd && !isAllButEnd) {
      return null;
    }
    for (Node operand : sum.operands) {
      if (!operand.isTruth && !Sums.isSealed(operand)) {
        return null;
      }
    }
    boolean isLow = isEnd ? set.min() == sum.low : set.min() > sum.low;
    List<Node> conditions = new ArrayList<>();
    Deque<Node> sums = new ArrayDeque<>(List.of(sum));
    Deque<Boolean> areLow = new ArrayDeque<>(List.of(isLow));
    while (!sums.isEmpty()) {
      Node part = sums.pop();
      boolean isPartLow = areLow.pop();
      graph.spend(1);
      for (int i = part.operands.length - 1; i >= 0; i--) {
        Node operand = part.operands[i];
        boolean isOperandLow = isPartLow == (part.coefficients()[i] > 0);
        if (Sums.isSealed(operand)) {
          sums.push(operand);
          areLow.push(isOperandLow);
        } else if (operand.isTruth) {
          conditions.add(isOperandLow ? not(operand) : operand);
        } else {
          return null;
        }
      }
    }
    Node all = Node.TRUE;
    for (int i = conditions.size() - 1; i >= 0; i--) {
      all = and(all, conditions.get(i));
    }
    return isEnd ? all : not(all);
  }

  /** The values x for which {@code factor * x + constant} lies in a set that is not huge. */
  private static Domain preimage(Domain set, long factor, long constant) {
    long[] ends = set.ends();
    long[] image = new long[ends.length];
    long step = Math.abs(factor);
    for (int i = 0; i < ends.length; i += 2) {
      long first = -Math.floorDiv(constant - ends[i], step);
      long last = Math.floorDiv(ends[i + 1] - constant, step);
      image[i] = factor > 0 ? first : -last;
      image[i + 1] = factor > 0 ? last : -first;
    }
    return image.length == 2 ? Domain.range(image[0], image[1]) : Domain.union(image);
  }

  /** Of a set and its complement, the node has the smaller, or else the one without the minimum. */
  private Node member(Node subject, Domain set) {
    Domain rest = subject.domain().intersect(set.complement());
    if (set.isEmpty() || rest.isEmpty()) {
      return Node.of(rest.isEmpty());
    }
    long excess = subject.isHuge() ? 0 : set.size() - rest.size();
    boolean isPositive = excess < 0 || (excess == 0 && rest.contains(subject.domain().min()));
    Node positive = graph.make(Kind.IN, isPositive ? set : rest, 0, 1, true, subject);
    positive.complement =
        positive.complement != null ? positive.complement : isPositive ? rest : set;
    return isPositive ? positive : not(positive);
  }
}
