package dev.csp.internal.lift.term;

import dev.csp.internal.lift.term.Node.Kind;
import dev.csp.internal.model.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes the value that a number has where paths meet. It undoes what the branches did: a guarded
 * addition becomes a summand, and a guarded raise becomes a maximum.
 */
public final class Conditionals {
  /** A guard is multiplied into a sum of this many truths, which gives plain conjunctions. */
  private static final int MAX_DISTRIBUTED = 4;

  private final Graph graph;

  /** For a condition, a number that is 0 wherever the condition fails. */
  private final Map<Node, Node> zeroUnless = new HashMap<>();

  Conditionals(Graph graph) {
    this.graph = graph;
  }

  /** Notes that a number is 0 wherever a condition fails, as a map's count is without its key. */
  public void noteZeroUnless(Node condition, Node number) {
    if (!condition.isConstant() && !number.isConstant()) {
      zeroUnless.put(condition, number);
    }
  }

  /** {@code condition ? a : b}. */
  public Node of(Node condition, Node a, Node b) {
    if (condition.isConstant() || a.isSameAs(b)) {
      return condition == Node.FALSE ? b : a;
    }
    Node ifTrue = within(condition, a);
    Node ifFalse = within(graph.logic.not(condition), b);
    if (ifTrue.isTruth && ifFalse.isTruth) {
      return truth(condition, ifTrue, ifFalse);
    }
    try {
      Node simple = a.isHuge() || b.isHuge() ? null : simplified(condition, ifTrue, ifFalse);
      return simple != null ? simple : plain(condition, ifTrue, ifFalse);
    } catch (ArithmeticException tooLarge) {
      return plain(condition, ifTrue, ifFalse);
    }
  }

  /** A node that equals the given one where a condition holds, and does not test it again. */
  private Node within(Node condition, Node node) {
    Node positive = Conjuncts.positive(condition);
    if (node.kind == Kind.CONDITIONAL && node.operands[0] == positive) {
      return node.operands[positive == condition ? 1 : 2];
    }
    for (int i = 0;
        node.kind == Kind.SUM && !Sums.isSealed(node) && i < node.operands.length;
        i++) {
      if (node.operands[i] == positive) {
        return substituted(node, part -> part == positive ? Node.of(positive == condition) : part);
      }
    }
    return node;
  }

  /** The node without the truths that the current path decides, if it is a short sum or a truth. */
  public Node onThisPath(Node node) {
    if (node.isTruth) {
      return Facts.decide(node);
    }
    if (node.kind == Kind.CONDITIONAL && Facts.decide(node.operands[0]).isConstant()) {
      return node.operands[Facts.decide(node.operands[0]) == Node.TRUE ? 1 : 2];
    }
    for (int i = 0;
        node.kind == Kind.SUM && !Sums.isSealed(node) && i < node.operands.length;
        i++) {
      if (node.operands[i].isTruth && Facts.decide(node.operands[i]).isConstant()) {
        return substituted(node, part -> part.isTruth ? Facts.decide(part) : part);
      }
    }
    return node;
  }

  /** A sum with its operands replaced, unless that widens its bounds. */
  private Node substituted(Node sum, UnaryOperator<Node> replacement) {
    try {
      Sums.Builder parts = graph.sums.builder();
      for (int i = 0; i < sum.operands.length; i++) {
        parts.add(sum.coefficients()[i], replacement.apply(sum.operands[i]));
      }
      Node simpler = parts.add(1, Node.of(sum.coefficients()[sum.operands.length])).build();
      return simpler.low >= sum.low && simpler.high <= sum.high ? simpler : sum;
    } catch (ArithmeticException tooLarge) {
      return sum;
    }
  }

  private Node truth(Node condition, Node a, Node b) {
    Logic logic = graph.logic;
    if (a.isConstant() || a == condition || a == condition.negation) {
      return a == Node.TRUE || a == condition
          ? logic.or(condition, b)
          : logic.and(logic.not(condition), b);
    }
    if (b.isConstant() || b == condition || b == condition.negation) {
      return b == Node.FALSE || b == condition
          ? logic.and(condition, a)
          : logic.or(logic.not(condition), a);
    }
    Node narrowed = withExtraPart(condition, a, b);
    narrowed = narrowed != null ? narrowed : withExtraPart(logic.not(condition), b, a);
    if (narrowed != null) {
      return narrowed;
    }
    Node widened = withExtraPart(condition, logic.not(a), logic.not(b));
    widened =
        widened != null ? widened : withExtraPart(logic.not(condition), logic.not(b), logic.not(a));
    return widened != null ? logic.not(widened) : plain(condition, a, b);
  }

