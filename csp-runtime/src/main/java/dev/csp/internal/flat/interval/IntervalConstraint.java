package dev.csp.internal.flat.interval;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Box;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Any constraint, by interval arithmetic up its term and back down. Once one variable is left, the
 * ends of that are also tried value by value. Not for several threads.
 */
public final class IntervalConstraint implements Atom {
  /** At each end of the last open variable, which holds a run to some microseconds. */
  private static final int MAX_TRIED_VALUES = 64;

  /** About what a node takes in a pass, in nanoseconds. */
  private static final int NODE_WORK = 40;

  private final Term constraint;
  private final int[] scope;
  private final IntFunction<Domain> domains;
  private final boolean fitsLong;
  private final Box box = new Box();
  private final Node root;
  private int nodeCount;

  /** A part of the term, with its interval as of the last pass up. */
  private static final class Node {
    final Term term;
    final Node[] operands;
    final Interval value = new Interval();

    /** Whether all the variables in it are. */
    boolean isFixed;

    Node(Term term, Node[] operands) {
      this.term = term;
      this.operands = operands;
    }
  }

  /** The constraint is only ever evaluated on values of the domains. */
  public IntervalConstraint(Term constraint, int[] scope, IntFunction<Domain> domains) {
    this.constraint = constraint;
    this.scope = scope;
    this.domains = domains;
    fitsLong = Ranges.over(domains).fitsLong(constraint);
    root = nodeOf(constraint);
  }

  @Override
  public int[] scope() {
    return scope;
  }

  /** About what a pass costs, in nanoseconds. */
  public long work() {
    return (long) NODE_WORK * nodeCount;
  }

  @Override
  public Truth truth(Intervals intervals) {
    if (openCount(intervals) == 0) {
      return Evaluation.holds(constraint, fitsLong, intervals::min) ? Truth.TRUE : Truth.FALSE;
    }
    Interval value = passUp(root, intervals);
    return Truth.of(value.low() > 0, value.high() <= 0);
  }

  @Override
  public boolean deduce(Intervals intervals) {
    if (openCount(intervals) == 1 && !tryEnds(intervals)) {
      return false;
    }
    return passDown(root, 1, 1, intervals);
  }

  /** By intervals alone, which is sound for unbounded variables too. False if it cannot hold. */
  public boolean narrowBounds(Intervals intervals) {
    passUp(root, intervals);
    return passDown(root, 1, 1, intervals);
  }

  private int openCount(Intervals intervals) {
    int count = 0;
    for (int variable : scope) {
      count += intervals.min(variable) == intervals.max(variable) ? 0 : 1;
    }
    return count;
  }

  private boolean tryEnds(Intervals intervals) {
    int open =
        IntStream.of(scope)
            .filter(v -> intervals.min(v) < intervals.max(v))
            .findFirst()
            .orElseThrow();
    Domain domain = domains.apply(open);
    long low = domain.ceiling(intervals.min(open));
    long high = domain.floor(intervals.max(open));
    for (int tries = 0;
        tries < MAX_TRIED_VALUES && low <= high && !holdsAt(open, low, intervals);
        tries++) {
      low = domain.ceiling(low + 1);
    }
    for (int tries = 0;
        tries < MAX_TRIED_VALUES && low < high && !holdsAt(open, high, intervals);
        tries++) {
      high = domain.floor(high - 1);
    }
    return intervals.narrow(open, low, high);
  }

  private boolean holdsAt(int open, long value, Intervals intervals) {
    return Evaluation.holds(
        constraint, fitsLong, variable -> variable == open ? value : intervals.min(variable));
  }

  private Node nodeOf(Term term) {
    nodeCount++;
    if (!(term instanceof Term.Aggregate aggregate)) {
      Node node = new Node(term, term.operands().stream().map(this::nodeOf).toArray(Node[]::new));
      if (term.isConstant()) {
        Interval value = new Ranges(variable -> 0, variable -> 0).of(term);
        node.value.set(value.low(), value.high());
      }
      return node;
    }
    return nodeOf(
        aggregate.aggregation() == Aggregation.ALL_DIFFERENT
            ? folded(Operator.AND, Forms.pairsOf(term.operands()))
            : folded(aggregate.aggregation().operator(), term.operands()));
  }

  private static Term folded(Operator operator, List<Term> operands) {
    int half = operands.size() / 2;
    return half == 0
        ? operands.get(0)
        : Term.apply(
            operator,
            folded(operator, operands.subList(0, half)),
            folded(operator, operands.subList(half, operands.size())));
  }

  private Interval passUp(Node node, Intervals intervals) {
    node.isFixed = true;
    for (Node operand : node.operands) {
      passUp(operand, intervals);
      node.isFixed &= operand.isFixed;
    }
    if (node.term instanceof Term.Variable variable) {
      node.value.set(intervals.min(variable.index()), intervals.max(variable.index()));
      node.isFixed = node.value.low() == node.value.high();
    } else if (node.term instanceof Term.Membership membership) {
      Interval element = node.operands[0].value;
      boolean isKnown = element.isFinite();
      node.value.set(
          Arithmetic.truth(isKnown && membership.set().covers(element.low(), element.high())),
          Arithmetic.truth(!isKnown || membership.set().ceiling(element.low()) <= element.high()));
    } else if (node.term instanceof Term.Application application) {
      bound(application.shape(), node, -Interval.INFINITY, Interval.INFINITY);
      node.value.set(box.result().low(), box.result().high());
    }
    if (node.isFixed && node.value.isFinite() && node.value.low() < node.value.high()) {
      // An operand is too large for an interval, and a search would have to try each value left.
      long exact = Evaluation.exact(node.term, intervals::min).longValueExact();
      node.value.set(exact, exact);
    }
    return node.value;
  }

  private boolean passDown(Node node, long low, long high, Intervals intervals) {
    if (low <= node.value.low() && node.value.high() <= high) {
      return true;
    }
    if (node.term instanceof Term.Variable variable) {
      return intervals.narrow(variable.index(), low, high);
    }
    if (node.term instanceof Term.Membership in
        && low > 0
        && node.value.high() > 0
        && !in.set().isEmpty()) {
      return passDown(
          node.operands[0],
          Math.max(Math.min(in.set().min(), Interval.INFINITY - 1), -Interval.INFINITY),
          Math.min(Math.max(in.set().max(), 1 - Interval.INFINITY), Interval.INFINITY),
          intervals);
    }
    if (!(node.term instanceof Term.Application application)) {
      return low <= node.value.high() && node.value.low() <= high;
    }
    bound(application.shape(), node, low, high);
    if (box.isEmpty()) {
      return false;
    }
    long[] ends = new long[2 * node.operands.length];
    Arrays.setAll(ends, i -> i % 2 == 0 ? box.argument(i / 2).low() : box.argument(i / 2).high());
    for (int i = 0; i < node.operands.length; i++) {
      if (!passDown(node.operands[i], ends[2 * i], ends[2 * i + 1], intervals)) {
        return false;
      }
    }
    return true;
  }

  private void bound(Shape shape, Node node, long low, long high) {
    box.start(low, high);
    for (Node operand : node.operands) {
      box.between(operand.value.low(), operand.value.high());
    }
    shape.bound(box);
  }
}
