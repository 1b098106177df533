package dev.csp.internal.lcg.encoding;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.LongList;
import dev.csp.internal.constraints.circuit.Circuit;
import dev.csp.internal.constraints.cumulative.Cumulative;
import dev.csp.internal.constraints.lex.LexLess;
import dev.csp.internal.lcg.AtMostOne;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.LowestChoice;
import dev.csp.internal.lcg.OverloadCheck;
import dev.csp.internal.lcg.PropagationEngine;
import dev.csp.internal.lcg.Tasks;
import dev.csp.internal.lcg.TimeTabling;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Posts the constraints and functions on lists. */
final class Globals {
  private static final int MAX_PAIRWISE_VALUES = 5;
  private static final int MAX_VALUE_LITERALS = 1 << 18;

  /** Each pair of tasks gets a variable for its order, and overload checking is quadratic. */
  private static final int MAX_PAIRED_TASKS = 200;

  private final Encoder encoder;
  private final Literals atoms;
  private final PropagationEngine kernel;
  private final SupportEncoding tables;

  Globals(Encoder encoder, Literals atoms, SupportEncoding tables) {
    this.encoder = encoder;
    this.atoms = atoms;
    this.tables = tables;
    kernel = atoms.kernel;
  }

  /** {@code guard -> global}. */
  void imply(long guard, Global global, List<Term> operands) {
    if (global instanceof Table table) {
      tables.post(guard, table, variablesFor(operands));
    } else if (global instanceof LexLess order) {
      lexLess(guard, order, operands);
    } else if (global instanceof Circuit tour) {
      circuit(guard, tour, operands);
    } else if (global instanceof Cumulative resource && guard == BoundLiteral.TRUE) {
      resource(resource, variablesFor(operands));
    } else {
      encoder.imply(guard, global.decompose(operands), true);
    }
  }

  /**
   * Each value is taken once at most, and once exactly if none is spare. Wide variables are tasks
   * of length 1.
   */
  void allDifferent(List<Term> operands) {
    int[] group = variablesFor(operands);
    int[] ones = IntStream.of(group).map(variable -> atoms.constant(1)).toArray();
    Tasks tasks = new Tasks(group, ones, ones, ones[0]);
    if (group.length <= MAX_PAIRED_TASKS) {
      kernel.addRule(new OverloadCheck(kernel, tasks));
    }
    if (!IntStream.of(group).allMatch(atoms::isListed)
        || IntStream.of(group).mapToLong(variable -> atoms.domain(variable).size()).sum()
            > MAX_VALUE_LITERALS) {
      kernel.addRule(new TimeTabling(kernel, tasks));
      return;
    }
    Map<Long, LongList> places = new TreeMap<>();
    for (int variable : group) {
      atoms
          .domain(variable)
          .values()
          .forEach(
              value ->
                  places
                      .computeIfAbsent(value, key -> new LongList())
                      .add(atoms.equal(variable, value)));
    }
    for (LongList takers : places.values()) {
      atMostOne(takers.toArray());
      if (places.size() == group.length) {
        kernel.addClause(takers.toArray());
      }
    }
  }

  /** Makes a variable the element of a list that an index picks. */
  void element(int result, Element selection, List<Term> operands) {
    int index = encoder.variableFor(operands.get(0));
    int[] choices = variablesFor(operands.subList(1, operands.size()));
    long[] options = options(selection, index);
    for (int i = 0; i < options.length; i++) {
      atoms.equate(options[i], result, choices[i]);
    }
    for (int sign = 0; sign < 2; sign++) {
      kernel.addRule(new LowestChoice(kernel, 2 * result + sign, options, views(choices, sign)));
    }
  }

  /** The same for a list of numbers. */
  void lookUp(int result, ConstantElement lookup, Term index) {
    long[] options = options(lookup.selection(), encoder.variableFor(index));
    Map<Long, LongList> supports = new TreeMap<>();
    for (int i = 0; i < options.length; i++) {
      long value = lookup.at(lookup.selection().first() + i);
      kernel.addClause(BoundLiteral.not(options[i]), atoms.equal(result, value));
      supports.computeIfAbsent(value, key -> new LongList()).add(options[i]);
    }
    tables.support(BoundLiteral.TRUE, result, supports);
  }

  /** Makes a variable the smallest or the largest of some terms. */
  void extremum(int result, List<Term> operands, boolean isMaximum) {
    int sign = isMaximum ? 1 : 0;
    int[] choices = views(variablesFor(operands), sign);
    long[] options = IntStream.of(choices).mapToLong(choice -> atoms.newLiteral()).toArray();
    for (int i = 0; i < choices.length; i++) {
      kernel.addEdge(BoundLiteral.TRUE, 2 * result + sign, choices[i], 0);
      kernel.addEdge(options[i], choices[i], 2 * result + sign, 0);
    }
    kernel.addClause(options);
    kernel.addRule(new LowestChoice(kernel, 2 * result + sign, options, choices));
  }