  /** {@code c ? b and d : b} is {@code b and (d or not c)}. Null if a does not extend b. */
  private @Nullable Node withExtraPart(Node condition, Node a, Node b) {
    if (a.kind != Kind.ALL) {
      return null;
    }
    List<Node> extra = new ArrayList<>(Arrays.asList(a.operands));
    if (!extra.remove(b)) {
      List<Node> shared = Arrays.asList(b.operands);
      if (b.kind != Kind.ALL || !extra.containsAll(shared)) {
        return null;
      }
      extra.removeAll(shared);
    }
    Node added = Node.TRUE;
    for (Node part : extra) {
      added = graph.logic.and(added, part);
    }
    return graph.logic.and(b, graph.logic.or(graph.logic.not(condition), added));
  }

  private @Nullable Node simplified(Node condition, Node a, Node b) {
    Sums sums = graph.sums;
    Node vanishing = zeroUnless.get(condition);
    if (vanishing != null && a.number >= vanishing.number && sums.plus(b, vanishing) == a) {
      return a;
    }
    vanishing = condition.negation == null ? null : zeroUnless.get(condition.negation);
    if (vanishing != null && b.number >= vanishing.number && sums.plus(a, vanishing) == b) {
      return b;
    }
    Node extreme = extreme(condition, a, b);
    if (extreme != null) {
      return extreme;
    }
    Sums.Builder difference = sums.difference(a, b);
    if (difference.size == 0) {
      return sums.builder().add(1, b).add(difference.constant, condition).build();
    }
    if (a.isConstant() || b.isConstant()) {
      // Where the branches share no value, as in a run counter, a test of it can tell them apart.
      return a.high < b.low || b.high < a.low ? null : overConstant(condition, a, b);
    }
    return withCommonPart(condition, a, b, difference);
  }

  /** One of the two is a constant. Null unless the other is a short sum of truths. */
  private @Nullable Node overConstant(Node condition, Node a, Node b) {
    Node base = b.isConstant() ? b : a;
    Node guard = b.isConstant() ? condition : graph.logic.not(condition);
    Node distributed = distributed(guard, graph.sums.minus(b.isConstant() ? a : b, base));
    return distributed == null ? null : graph.sums.plus(base, distributed);
  }

  /** Leaves only what differs inside the conditional. Null if the two have nothing in common. */
  private @Nullable Node withCommonPart(Node condition, Node a, Node b, Sums.Builder difference) {
    Sums sums = graph.sums;
    boolean extendsB = a.number > b.number;
    Node older = extendsB ? b : a;
    List<Node> olderParts = older.kind == Kind.SUM ? Arrays.asList(older.operands) : List.of(older);
    Sums.Builder onlyNewer = sums.builder();
    Sums.Builder onlyOlder = sums.builder();
    long sign = extendsB ? 1 : -1;
    for (int i = 0; i < difference.size; i++) {
      Node part = difference.operands[i];
      if (part == older && Sums.isSealed(older)) {
        return null;
      }
      long coefficient = sign * difference.coefficients[i];
      int place = olderParts.indexOf(part);
      long own = place < 0 ? 0 : older.kind == Kind.SUM ? older.coefficients()[place] : 1;
      if (own == -coefficient) {
        onlyOlder.add(own, part);
      } else {
        onlyNewer.add(coefficient, part);
      }
    }
    if (onlyOlder.size == olderParts.size() || older.kind == Kind.NOT) {
      return null;
    }
    Node added = onlyNewer.add(sign, Node.of(difference.constant)).build();
    Node dropped = onlyOlder.build();
    Node rest = guarded(extendsB ? condition : graph.logic.not(condition), added, dropped);
    return sums.builder().add(1, older).add(-1, dropped).add(1, rest).build();
  }

  private Node guarded(Node condition, Node added, Node dropped) {
    if (added.isConstant() || dropped.isConstant() || (added.isTruth && dropped.isTruth)) {
      Node linear =
          added.isConstant() != dropped.isConstant()
              ? overConstant(condition, added, dropped)
              : null;
      return linear != null ? linear : of(condition, added, dropped);
    }
    Node first = distributed(condition, added);
    Node second = first == null ? null : distributed(graph.logic.not(condition), dropped);
    return first == null || second == null
        ? plain(condition, added, dropped)
        : graph.sums.plus(first, second);
  }

  /** {@code guard * sum} for a short sum of truths; null for any other node. */
  private @Nullable Node distributed(Node guard, Node node) {
    Sums.Builder sum = graph.sums.builder().add(1, node);
    Sums.Builder product = graph.sums.builder().add(sum.constant, guard);
    for (int i = 0; i < sum.size; i++) {
      if (i == MAX_DISTRIBUTED || !sum.operands[i].isTruth) {
        return null;
      }
    }
    for (int i = 0; i < sum.size; i++) {
      product.add(sum.coefficients[i], graph.logic.and(guard, sum.operands[i]));
    }
    Node result = product.build();
    boolean isTight = result.low >= Math.min(0, node.low) && result.high <= Math.max(0, node.high);
    return isTight || Math.max(-result.low, result.high) < 1 << 20 ? result : null;
  }

