package dev.csp.internal.fd.plan;

import dev.csp.internal.fd.propagation.SeparableEquation;
import dev.csp.internal.fd.propagation.Summand;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds equations such as {@code a^2 + b^2 = c^2}, whose summands have one variable each. */
final class SeparablePosting {
  /** In a longer sum, derived variables keep a change from costing the whole length. */
  private static final int MAX_VARIABLES = 8;

  /** For all the equations of a model, which holds their tables to some megabytes. */
  private static final long MAX_TABULATED_VALUES = 1 << 19;

  private final FlatModel model;
  private final Scopes scopes;
  private long tabulated;

  SeparablePosting(FlatModel model, Scopes scopes) {
    this.model = model;
    this.scopes = scopes;
  }

  /** Null for any other constraint, and for one that derived variables serve as well. */
  @Nullable SeparableEquation propagator(Linear linear, int[] scope) {
    if (linear.relation() != Linear.Relation.EQUAL
        || scope.length < 3
        || scope.length > MAX_VARIABLES) {
      return null;
    }
    double values = IntStream.of(scope).mapToDouble(v -> (double) model.domain(v).span()).sum();
    if (values > MAX_TABULATED_VALUES - tabulated
        || IntStream.of(linear.arguments()).filter(this::isWideFormula).count() < 2
        || !IntStream.of(linear.arguments()).allMatch(this::isTabulable)) {
      return null;
    }
    tabulated += (long) values;
    return new SeparableEquation(
        IntStream.of(scope).mapToObj(v -> summand(v, linear.sum())).toArray(Summand[]::new),
        -linear.sum().constant());
  }

  private Summand summand(int variable, LinearSum sum) {
    LinearSum.Builder own = new LinearSum.Builder();
    IntStream.of(sum.variables())
        .filter(part -> scopes.of(model.expand(part))[0] == variable)
        .forEach(part -> own.add(sum.coefficientOf(part), part));
    Term term = own.build().toTerm(model::expand);
    return new Summand(
        variable, model.domain(variable), value -> Evaluation.value(term, only -> value));
  }

  /** Whether a variable for it would be more than a word, and it is no lookup. */
  private boolean isWideFormula(int part) {
    return model.definition(part) instanceof Call call
        && !(call.shape() instanceof Global)
        && model.domain(part).span() > Long.SIZE;
  }

  private boolean isTabulable(int part) {
    Term term = model.expand(part);
    return scopes.of(term).length == 1 && Ranges.over(model::domain).fitsLong(term);
  }
}
