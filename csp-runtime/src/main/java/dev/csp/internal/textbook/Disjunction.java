package dev.csp.internal.textbook;

import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Member;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.interval.Atom;
import dev.csp.internal.flat.interval.IntervalConstraint;
import dev.csp.internal.flat.interval.Intervals;
import dev.csp.internal.flat.interval.SimpleBound;
import dev.csp.internal.flat.interval.Truth;
import dev.csp.internal.model.Forms;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A constraint as its alternatives, which in a simple CSP are all simple bounds.
 *
 * @param origin its place in the source, for a trace
 */
public record Disjunction(List<Atom> atoms, String origin) {

  /** The disjunctions that together say what a constraint of the flattener's model says. */
  public static List<Disjunction> of(Expression constraint, String origin, Flattener flattener) {
    FlatModel model = flattener.model();
    Stream<Expression> parts = bothSides(constraint, Linear.Relation.EQUAL, 0, model);
    if (constraint instanceof Call call && call.shape() instanceof AllDifferent) {
      parts = Forms.pairsOf(call.operands(model::expand)).stream().map(flattener::condition);
    }
    Scopes scopes = new Scopes(flattener.deadline());
    return parts
        .map(part -> alternatives(part, model).map(each -> atomOf(each, model, scopes)).toList())
        .map(atoms -> new Disjunction(atoms, origin))
        .toList();
  }

  /** True if one alternative is, and false if all are. */
  public Truth truth(Intervals intervals) {
    Truth best = Truth.FALSE;
    for (int i = 0; i < atoms.size() && best != Truth.TRUE; i++) {
      Truth truth = atoms.get(i).truth(intervals);
      best = truth == Truth.FALSE ? best : truth;
    }
    return best;
  }

  private static Stream<Expression> alternatives(Expression condition, FlatModel model) {
    if (condition instanceof Clause clause) {
      return IntStream.of(clause.literals())
          .mapToObj(model::conditionOf)
          .flatMap(alternative -> alternatives(alternative, model));
    }
    if (condition instanceof Member member
        && model.isBoolean(member.variable())
        && member.set().contains(0) != member.set().contains(1)) {
      LinearSum variable = new LinearSum.Builder().add(1, member.variable()).build();
      Linear isFalse = new Linear(variable, Linear.Relation.AT_MOST);
      return Stream.of(member.set().contains(0) ? isFalse : isFalse.negated());
    }
    return bothSides(condition, Linear.Relation.NOT_EQUAL, 1, model);
  }

  /**
   * If a condition has a relation and its sum makes simple bounds: {@code sum + gap <= 0} and
   * {@code gap - sum <= 0}. Otherwise the condition itself.
   */
  private static Stream<Expression> bothSides(
      Expression condition, Linear.Relation relation, long gap, FlatModel model) {
    if (condition instanceof Linear linear && linear.relation() == relation) {
      Linear below = new Linear(linear.sum().plus(gap), Linear.Relation.AT_MOST);
      Linear above = new Linear(linear.sum().negated().plus(gap), Linear.Relation.AT_MOST);
      return SimpleBound.of(below, model) == null ? Stream.of(condition) : Stream.of(below, above);
    }
    return Stream.of(condition);
  }

  private static Atom atomOf(Expression condition, FlatModel model, Scopes scopes) {
    SimpleBound bound = SimpleBound.of(condition, model);
    return bound != null
        ? bound
        : new IntervalConstraint(
            model.expand(condition), scopes.of(condition, model), model::domain);
  }
}
