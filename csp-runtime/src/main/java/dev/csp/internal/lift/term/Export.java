package dev.csp.internal.lift.term;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.lift.term.Node.Kind;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.ConstantMatrix;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns nodes into a network's terms. The engines walk a term as a tree, so a large node that is
 * shared, or a deep one, gets a variable that the network defines. Chains of sums, conjunctions and
 * extremes become one list each. Negations move down to the comparisons.
 */
public final class Export {
  /** A shared node up to this size is written out at each use. It covers a formula of a pair. */
  private static final int MAX_REPEATED_SIZE = 24;

  /** The engines visit a term once for each level above it. */
  private static final int MAX_DEPTH = 12;

  /** For a node whose values do not fit a variable, past which its method is called. */
  private static final int MAX_WIDE_DEPTH = 200;

  /** Such a term is written out in full, and a larger one would not fit the heap. */
  private static final long MAX_WIDE_SIZE = 20_000_000;

  /** An index among up to this many truths becomes a clause for each. */
  private static final int MAX_CLAUSAL_SELECTION = 64;

  /** That of two variables of 32 values, for which masks serve better than a disjunction. */
  private static final int MAX_NARROW_DIFFERENCE = 63;

  private final Graph graph;
  private final Network network;
  private final int[] uses;
  private final boolean[] isAbsorbed;
  private final long[] sizes;
  private final int[] depths;
  private final @Nullable Term[] terms;
  private final @Nullable Term[] negations;
  private final Map<List<ValueTable>, ConstantElement> lookups = new HashMap<>();
  private final List<Node> defined = new ArrayList<>();

  /**
   * Plans the terms of some nodes.
   *
   * @throws Unliftable if one is too large for the engines
   */
  public Export(Graph graph, Network network, List<Node> roots) {
    this.graph = graph;
    this.network = network;
    uses = new int[graph.size() + 1];
    isAbsorbed = new boolean[uses.length];
    sizes = new long[uses.length];
    depths = new int[uses.length];
    terms = new Term[uses.length];
    negations = new Term[uses.length];
    countUses(roots);
    for (int number = 1; number < uses.length; number++) {
      if (uses[number] > 0) {
        measure(graph.node(number));
      }
    }
  }

  /**
   * Adds the variables that the terms need, with their definitions. It comes before {@link #of}.
   */
  public void define(Terms constraints) {
    for (Node node : defined) {
      Term variable = network.define(of(node), node.domain(), constraints);
      terms[node.number] = variable;
      negations[node.number] = node.isTruth ? Term.apply(Operator.NOT, variable) : null;
    }
  }

  private void countUses(List<Node> roots) {
    for (Node root : roots) {
      uses[root.number]++;
    }
    for (int number = uses.length - 1; number > 0; number--) {
      Node node = graph.node(number);
      for (int i = 0; uses[number] > 0 && i < node.operands.length; i++) {
        Node operand = node.operands[i];
        uses[operand.number] += node.kind == Kind.NOT ? uses[number] : repeats(node, i);
        isAbsorbed[operand.number] = uses[operand.number] == 1 && isSameList(node, operand);
      }
    }
  }

  /** How often the term of a node has that of an operand. */
  private static int repeats(Node node, int operand) {
    boolean isCondition =
        operand == 0
            && (node.kind == Kind.CONDITIONAL
                || node.kind == Kind.SELECT
                || node.kind == Kind.AMONG);
    return isCondition && node.isTruth ? 2 : 1;
  }

  private static boolean isSameList(Node node, Node operand) {
    return node.kind == operand.kind
        && (node.kind == Kind.SUM
            || node.kind == Kind.ALL
            || (node.detail == operand.detail
                && (node.applies(Operator.MAX) || node.applies(Operator.MIN))));
  }

  private void measure(Node node) {
    network.deadline().tick();
    long size = 1;
    int depth = 0;
    for (int i = 0; i < node.operands.length; i++) {
      Node operand = node.operands[i];
      int times =
          node.kind == Kind.SELECT && node.isTruth && i == 0
              ? node.operands.length
              : repeats(node, i);
      size += times * Math.max(1, sizes[operand.number]);
      depth = Math.max(depth, depths[operand.number] + (isAbsorbed[operand.number] ? 0 : 1));
    }
    boolean isLarge = depth > MAX_DEPTH || (uses[node.number] > 1 && size > MAX_REPEATED_SIZE);
    boolean fits = node.low == (int) node.low && node.high == (int) node.high;
    if (isLarge && fits && node.kind != Kind.NOT && !isAbsorbed[node.number]) {
      defined.add(node);
      size = 1;
      depth = 0;
    } else if (depth > MAX_WIDE_DEPTH || size > MAX_WIDE_SIZE) {
      throw new Unliftable("it has a long chain of values that may not fit 32 bits");
    }
    sizes[node.number] = size;
    depths[node.number] = depth;
  }

  public Term of(Node node) {
    return of(node, true);
  }