  /** For each choice, the literal that the index picks it. An index outside picks the nearest. */
  private long[] options(Element selection, int index) {
    long[] options = new long[selection.length()];
    Arrays.setAll(
        options,
        i ->
            (i == 0 || i == options.length - 1)
                ? BoundLiteral.TRUE
                : atoms.equal(index, selection.first() + i));
    if (options.length > 1) {
      options[0] = BoundLiteral.atMost(index, selection.first());
      options[options.length - 1] =
          BoundLiteral.atLeast(index, selection.first() + options.length - 1);
    }
    return options;
  }

  private void atMostOne(long[] literals) {
    if (literals.length > MAX_PAIRWISE_VALUES) {
      kernel.addRule(new AtMostOne(kernel, literals));
      return;
    }
    for (int i = 0; i < literals.length; i++) {
      for (int j = 0; j < i; j++) {
        kernel.addClause(BoundLiteral.not(literals[i]), BoundLiteral.not(literals[j]));
      }
    }
  }

  /** Each place is less, or at most equal with the rest of the lists in order. */
  private void lexLess(long guard, LexLess order, List<Term> operands) {
    long fromHere = guard;
    for (int i = 0; i < Math.min(order.firstLength(), order.secondLength()); i++) {
      Term x = operands.get(i);
      Term y = operands.get(order.firstLength() + i);
      long rest = atoms.newLiteral();
      encoder.imply(fromHere, x.atMost(y), true);
      kernel.addClause(BoundLiteral.not(fromHere), rest, encoder.implying(x.lessThan(y), true));
      fromHere = rest;
    }
    kernel.addClause(
        BoundLiteral.not(fromHere),
        order.firstLength() < order.secondLength() ? BoundLiteral.TRUE : BoundLiteral.FALSE);
  }

  /**
   * Each step but the one home goes to a later position, so the edges find every subtour as a
   * cycle.
   */
  private void circuit(long guard, Circuit tour, List<Term> operands) {
    int[] successors = variablesFor(operands);
    int[] positions =
        IntStream.of(successors)
            .map(successor -> atoms.newVariable(0, tour.length() - 1))
            .toArray();
    for (int from = 0; from < successors.length; from++) {
      Domain others =
          Domain.range(tour.first() + from, tour.first() + (tour.length() > 1 ? from : -1))
              .complement();
      atoms.confine(
          guard,
          successors[from],
          Domain.range(tour.first(), tour.first() + tour.length() - 1).intersect(others));
      for (int to = 1; to < successors.length; to++) {
        long step = atoms.equal(successors[from], tour.first() + to);
        if (to != from && step != BoundLiteral.FALSE) {
          long taken = guard == BoundLiteral.TRUE ? step : atoms.newLiteral();
          kernel.addClause(BoundLiteral.not(guard), BoundLiteral.not(step), taken);
          kernel.addEdge(taken, 2 * positions[from], 2 * positions[to], 1);
        }
      }
    }
    encoder.imply(guard, Aggregation.ALL_DIFFERENT.of(operands), true);
  }

  private void resource(Cumulative resource, int[] arguments) {
    int count = resource.taskCount();
    IntStream.of(arguments)
        .skip(count)
        .forEach(
            amount -> atoms.confine(BoundLiteral.TRUE, amount, Domain.range(0, Long.MAX_VALUE)));
    int[] starts = Arrays.copyOf(arguments, count);
    int[] durations = Arrays.copyOfRange(arguments, count, 2 * count);
    int capacity = resource.isUnary() ? atoms.constant(1) : arguments[3 * count];
    int[] demands =
        IntStream.range(0, count)
            .map(task -> resource.isUnary() ? capacity : arguments[2 * count + task])
            .toArray();
    Tasks tasks = new Tasks(starts, durations, demands, capacity);
    if (resource.isUnary() && count <= MAX_PAIRED_TASKS) {
      orderPairs(starts, durations);
    } else {
      kernel.addRule(new TimeTabling(kernel, tasks));
      for (int task = 0; task < count; task++) {
        encoder.imply(
            BoundLiteral.atLeast(durations[task], 1),
            new Term.Variable(demands[task]).atMost(new Term.Variable(capacity)),
            true);
      }
    }
    if (count <= MAX_PAIRED_TASKS
        && IntStream.of(arguments)
            .skip(2L * count)
            .allMatch(amount -> atoms.domain(amount).max() < 1 << 16)) {
      kernel.addRule(new OverloadCheck(kernel, tasks));
    }
  }

  private void orderPairs(int[] starts, int[] durations) {
    for (int i = 0; i < starts.length; i++) {
      for (int j = i + 1; j < starts.length; j++) {
        Term first = new Term.Variable(starts[i]);
        Term second = new Term.Variable(starts[j]);
        Terms ways =
            Terms.of(
                first.plus(new Term.Variable(durations[i])).atMost(second),
                second.plus(new Term.Variable(durations[j])).atMost(first));
        IntStream.of(durations[i], durations[j])
            .filter(duration -> atoms.domain(duration).contains(0))
            .forEach(duration -> ways.add(new Term.Variable(duration).atMost(Term.constant(0))));
        encoder.require(ways.any());
      }
    }
  }

  private static int[] views(int[] variables, int sign) {
    return IntStream.of(variables).map(variable -> 2 * variable + sign).toArray();
  }

  private int[] variablesFor(List<Term> operands) {
    return operands.stream().mapToInt(encoder::variableFor).toArray();
  }
}
