package dev.csp.internal.kernels;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Composite;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a constraint that is neither linear nor small enough for a table as a sum with nonlinear
 * parts, which {@link TermSteps} can compute.
 */
final class Formulas {
  /** A term of up to so many variables is looked up, whatever it is made of. */
  static final int MAX_LOOKUP_VARIABLES = 2;

  /** A multiple of a term whose values lie between two ends. */
  record Part(long coefficient, Term term, List<Integer> scope, long low, long high) {}

  /** A sum to whose side the parts are added. */
  record Formula(SweepModel.Sum linear, List<Part> parts) {
    /** Those of the parts, and its own. */
    Stream<List<Integer>> scopes() {
      Stream<Integer> all =
          Stream.concat(
              linear.coefficients().keySet().stream(),
              parts.stream().flatMap(part -> part.scope.stream()));
      return Stream.concat(parts.stream().map(Part::scope), Stream.of(all.distinct().toList()));
    }
  }

  private final Store root;
  private final Scopes scopes;
  private final Ranges ranges;
  private long lookupRows;
  private boolean isComputable;

  Formulas(Store root, Scopes scopes, Ranges ranges) {
    this.root = root;
    this.scopes = scopes;
    this.ranges = ranges;
  }

  /** The length of the tables that all formulas so far need. */
  long lookupRows() {
    return lookupRows;
  }

  /** Null if a sweep cannot compute the constraint. A cost is given as {@code cost <= 0}. */
  @Nullable Formula of(Term constraint, boolean isCost) {
    isComputable = ranges.fitsLong(constraint);
    Term opened = opened(constraint);
    if (!isComputable || opened.operands().isEmpty()) {
      return null;
    }
    boolean isSum = Forms.isComparison(opened) && !Forms.is(opened, Operator.NOT_EQUAL);
    List<Term> addends = new ArrayList<>();
    Linear comparison =
        Linear.of(
            isSum ? opened : opened.equalTo(Term.truth(true)),
            addend -> {
              addends.add(addend);
              return addends.size() - 1;
            });
    LinearSum sum = comparison.sum();
    sum.requireBelow(
        SumSteps.MAX_MAGNITUDE,
        number ->
            addends.get(number) instanceof Term.Variable variable
                ? SumSteps.reach(root, variable.index())
                : rangeOf(addends.get(number)));
    Map<Integer, Long> coefficients = new HashMap<>();
    List<Part> parts = new ArrayList<>();
    for (int number : sum.variables()) {
      if (addends.get(number) instanceof Term.Variable variable) {
        coefficients.merge(variable.index(), sum.coefficientOf(number), Long::sum);
      } else {
        parts.add(part(sum.coefficientOf(number), addends.get(number)));
      }
    }
    coefficients.values().removeIf(coefficient -> coefficient == 0);
    boolean isEquation = comparison.relation() == Linear.Relation.EQUAL;
    return parts.isEmpty()
        ? null
        : new Formula(new SweepModel.Sum(coefficients, -sum.constant(), isEquation, isCost), parts);
  }

  /** Leaves only operators and their folds above the terms that are looked up. */
  private Term opened(Term term) {
    int[] scope = scopes.of(term);
    if (scope.length <= MAX_LOOKUP_VARIABLES) {
      lookupRows += IntStream.of(scope).mapToLong(root::size).reduce(1, (a, b) -> a * b);
      return term;
    }
    if (term instanceof Term.Application application
        && application.shape() instanceof Composite composite) {
      return opened(composite.inParts(term.operands().toArray(Term[]::new)));
    }
    isComputable &=
        (term instanceof Term.Application application && application.shape() instanceof Operator)
            || (term instanceof Term.Aggregate aggregate && aggregate.aggregation().isFold());
    return isComputable ? term.map(this::opened) : term;
  }

  private Part part(long coefficient, Term term) {
    Domain range = rangeOf(term);
    return new Part(
        coefficient,
        term,
        IntStream.of(scopes.of(term)).boxed().toList(),
        range.min(),
        range.max());
  }

  private Domain rangeOf(Term term) {
    Interval range = ranges.of(term);
    return Domain.range(range.low(), range.high());
  }
}
