package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.propagation.SeparableEquation;
import dev.csp.internal.fd.propagation.Summand;
import dev.csp.internal.flat.Comparison;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.Variables;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds equations such as {@code a^2 + b^2 = c^2}, whose summands have one variable each. */
final class SeparablePosting {
  /** In a longer sum, derived variables keep a change from costing the whole length. */
  private static final int MAX_VARIABLES = 8;

  /** For all the equations of a model. */
  private static final long MAX_TABULATED_VALUES = 1 << 19;

  private final Variables variables;
  private final Scopes scopes;
  private long tabulated;

  SeparablePosting(Variables variables, Scopes scopes) {
    this.variables = variables;
    this.scopes = scopes;
  }

  /** Null for any other constraint, and for one that derived variables serve as well. */
  @Nullable SeparableEquation propagator(Term constraint, int[] scope) {
    if (!Forms.is(constraint, Operator.EQUAL)
        || scope.length < 3
        || scope.length > MAX_VARIABLES
        || Comparison.ofVariables(constraint) != null) {
      return null;
    }
    double values = IntStream.of(scope).mapToDouble(v -> (double) variables.domain(v).span()).sum();
    if (values > MAX_TABULATED_VALUES - tabulated) {
      return null;
    }
    List<Term> parts = new ArrayList<>();
    LinearSum sum = Comparison.of(constraint, part -> numbered(part, parts)).sum();
    if (parts.stream().filter(this::isWideFormula).count() < 2
        || !parts.stream().allMatch(this::isTabulable)) {
      return null;
    }
    sum.requireFit(number -> rangeOf(parts.get(number)));
    tabulated += (long) values;
    return new SeparableEquation(
        IntStream.of(scope).mapToObj(v -> summand(v, parts, sum)).toArray(Summand[]::new),
        -sum.constant());
  }

  private Summand summand(int variable, List<Term> parts, LinearSum sum) {
    int[] own =
        IntStream.range(0, parts.size())
            .filter(number -> scopes.of(parts.get(number))[0] == variable)
            .toArray();
    long[] coefficients = IntStream.of(own).mapToLong(sum::coefficientOf).toArray();
    return new Summand(
        variable,
        variables.domain(variable),
        value -> {
          long result = 0;
          for (int i = 0; i < own.length; i++) {
            result += coefficients[i] * Evaluation.value(parts.get(own[i]), v -> value);
          }
          return result;
        });
  }

  /** Whether a variable derived from it would be more than a word, and it is no lookup. */
  private boolean isWideFormula(Term part) {
    Interval range = variables.ranges().of(part);
    return part instanceof Term.Application
        && Forms.globalOf(part) == null
        && range.high() - range.low() >= Long.SIZE;
  }

  private boolean isTabulable(Term part) {
    return scopes.of(part).length == 1 && variables.ranges().fitsLong(part);
  }

  private Domain rangeOf(Term part) {
    Interval range = variables.ranges().of(part);
    return Domain.range(range.low(), range.high());
  }

  private static int numbered(Term part, List<Term> parts) {
    parts.add(part);
    return parts.size() - 1;
  }
}
