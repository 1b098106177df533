package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.heap.ArrayObject;
import dev.csp.internal.lift.heap.Instance;
import dev.csp.internal.lift.heap.Merging;
import dev.csp.internal.lift.heap.Opaque;
import dev.csp.internal.lift.heap.Path;
import dev.csp.internal.lift.heap.Paths;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Template;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Many rounds of a counted loop at once. One round is run with an unknown for its counter, which
 * turns each test of the data into a table. What it requires and adds up is then written out for
 * each value of the counter, and that costs next to nothing for the rounds that the data rule out.
 *
 * <p>A round must not depend on the one before, but through counters. So whatever else it changes
 * starts as an unknown, on which no requirement may depend. A number that it only adds to gets the
 * sum, and any other cell may not be read afterwards.
 */
final class Batch {
  /** Each trial finds more cells that change, and a loop needs at most three. */
  private static final int MAX_TRIALS = 5;

  /** The rounds may add so much to a number. It leaves an int room not to wrap. */
  private static final long MAX_ADDED = 1L << 28;

  private static final Value LOST = new Opaque("it reads what a loop has left in a cell");

  private final Machine machine;
  private final Graph graph;
  private final Frame frame;
  private final int firstNew;
  private final Set<Round.Cell> changedLocals;

  /** The cells that go up by one in each round, with their present values. */
  private final Map<Round.Cell, Long> counters = new LinkedHashMap<>();

  /** The other cells that change, with what stands for them. */
  private final Map<Round.Cell, Value> carried = new LinkedHashMap<>();

  private Node counter = Node.FALSE;
  private long start;

  // What the rounds so far require, add to each number, and return.
  private final List<Node> requirements = new ArrayList<>();
  private final Map<Round.Cell, Total> totals = new LinkedHashMap<>();
  private Node returns = Node.FALSE;
  private @Nullable Value result;

  /** What each round adds to a number, and the sum of that so far. */
  private static final class Total {
    final Template.Part addend;
    Node sum = Node.of(0);

    Total(Template.Part addend) {
      this.addend = addend;
    }
  }

  /**
   * Takes a frame that is about to begin a round, and the locals that earlier batches of its loop
   * have seen to change.
   */
  Batch(Machine machine, Frame frame, Set<Round.Cell> changedLocals) {
    this.changedLocals = changedLocals;
    this.machine = machine;
    this.frame = frame;
    graph = machine.graph;
    firstNew = graph.size();
  }

  /**
   * Works out up to some rounds without changing anything, and gives their number.
   *
   * @throws Unliftable if the loop is not of that kind
   */
  int prepare(int expected, Map<Node, Node[]> shared) {
    Round round = generalRound(expected);
    Template template = new Template(graph, counter, firstNew, shared);

    carried.forEach(
        (cell, before) -> {
          if (before instanceof Node number
              && round.results.get(cell) instanceof Node after
              && !after.isHuge()) {
            Node added = graph.sums.increase(after, number);
            if (!Template.dependsOnCarried(added)) {
              totals.put(cell, new Total(template.partOf(added)));
            }
          }
        });
    return writeOut(round, template);
  }

  /** Tries rounds until it is known which cells count, and which else change. */
  private Round generalRound(int expected) {
    new Round(machine, frame, Map.of())
        .results.forEach(
            (cell, after) -> {
              if (cell.in(frame) instanceof Node before
                  && before.isConstant()
                  && after instanceof Node next
                  && next.isSameAs(Node.of(before.value() + 1))) {
                counters.put(cell, before.value());
              } else {
                carry(cell);
              }
            });
    for (Round.Cell cell : changedLocals) {
      if (!counters.containsKey(cell) && !carried.containsKey(cell) && cell.in(frame) != null) {
        carry(cell);
      }
    }
    for (int trial = 0; trial < MAX_TRIALS && !counters.isEmpty(); trial++) {
      start = counters.values().iterator().next();
      long end = start + Math.min(expected, Template.MAX_ROUNDS);
      // From 0 on, the runs of an inner loop have the same counter, and so share their tables.
      counter =
          Template.counter(
              graph,
              (start >= 0 && end <= Math.min(Template.MAX_ROUNDS, 16L * expected)) ? 0 : start,
              end - 1);
      Map<Round.Cell, Value> given = new LinkedHashMap<>(carried);
      counters.forEach((cell, value) -> given.put(cell, counted(value)));
      Round round = new Round(machine, frame, given);
      int known = carried.size();
      round.results.forEach(
          (cell, after) -> {
            Long value = counters.get(cell);
            if (value == null ? !carried.containsKey(cell) : !counted(value + 1).equals(after)) {
              counters.remove(cell);
              carry(cell);
            }
          });
      if (carried.size() == known) {
        carried.keySet().stream().filter(cell -> cell.object() == null).forEach(changedLocals::add);
        return round;
      }
    }
    throw new Unliftable("the loop has no counter");
  }