  private Term of(Node node, boolean holds) {
    if (node.isConstant()) {
      return Term.constant(holds ? node.low : 1 - node.low);
    }
    @Nullable Term[] known = holds ? terms : negations;
    Term term = known[node.number];
    if (term == null) {
      network.deadline().tick();
      term = node.isTruth ? truth(node, holds) : number(node);
      known[node.number] = term;
    }
    return term;
  }

  private Term truth(Node node, boolean holds) {
    Node[] operands = node.operands;
    return switch (node.kind) {
      case NOT -> of(operands[0], !holds);
      case IN ->
          comparison(operands[0], (Domain) node.detail, requireNonNull(node.complement), holds);
      case ALL -> (holds ? Aggregation.ALL : Aggregation.ANY).of(list(node, holds));
      case AMONG -> {
        Term first = of(operands[0]);
        Stream<Term> others = Stream.of(operands).skip(1).map(this::of);
        yield holds
            ? Aggregation.ANY.of(others.map(first::equalTo).toList())
            : Aggregation.ALL.of(others.map(first::notEqualTo).toList());
      }
      case CONDITIONAL ->
          Terms.of(
                  either(of(operands[0], false), of(operands[1], holds)),
                  either(of(operands[0], true), of(operands[2], holds)))
              .all();
      case SELECT ->
          operands.length > MAX_CLAUSAL_SELECTION + 1
              ? number(node).equalTo(Term.truth(holds))
              : clauses(node, holds);
      default -> {
        if (!holds && node.detail instanceof ConstantMatrix matrix) {
          yield Term.apply(matrix.complement(), of(operands[0]), of(operands[1]));
        }
        yield holds ? number(node) : Term.apply(Operator.NOT, number(node));
      }
    };
  }

  private Term clauses(Node selection, boolean holds) {
    Node index = selection.operands[0];
    Terms clauses = new Terms();
    for (long value : index.domain().toArray()) {
      Term picked = of(selection.operands[1 + (int) (value - index.low)], holds);
      if (!picked.equals(Term.truth(true))) {
        clauses.add(either(of(index).notEqualTo(Term.constant(value)), picked));
      }
    }
    return clauses.toList().isEmpty() ? Term.truth(true) : clauses.all();
  }

  private static Term either(Term first, Term second) {
    return second.equals(Term.truth(false)) ? first : Terms.of(first, second).any();
  }

  private Term number(Node node) {
    Node[] operands = node.operands;
    return switch (node.kind) {
      case VARIABLE -> new Term.Variable((Integer) node.detail);
      case SUM -> {
        Sides sides = new Sides(node, false);
        if (sides.constant != 0) {
          sides.left.add(Term.constant(sides.constant));
        }
        yield sum(sides.left);
      }
      case CONDITIONAL -> Element.of(of(operands[0]), 0, List.of(of(operands[2]), of(operands[1])));
      case LOOKUP -> lookup(operands[0], (ValueTable) node.detail);
      case SELECT -> {
        List<Term> all = list(node, true);
        yield Element.of(all.get(0), operands[0].low, all.subList(1, all.size()));
      }
      case AGGREGATE -> ((Aggregation) node.detail).of(list(node, true));
      default -> {
        List<Term> all = list(node, true);
        if (node.applies(Operator.MAX) || node.applies(Operator.MIN)) {
          yield (node.applies(Operator.MAX) ? Aggregation.MAX : Aggregation.MIN).of(all);
        }
        yield Term.apply((Shape) node.detail, all.toArray(new Term[0]));
      }
    };
  }

  /** The terms of a node's operands, with the lists that it absorbs opened. */
  private List<Term> list(Node node, boolean holds) {
    List<Term> list = new ArrayList<>(node.operands.length);
    Deque<Node> open = new ArrayDeque<>(node.operands.length);
    open.push(node);
    while (!open.isEmpty()) {
      Node next = open.pop();
      if (next == node || (!next.isConstant() && isAbsorbed[next.number])) {
        for (int i = next.operands.length - 1; i >= 0; i--) {
          open.push(next.operands[i]);
        }
      } else {
        list.add(of(next, holds));
      }
    }
    return list;
  }

  /** A base with wide gaps between its values gets a sum of cases, and any other a dense table. */
  private Term lookup(Node base, ValueTable values) {
    ValueTable points = graph.points(base);
    if (base.isHuge() || base.high - base.low > Math.max(Graph.MAX_POINTS, 4L * points.size())) {
      List<Term> cases = new ArrayList<>();
      for (int i = 0; i < points.size(); i++) {
        cases.add(of(base).equalTo(Term.constant(points.at(i))).times(Term.constant(values.at(i))));
      }
      return sum(cases);
    }
    ConstantElement lookup =
        lookups.computeIfAbsent(
            List.of(points, values),
            key -> {
              long[] dense = new long[(int) (base.high - base.low + 1)];
              Arrays.fill(dense, values.at(0));
              for (int i = 0; i < points.size(); i++) {
                dense[(int) (points.at(i) - base.low)] = values.at(i);
              }
              return new ConstantElement(base.low, dense);
            });
    return Term.apply(lookup, of(base));
  }

