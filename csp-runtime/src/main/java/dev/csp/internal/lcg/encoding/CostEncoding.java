package dev.csp.internal.lcg.encoding;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.Cost;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the learner a model's cost: as a variable, or as a {@link Cost.Wide} if none can hold it.
 */
final class CostEncoding {
  /** Null if the model has no objective. */
  final @Nullable Cost cost;

  /** A narrow cost as a sum of the engine's variables; null if there is none. */
  final @Nullable LinearSum sum;

  /** The variables whose larger values cost less. */
  final BitSet betterHigh = new BitSet();

  private final Encoder encoder;
  private final FlatModel model;

  /** For a wide cost, the inequalities {@code sum <= factor * cost} over the engine's variables. */
  private final List<LowerBound> lowerBounds = new ArrayList<>();

  private record LowerBound(LinearSum sum, long factor) {}

  /** Takes the model with its constraints, which the encoder's own copy lacks. */
  CostEncoding(Encoder encoder, FlatModel shared) {
    this.encoder = encoder;
    model = encoder.model;
    cost = model.cost() == FlatModel.NO_COST ? null : encode(shared.implied());
    sum = cost instanceof Cost.Narrow ? opened(shared.linearCost()) : null;
  }

  private @Nullable LinearSum opened(LinearSum linearCost) {
    try {
      LinearSum opened = linearCost.renumbered(encoder::variableFor);
      for (int variable : opened.variables()) {
        betterHigh.set(variable, opened.coefficientOf(variable) < 0);
      }
      return opened;
    } catch (TooWide tooWide) {
      return null;
    }
  }

  /** Whether an implied constraint is still to be posted. */
  boolean leaves(Expression implied) {
    return !(cost instanceof Cost.Wide && factorOfCost(implied) > 0);
  }

  private Cost encode(List<Expression> implied) {
    LinearSum sum = null;
    try {
      sum = model.sumOf(model.cost()).renumbered(encoder::variableFor);
      for (int variable : sum.variables()) {
        betterHigh.set(variable, sum.coefficientOf(variable) < 0);
      }
      return new Cost.Narrow(encoder.engine, encoder.variableFor(model.cost()));
    } catch (TooWide tooWide) {
      implied.stream().filter(each -> factorOfCost(each) > 0).forEach(this::addLowerBound);
      return wide(sum);
    }
  }

  private long factorOfCost(Expression implied) {
    return (implied instanceof Linear linear && linear.relation() == Linear.Relation.AT_MOST)
        ? -linear.sum().coefficientOf(model.cost())
        : 0;
  }

  private void addLowerBound(Expression implied) {
    long factor = factorOfCost(implied);
    try {
      LinearSum rest =
          new LinearSum.Builder()
              .add(1, ((Linear) implied).sum())
              .add(factor, model.cost())
              .build();
      lowerBounds.add(new LowerBound(rest.renumbered(encoder::variableFor), factor));
    } catch (TooWide tooWide) {
      // An implied constraint may be left out.
    }
  }

  /** Takes the cost as a sum of the engine's variables, if it is one. */
  private Cost wide(@Nullable LinearSum sum) {
    Domain range = model.domain(model.cost());
    long unit = Cost.Wide.COARSE_UNIT;
    int fine = encoder.literals.newVariable(0, unit - 1);
    int coarse = encoder.literals.newVariable(0, Math.min(unit - 1, (range.span() - 1) / unit));
    LinearSum margin = new LinearSum.Builder().add(1, fine).add(unit, coarse).build();
    return new Cost.Wide(
        encoder.engine, fine, coarse, range.min(), limit -> below(limit, sum, margin));
  }

  /** The propagators that hold the cost plus a margin below a limit. */
  private List<ExplainingPropagator> below(long limit, @Nullable LinearSum sum, LinearSum margin) {
    ExplainingPropagator own = sum == null ? null : below(limit, new LowerBound(sum, 1), margin);
    if (own == null) {
      Term term = sum == null ? model.expand(model.cost()) : sum.toTerm(Term.Variable::new);
      Term most = Term.constant(limit - 1).minus(margin.toTerm(Term.Variable::new));
      own = encoder.byIntervals(BoundLiteral.TRUE, term.atMost(most));
    }
    return Stream.concat(
            Stream.of(own),
            lowerBounds.stream().flatMap(bound -> Stream.ofNullable(below(limit, bound, margin))))
        .toList();
  }

  private @Nullable ExplainingPropagator below(long limit, LowerBound bound, LinearSum margin) {
    try {
      return encoder.inequalities.atMostZero(
          new LinearSum.Builder()
              .add(1, bound.sum)
              .add(bound.factor, margin.plus(1 - limit))
              .build());
    } catch (TooWide tooWide) {
      return null;
    }
  }
}
