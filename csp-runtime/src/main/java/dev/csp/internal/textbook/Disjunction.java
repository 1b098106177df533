package dev.csp.internal.textbook;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.interval.Atom;
import dev.csp.internal.flat.interval.IntervalConstraint;
import dev.csp.internal.flat.interval.Intervals;
import dev.csp.internal.flat.interval.SimpleBound;
import dev.csp.internal.flat.interval.Truth;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import java.util.List;
import java.util.stream.Stream;

/**
 * A constraint as its alternatives, which in a simple CSP are all simple bounds.
 *
 * @param origin its place in the source, for a trace
 */
public record Disjunction(List<Atom> atoms, String origin) {
  /** The disjunctions that together say what a constraint says. */
  public static List<Disjunction> of(
      Term constraint, String origin, List<Domain> domains, Scopes scopes) {
    List<Term> sides = constraint.operands();
    List<Term> parts = List.of(constraint);
    if (Forms.is(constraint, Aggregation.ALL_DIFFERENT, null)) {
      parts = Forms.pairsOf(sides);
    } else if (Forms.is(constraint, Operator.EQUAL)
        && SimpleBound.of(sides.get(0).atMost(sides.get(1))) != null) {
      parts = List.of(sides.get(0).atMost(sides.get(1)), sides.get(0).atLeast(sides.get(1)));
    }
    return parts.stream()
        .map(
            part ->
                new Disjunction(
                    alternatives(part).map(term -> atomOf(term, domains, scopes)).toList(), origin))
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

  private static Stream<Term> alternatives(Term term) {
    List<Term> sides = term.operands();
    if (Forms.is(term, Aggregation.ANY, Operator.OR)) {
      return sides.stream().flatMap(Disjunction::alternatives);
    }
    if (Forms.is(term, Operator.NOT_EQUAL)
        && SimpleBound.of(sides.get(0).lessThan(sides.get(1))) != null) {
      return Stream.of(sides.get(0).lessThan(sides.get(1)), sides.get(0).greaterThan(sides.get(1)));
    }
    if (Forms.is(term, Operator.NOT) && sides.get(0) instanceof Term.Variable) {
      return Stream.of(sides.get(0).atMost(Term.truth(false)));
    }
    return Stream.of(term instanceof Term.Variable ? term.atLeast(Term.truth(true)) : term);
  }

  private static Atom atomOf(Term term, List<Domain> domains, Scopes scopes) {
    SimpleBound bound = SimpleBound.of(term);
    return bound != null ? bound : new IntervalConstraint(term, scopes.of(term), domains::get);
  }
}
