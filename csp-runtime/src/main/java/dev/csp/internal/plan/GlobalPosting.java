package dev.csp.internal.plan;

import dev.csp.internal.arithmetic.Interval;
import dev.csp.internal.network.Aggregation;
import dev.csp.internal.network.Builtin;
import dev.csp.internal.network.Domain;
import dev.csp.internal.network.Global;
import dev.csp.internal.network.LexOrder;
import dev.csp.internal.network.Lookup;
import dev.csp.internal.network.Occurrences;
import dev.csp.internal.network.Resource;
import dev.csp.internal.network.Selection;
import dev.csp.internal.network.Term;
import dev.csp.internal.network.Terms;
import dev.csp.internal.network.Tour;
import dev.csp.internal.network.Tuples;
import dev.csp.internal.propagation.Circuit;
import dev.csp.internal.propagation.CompiledPredicate;
import dev.csp.internal.propagation.Count;
import dev.csp.internal.propagation.Cumulative;
import dev.csp.internal.propagation.DataElement;
import dev.csp.internal.propagation.Element;
import dev.csp.internal.propagation.LexLess;
import dev.csp.internal.propagation.NoOverlap;
import dev.csp.internal.propagation.Propagator;
import dev.csp.internal.state.Form;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives each global its propagator, where one applies. */
final class GlobalPosting {
  private static final int MAX_INDEX_SPAN = 1 << 12;

  private final Variables variables;
  private final Postings postings;
  private final Lowering lowering;
  private final TablePosting tables;

  /** For each list, how many of its values are counted. */
  private final Map<List<Term>, Integer> counted = new LinkedHashMap<>();

  GlobalPosting(Variables variables, Postings postings, Lowering lowering) {
    this.variables = variables;
    this.postings = postings;
    this.lowering = lowering;
    tables = new TablePosting(variables, postings);
  }

  /** Posts a global that must hold. */
  void require(Global global, List<Term> operands) {
    if (global instanceof Tuples tuples) {
      tables.post(tuples, variablesFor(operands));
    } else if (global instanceof LexOrder order) {
      add(new LexLess(order, variablesFor(operands)));
    } else if (global instanceof Tour tour) {
      int[] successors = variablesFor(operands);
      IntStream.of(successors)
          .forEach(
              successor ->
                  variables.restrict(
                      successor, Domain.range(tour.first(), tour.first() + tour.length() - 1)));
      lowering.require(Aggregation.ALL_DIFFERENT.of(operands));
      add(new Circuit(tour, successors));
    } else if (global instanceof Resource resource && operands.stream().allMatch(this::isModest)) {
      int[] arguments = variablesFor(operands);
      IntStream.of(arguments)
          .skip(resource.taskCount())
          .forEach(amount -> variables.restrict(amount, Domain.range(0, Long.MAX_VALUE)));
      add(
          resource.isUnary()
              ? new NoOverlap(resource, arguments)
              : new Cumulative(resource, arguments));
    } else if (global instanceof Resource) {
      lowering.require(global.decompose(operands));
    } else {
      variables.restrict(
          lowering.variableFor(Term.apply(global, operands.toArray(Term[]::new))),
          Domain.range(1, 1));
    }
  }

  /** Makes a variable the value of a global. */
  void define(int variable, Global global, List<Term> operands) {
    if (global instanceof Selection selection) {
      add(new Element(selection, variablesFor(operands), variable));
    } else if (global instanceof Lookup lookup) {
      int index = lowering.variableFor(operands.get(0));
      postings.propagators.add(
          layout ->
              (layout.form(index) != Form.BOUNDS && layout.domain(index).span() <= MAX_INDEX_SPAN)
                  ? new DataElement(lookup, index, variable)
                  : new CompiledPredicate(lookup, new int[] {index, variable}, new long[2], true));
    } else if (global instanceof Occurrences occurrences
        && operands.get(occurrences.length()).isConstant()) {
      add(new Count(occurrences, variablesFor(operands), variable));
      counted.merge(List.copyOf(operands.subList(0, occurrences.length())), 1, Integer::sum);
    } else {
      lowering.define(variable, global.decompose(operands));
    }
  }

  /**
   * Where most values of a list are counted, counts the others too: all counts add up to its
   * length.
   */
  void completeCounts() {
    new LinkedHashMap<>(counted)
        .forEach(
            (list, countedValues) -> {
              Domain values =
                  Domain.unionOf(
                      IntStream.of(variablesFor(list)).mapToObj(variables::domain).toList());
              if (countedValues >= 2 && values.size() <= countedValues + 1) {
                Terms counts = new Terms();
                values
                    .values()
                    .forEach(
                        value ->
                            counts.add(
                                Builtin.COUNT.of(
                                    Terms.of(list.toArray(Term[]::new)),
                                    Terms.of(Term.constant(value)))));
                lowering.require(counts.sum().equalTo(Term.constant(list.size())));
              }
            });
  }

  private boolean isModest(Term operand) {
    Interval range = variables.ranges().of(operand);
    return -Resource.MAX_MAGNITUDE <= range.low() && range.high() <= Resource.MAX_MAGNITUDE;
  }

  private int[] variablesFor(List<Term> operands) {
    return operands.stream().mapToInt(lowering::variableFor).toArray();
  }

  private void add(Propagator propagator) {
    postings.propagators.add(layout -> propagator);
  }
}
