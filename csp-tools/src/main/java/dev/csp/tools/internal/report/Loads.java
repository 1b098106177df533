package dev.csp.tools.internal.report;

import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bins in a plan: sums of items that are there or not, with an upper limit. Those of one
 * line or method make a picture.
 */
final class Loads {
  // More would crowd out the other pictures.
  private static final int MAX_PICTURES = 4;
  private static final int MAX_BINS = 100;

  private record Summand(Term term, long weight) {}

  /** One bar, with the label and the size of each item in it. */
  private record Bin(String name, long limit, List<List<Object>> items) {}

  private final Plan plan;
  private final Ranges ranges;

  private Loads(Plan plan) {
    this.plan = plan;
    ranges = Ranges.over(plan.network.domains()::get);
  }

  /** A limit of 1 only says that some things exclude one another. */
  static List<Map<String, Object>> of(Plan plan) {
    Loads loads = new Loads(plan);
    Map<String, List<Bin>> byOrigin = new LinkedHashMap<>();
    for (Plan.Rule rule : plan.rules) {
      plan.network.deadline().tick();
      List<Bin> bins = byOrigin.computeIfAbsent(rule.origin(), origin -> new ArrayList<>());
      Stream.ofNullable(bins.size() > MAX_BINS ? null : loads.binOf(rule, bins.size() + 1))
          .forEach(bins::add);
    }
    return byOrigin.entrySet().stream()
        .filter(
            each ->
                each.getValue().size() <= MAX_BINS
                    && each.getValue().stream().anyMatch(bin -> bin.limit > 1))
        .limit(MAX_PICTURES)
        .map(
            each ->
                Map.<String, Object>of(
                    "kind",
                    "loads",
                    "title",
                    "Loads against their limits (" + each.getKey() + ")",
                    "bins",
                    each.getValue().stream()
                        .map(
                            bin ->
                                Map.of(
                                    "name",
                                    bin.name,
                                    "limit",
                                    (double) bin.limit,
                                    "items",
                                    bin.items))
                        .toList()))
        .toList();
  }

  private @Nullable Bin binOf(Plan.Rule rule, int number) {
    boolean isNegated = Forms.is(rule.term(), Operator.NOT);
    Term test = isNegated ? plan.meaningOf(rule.term().operands().get(0)) : rule.term();
    if (!Forms.isComparison(test) || !plan.knows(test) || !ranges.fitsLong(test)) {
      return null;
    }
    Operator operator = (Operator) ((Term.Application) test).shape();
    boolean isEquation = operator == (isNegated ? Operator.NOT_EQUAL : Operator.EQUAL);
    if (!isEquation && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)) {
      return null;
    }
    boolean isLoadOnTheLeft =
        isEquation
            ? !(plan.meaningOf(test.operands().get(0)) instanceof Term.Variable)
            : (operator == Operator.AT_MOST || operator == Operator.LESS) != isNegated;
    boolean isStrict =
        !isEquation && (operator == Operator.LESS || operator == Operator.GREATER) != isNegated;
    List<Summand> summands = new ArrayList<>();
    collect(test.operands().get(0), isLoadOnTheLeft ? 1 : -1, summands);
    collect(test.operands().get(1), isLoadOnTheLeft ? -1 : 1, summands);
    List<Summand> items =
        summands.stream().filter(each -> each.weight > 0 && !each.term.isConstant()).toList();
    List<Summand> limits =
        summands.stream().filter(each -> each.weight < 0 && !each.term.isConstant()).toList();
    boolean namesItsLoad =
        limits.size() == 1
            && limits.get(0).term instanceof Term.Variable
            && !isItem(limits.get(0).term);
    if (items.size() < 2
        || limits.size() > 1
        || (isEquation && !namesItsLoad)
        || !items.stream().allMatch(each -> isItem(each.term))) {
      return null;
    }
    long limit = isStrict ? -1 : 0;
    for (Summand each : summands) {
      if (each.weight < 0 || each.term.isConstant()) {
        limit -= each.weight * (isEquation ? ranges.of(each.term).high() : plan.valueOf(each.term));
      }
    }
    return new Bin(nameOf(items, rule, number), limit, contentOf(items));
  }

  private void collect(Term written, long weight, List<Summand> summands) {
    Term term = plan.meaningOf(written);
    List<Term> operands = term.operands();
    if (!Forms.isLinear(term) || Forms.is(term, Operator.NOT)) {
      summands.add(new Summand(term, weight));
    } else if (Forms.is(term, Operator.MULTIPLY)) {
      int factor = operands.get(0).isConstant() ? 0 : 1;
      collect(operands.get(1 - factor), weight * plan.valueOf(operands.get(factor)), summands);
    } else {
      for (int i = 0; i < operands.size(); i++) {
        boolean isSubtracted =
            Forms.is(term, Operator.NEGATE) || (i == 1 && Forms.is(term, Operator.SUBTRACT));
        collect(operands.get(i), isSubtracted ? -weight : weight, summands);
      }
    }
  }

  /** A plain number is an amount, and no item. */
  private boolean isItem(Term term) {
    Interval range = ranges.of(term);
    return range.low() == 0 && (range.high() == 1 || !(term instanceof Term.Variable));
  }

  private List<List<Object>> contentOf(List<Summand> items) {
    List<List<Object>> content = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      long size = items.get(i).weight * plan.valueOf(items.get(i).term);
      if (size > 0) {
        content.add(List.of(plan.subjectOf(items.get(i).term, i + 1), (double) size));
      }
    }
    return content;
  }

  /** The value that all its items are compared with, unless its loops say more. */
  private String nameOf(List<Summand> items, Plan.Rule rule, int number) {
    Set<String> compared = new HashSet<>();
    for (Summand item : items) {
      List<Term> sides = item.term.operands();
      compared.add(
          (Forms.is(item.term, Operator.EQUAL)
                  && sides.get(0) instanceof Term.Variable variable
                  && sides.get(1) instanceof Term.Constant value
                  && plan.network.domains().get(variable.index()).contains(value.value()))
              ? plan.network.typeOf(variable.index()).text(value.value())
              : "");
    }
    boolean loopsSayMore = !rule.label().isEmpty() && !rule.label().matches("-?[0-9]+");
    return (!loopsSayMore && compared.size() == 1 && !compared.contains(""))
        ? compared.iterator().next()
        : rule.label().isEmpty() ? Integer.toString(number) : rule.label();
  }
}