  private Node counted(long value) {
    return graph.sums.plus(counter, Node.of(value - start));
  }

  private void carry(Round.Cell cell) {
    Value value = cell.in(frame);
    boolean isPlain =
        cell.object() == null
            || cell.object() instanceof Instance
            || (cell.object() instanceof ArrayObject && value instanceof Node);
    if (!isPlain || (value instanceof Node number && number.isHuge())) {
      throw new Unliftable("the loop changes a collection");
    }
    carried.put(
        cell,
        value instanceof Node number
            ? Template.carried(
                graph, carried.size(), number.low() - MAX_ADDED, number.high() + MAX_ADDED)
            : LOST);
  }

  /**
   * It stops before a round that surely leaves the loop or fails, which is then run as any other.
   */
  private int writeOut(Round round, Template template) {
    Total[] sums = totals.values().toArray(Total[]::new);
    List<Template.Part> required = partsOf(round.requirements, template);
    List<Template.Part> escapes = partsOf(round.escapes, template);
    List<Template.Part> exits =
        partsOf(round.exits.stream().map(Round.Exit::condition).toList(), template);
    List<Node> own = new ArrayList<>();
    boolean hasEffects = false;
    for (long value = start; value <= counter.high(); value++) {
      graph.spend(0);
      template.setCounter(value);
      Node leaves = leaves(round, exits);
      own.clear();
      for (int i = 0; i < required.size() && leaves != Node.TRUE; i++) {
        Node condition = required.get(i).instance();
        if (condition != Node.TRUE) {
          own.add(condition);
        }
      }
      if (leaves == Node.TRUE || own.contains(Node.FALSE)) {
        return (int) (value - start);
      }
      requirements.addAll(own);
      returns = graph.logic.or(returns, leaves);
      hasEffects |= addUp(sums) || !own.isEmpty();
      for (int i = 0; i < escapes.size(); i++) {
        require(escapes.get(i).instance() == Node.FALSE);
      }
      require(!hasEffects || returns == Node.FALSE);
    }
    return (int) (counter.high() - start + 1);
  }

  private static List<Template.Part> partsOf(List<Node> nodes, Template template) {
    require(nodes.stream().noneMatch(Template::dependsOnCarried));
    return nodes.stream().map(template::partOf).toList();
  }

  /**
   * The condition that the round leaves the loop. Unless that is certain, all rounds must return
   * the same truth or number.
   */
  private Node leaves(Round round, List<Template.Part> exits) {
    Node leaves = Node.FALSE;
    for (int i = 0; i < exits.size(); i++) {
      Node condition = exits.get(i).instance();
      if (condition == Node.TRUE) {
        return condition;
      } else if (condition != Node.FALSE) {
        Value own = round.exits.get(i).result();
        require(
            own instanceof Node number
                && number.isConstant()
                && (result == null || Merging.areSame(result, number)));
        result = own;
        leaves = graph.logic.or(leaves, condition);
      }
    }
    return leaves;
  }

  /** Says whether the round adds anything. */
  private boolean addUp(Total[] sums) {
    boolean adds = false;
    for (Total total : sums) {
      Node added = total.addend.instance();
      if (added != Node.FALSE) {
        total.sum = graph.sums.plus(total.sum, added);
        require(Math.max(-total.sum.low(), total.sum.high()) <= MAX_ADDED);
        adds = true;
      }
    }
    return adds;
  }

  private static void require(boolean isOfThatKind) {
    if (!isOfThatKind) {
      throw new Unliftable("the rounds of the loop depend on each other");
    }
  }

  /** Does what the prepared rounds do. */
  void apply(int count) {
    Paths paths = machine.paths;
    requirements.forEach(condition -> machine.findings.require(condition, frame));
    if (returns != Node.FALSE) {
      Path returning = paths.branch(returns);
      Path staying = paths.branch(graph.logic.not(returns));
      paths.enter(returning);
      Stream.concat(counters.keySet().stream(), carried.keySet().stream())
          .filter(cell -> cell.object() != null)
          .forEach(cell -> cell.set(frame, paths, LOST));
      if (frame.caller != null || !machine.findings.isConstraint) {
        frame.noteReturn(paths.current(), requireNonNull(result));
      }
      paths.enter(staying);
    }
    counters.forEach((cell, value) -> cell.set(frame, paths, Node.of(value + count)));
    for (Round.Cell cell : carried.keySet()) {
      Total total = totals.get(cell);
      cell.set(
          frame,
          paths,
          (total != null && cell.in(frame) instanceof Node before)
              ? graph.sums.plus(before, total.sum)
              : LOST);
    }
  }
}
