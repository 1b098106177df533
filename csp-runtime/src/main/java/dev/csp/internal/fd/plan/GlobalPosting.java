package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.constraints.Builtin;
import dev.csp.internal.constraints.circuit.Circuit;
import dev.csp.internal.constraints.circuit.CircuitPropagator;
import dev.csp.internal.constraints.count.Count;
import dev.csp.internal.constraints.count.CountPropagator;
import dev.csp.internal.constraints.cumulative.Cumulative;
import dev.csp.internal.constraints.cumulative.CumulativePropagator;
import dev.csp.internal.constraints.cumulative.NoOverlapPropagator;
import dev.csp.internal.constraints.element.ConstantElementPropagator;
import dev.csp.internal.constraints.element.ElementPropagator;
import dev.csp.internal.constraints.lex.LexLess;
import dev.csp.internal.constraints.lex.LexLessPropagator;
import dev.csp.internal.constraints.table.TablePosting;
import dev.csp.internal.fd.propagation.CompiledPredicate;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.state.Form;
import dev.csp.internal.flat.Variables;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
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
    if (global instanceof Table tuples) {
      tables.post(tuples, variablesFor(operands));
    } else if (global instanceof LexLess order) {
      add(new LexLessPropagator(order, variablesFor(operands)));
    } else if (global instanceof Circuit tour) {
      int[] successors = variablesFor(operands);
      IntStream.of(successors)
          .forEach(
              successor ->
                  variables.restrict(
                      successor, Domain.range(tour.first(), tour.first() + tour.length() - 1)));
      lowering.require(Aggregation.ALL_DIFFERENT.of(operands));
      add(new CircuitPropagator(tour, successors));
    } else if (global instanceof Cumulative resource
        && operands.stream().allMatch(this::isModest)) {
      int[] arguments = variablesFor(operands);
      IntStream.of(arguments)
          .skip(resource.taskCount())
          .forEach(amount -> variables.restrict(amount, Domain.range(0, Long.MAX_VALUE)));
      add(
          resource.isUnary()
              ? new NoOverlapPropagator(resource, arguments)
              : new CumulativePropagator(resource, arguments));
    } else if (global instanceof Cumulative) {
      lowering.require(global.decompose(operands));
    } else {
      variables.restrict(
          lowering.variableFor(Term.apply(global, operands.toArray(Term[]::new))),
          Domain.range(1, 1));
    }
  }

  /** Makes a variable the value of a global. */
  void define(int variable, Global global, List<Term> operands) {
    if (global instanceof Element selection) {
      add(new ElementPropagator(selection, variablesFor(operands), variable));
    } else if (global instanceof ConstantElement lookup) {
      int index = lowering.variableFor(operands.get(0));
      postings.propagators.add(
          layout ->
              (layout.form(index) != Form.BOUNDS && layout.domain(index).span() <= MAX_INDEX_SPAN)
                  ? new ConstantElementPropagator(lookup, index, variable)
                  : new CompiledPredicate(lookup, new int[] {index, variable}, new long[2], true));
    } else if (global instanceof Count occurrences
        && operands.get(occurrences.length()).isConstant()) {
      add(new CountPropagator(occurrences, variablesFor(operands), variable));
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
    return -Cumulative.MAX_MAGNITUDE <= range.low() && range.high() <= Cumulative.MAX_MAGNITUDE;
  }

  private int[] variablesFor(List<Term> operands) {
    return operands.stream().mapToInt(lowering::variableFor).toArray();
  }

  private void add(Propagator propagator) {
    postings.propagators.add(layout -> propagator);
  }
}