  /** The conditional as a minimum or a maximum; null if it is none. */
  private @Nullable Node extreme(Node condition, Node a, Node b) {
    Node guarded = guardedExtreme(condition, a, b);
    guarded = guarded != null ? guarded : guardedExtreme(graph.logic.not(condition), b, a);
    Node subject = Logic.subjectOf(condition);
    if (guarded != null || subject == null || (a.isConstant() && b.isConstant())) {
      return guarded;
    }
    Sums.Builder difference = graph.sums.builder().add(1, a).add(-1, b);
    if (difference.size != Sums.length(subject)) {
      return null;
    }
    Node isLess = graph.logic.less(a, b);
    Node isGreater = graph.logic.less(b, a);
    if (condition == isGreater || condition == isLess.negation) {
      return a.isSameAs(graph.sums.times(-1, b))
          ? graph.functions.abs(a)
          : graph.functions.max(a, b);
    }
    return condition == isLess || condition == isGreater.negation
        ? graph.functions.min(a, b)
        : null;
  }

  /** {@code c ? max(b, d) : b} is {@code max(b, c ? d : the least b)}, and likewise for min. */
  private @Nullable Node guardedExtreme(Node condition, Node a, Node b) {
    boolean isMax = a.applies(Operator.MAX);
    if ((!isMax && !a.applies(Operator.MIN))
        || (a.operands[0] != b && a.operands[1] != b)
        || b.isConstant()) {
      return null;
    }
    Node other = a.operands[a.operands[0] == b ? 1 : 0];
    Node candidate = plain(condition, other, Node.of(isMax ? b.low : b.high));
    return graph.functions.extreme(isMax ? Operator.MAX : Operator.MIN, b, candidate);
  }

  private Node plain(Node condition, Node a, Node b) {
    if (a.isSameAs(b)) {
      return a;
    }
    if (condition.kind == Kind.NOT) {
      return plain(condition.operands[0], b, a);
    }
    long low = Math.min(a.low, b.low);
    long high = Math.max(a.high, b.high);
    return graph.functions.make(
        Kind.CONDITIONAL, Kind.CONDITIONAL, low, high, a.isTruth && b.isTruth, condition, a, b);
  }

  /** The case that an index picks. There is one for each value from its lowest to its highest. */
  public Node select(Node index, Node[] cases) {
    if (cases.length <= 2) {
      Node isFirst = graph.logic.equal(index, Node.of(index.low));
      return of(isFirst, cases[0], cases[cases.length - 1]);
    }
    Node[] operands = new Node[cases.length + 1];
    operands[0] = index;
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    boolean areEqual = true;
    boolean areKnown = true;
    boolean areTruths = true;
    for (int i = 0; i < cases.length; i++) {
      operands[i + 1] = cases[i];
      low = Math.min(low, cases[i].low);
      high = Math.max(high, cases[i].high);
      areEqual &= cases[i].isSameAs(cases[0]);
      areKnown &= cases[i].isConstant();
      areTruths &= cases[i].isTruth;
    }
    if (areEqual) {
      return cases[0];
    }
    if (areKnown && index.base.size() <= Graph.MAX_POINTS) {
      return graph.functions.map(index, value -> cases[(int) (value - index.low)].low);
    }
    return graph.functions.make(Kind.SELECT, index.low, low, high, areTruths, operands);
  }

  /**
   * A node that equals the given one wherever an index has a value. It looks just deep enough to
   * turn {@code load[i] + size} into {@code load[value] + size}.
   */
  public Node given(Node index, long value, Node node) {
    return given(index, value, node, 3);
  }

  private Node given(Node index, long value, Node node, int depth) {
    if (node == index) {
      return Node.of(value);
    }
    if (node.isConstant() || depth == 0 || node.isHuge()) {
      return node;
    }
    if (node.kind == Kind.SELECT && node.operands[0] == index) {
      return node.operands[1 + (int) (value - index.low)];
    }
    if (node.base == index.base
        && (node.base == index
            || (Sums.length(index) == 1
                && index.kind == Kind.SUM
                && index.operands[0] == node.base))) {
      long point =
          index == node.base ? value : (value - index.coefficients()[1]) / index.coefficients()[0];
      int position =
          node.base.size() > Graph.MAX_POINTS ? -1 : graph.points(node.base).positionOf(point);
      return position < 0 ? node : Node.of(graph.tableOf(node).at(position));
    }
    if (index.size() == 2 && node.kind == Kind.CONDITIONAL) {
      return within(graph.logic.equal(index, Node.of(value)), node);
    }
    if (node.applies(Operator.MAX) || node.applies(Operator.MIN)) {
      return graph.functions.extreme(
          (Operator) node.detail,
          given(index, value, node.operands[0], depth - 1),
          given(index, value, node.operands[1], depth - 1));
    }
    return node.kind == Kind.SUM && !Sums.isSealed(node)
        ? substituted(node, part -> given(index, value, part, depth - 1))
        : node;
  }
}