  /** Writes {@code x - y} in a set as a comparison of x and y, where the set allows one. */
  private Term comparison(Node subject, Domain inside, Domain outside, boolean holds) {
    Domain set = holds ? inside : outside;
    Domain rest = holds ? outside : inside;
    if (subject.kind == Kind.VARIABLE && subject.low == 0 && subject.high == 1) {
      return set.contains(1) ? of(subject) : Term.apply(Operator.NOT, of(subject));
    }
    Operator order =
        set.max() < rest.min()
            ? Operator.AT_MOST
            : set.min() > rest.max() ? Operator.AT_LEAST : null;
    Operator equation = set.isFixed() ? Operator.EQUAL : rest.isFixed() ? Operator.NOT_EQUAL : null;
    // A sum has bounds, and any other subject has values.
    Operator operator =
        equation == null || (order != null && subject.kind == Kind.SUM && !isDifference(subject))
            ? order
            : equation;
    if (operator == null && isWideDifference(subject) && rest.size() == rest.span()) {
      return either(
          comparison(subject, set.intersect(Domain.range(set.min(), rest.min())), rest, true),
          comparison(subject, set.intersect(Domain.range(rest.max(), set.max())), rest, true));
    } else if (operator == null) {
      return of(subject).in(set);
    }
    long bound =
        operator == Operator.NOT_EQUAL
            ? rest.min()
            : operator == Operator.AT_MOST ? set.max() : set.min();
    if (subject.kind != Kind.SUM || depths[subject.number] == 0) {
      return Term.apply(operator, of(subject), Term.constant(bound));
    }
    if (isPlainDifference(subject) && bound == 0) {
      return Term.apply(operator, of(subject.operands[0]), of(subject.operands[1]));
    }
    Sides sides = new Sides(subject, true);
    if (bound != sides.constant || sides.right.isEmpty()) {
      sides.right.add(Term.constant(bound - sides.constant));
    }
    return Term.apply(operator, sum(sides.left), sum(sides.right));
  }

  /** Outside a range, it says that one task is before another or after it. */
  private static boolean isWideDifference(Node subject) {
    return subject.kind == Kind.SUM
        && isDifference(subject)
        && subject.size() > MAX_NARROW_DIFFERENCE;
  }

  /** The commonest comparison by far, which needs no sorting of sides. */
  private boolean isPlainDifference(Node sum) {
    return isDifference(sum)
        && sum.coefficients()[0] == 1
        && sum.coefficients()[2] == 0
        && !isAbsorbed[sum.operands[0].number]
        && !isAbsorbed[sum.operands[1].number];
  }

  private static boolean isDifference(Node sum) {
    return sum.operands.length == 2 && sum.coefficients()[0] == -sum.coefficients()[1];
  }

  private static Term sum(List<Term> summands) {
    if (summands.size() == 2) {
      return summands.get(0).plus(summands.get(1));
    }
    return summands.isEmpty() ? Term.constant(0) : Aggregation.SUM.of(summands);
  }

  /** A sum with the sums that it absorbs opened, as {@code left - right + constant}. */
  private final class Sides {
    final List<Term> left = new ArrayList<>(2);
    final List<Term> right = new ArrayList<>(2);
    long constant;

    /** Unless it balances, the right side stays empty. */
    Sides(Node sum, boolean balances) {
      if (absorbsNone(sum)) {
        constant = sum.coefficients()[sum.operands.length];
        for (int i = 0; i < sum.operands.length; i++) {
          add(sum.operands[i], sum.coefficients()[i], balances);
        }
      } else {
        opened(sum).forEach((summand, coefficient) -> add(summand, coefficient, balances));
      }
    }

    private boolean absorbsNone(Node sum) {
      for (Node operand : sum.operands) {
        if (isAbsorbed[operand.number]) {
          return false;
        }
      }
      return true;
    }

    /** The summands with their coefficients. Their constants go into this one. */
    private Map<Node, Long> opened(Node sum) {
      Map<Node, Long> summands = new TreeMap<>(Comparator.comparingInt(node -> node.number));
      Deque<Node> open = new ArrayDeque<>(List.of(sum));
      Deque<Long> factors = new ArrayDeque<>(List.of(1L));
      while (!open.isEmpty()) {
        Node part = open.pop();
        long factor = factors.pop();
        constant += factor * part.coefficients()[part.operands.length];
        for (int i = 0; i < part.operands.length; i++) {
          if (isAbsorbed[part.operands[i].number]) {
            open.push(part.operands[i]);
            factors.push(factor * part.coefficients()[i]);
          } else {
            summands.merge(part.operands[i], factor * part.coefficients()[i], Long::sum);
          }
        }
      }
      return summands;
    }

    private void add(Node summand, long coefficient, boolean balances) {
      boolean isRight = balances && coefficient < 0;
      long factor = isRight ? -coefficient : coefficient;
      if (factor != 0) {
        (isRight ? right : left)
            .add(factor == 1 ? of(summand) : Term.constant(factor).times(of(summand)));
      }
    }
  }
}
