package dev.csp.internal.presolve;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * Puts terms in the place of variables, for a {@link Substitution}. It throws {@link TooWide} if
 * the model is or becomes too much for a kernel.
 */
final class Rewriting {
  /** The operations and operands of all terms. No kernel takes more. */
  static final int MAX_SIZE = 20_000;

  /** As deep as a model file may nest, for which every later stage has enough stack. */
  private static final int MAX_DEPTH = 200;

  private final Statement stated;
  private final Scopes scopes;
  private final Ranges ranges;
  private final List<Term> constraints = new ArrayList<>();

  /** For each variable, what it is written as. */
  private final Term[] meanings;

  /** The same, but with a sum as a {@link NamedSum}. */
  private final Term[] names;

  /** The variables that stand in a term with others, or in the cost. */
  private final BitSet shared = new BitSet();

  private int room = MAX_SIZE;

  Rewriting(Statement stated, Scopes scopes) {
    this.stated = stated;
    this.scopes = scopes;
    ranges = Ranges.over(stated.domains()::get);
    meanings = new Term[stated.domains().size()];
    Arrays.setAll(meanings, Term.Variable::new);
    names = meanings.clone();
  }

  static void requireSmall(List<Term> terms) {
    int left = MAX_SIZE;
    for (Term term : terms) {
      left = roomAfter(term, left, 0);
    }
  }

  /**
   * The model without some variables.
   *
   * @param definitions each comes after those that it reads
   * @param rest the other constraints
   */
  Statement of(Map<Integer, Term> definitions, List<Term> rest) {
    Term cost = stated.cost();
    definitions.values().forEach(this::share);
    if (cost != null) {
      share(cost);
    }
    for (Term constraint : rest) {
      if (scopes.hasSeveral(constraint)) {
        share(constraint);
      }
    }
    List<Domain> domains = new ArrayList<>(stated.domains());
    for (Map.Entry<Integer, Term> definition : definitions.entrySet()) {
      Domain domain = domains.get(definition.getKey());
      define(definition.getKey(), fitting(definition.getValue()), domain);
      domains.set(definition.getKey(), Domain.range(domain.min(), domain.min()));
    }
    rest.forEach(this::require);
    return new Statement(
        domains, stated.visibleCount(), constraints, cost == null ? null : written(cost, names));
  }

  private void share(Term term) {
    for (int variable : scopes.of(term)) {
      shared.set(variable);
    }
  }

  /** Bounds prune a sum that is still open, which a test for a set does not. */
  private void define(int variable, Term value, Domain domain) {
    Term term = written(value, names);
    Interval range = ranges.of(term);
    boolean isBoolean = domain.min() >= 0 && domain.max() <= 1;
    // Such a variable may stand as a truth value, which no term with other values may.
    if (isBoolean && (range.low() < 0 || range.high() > 1)) {
      throw new TooWide();
    }
    meanings[variable] = term;
    names[variable] =
        (Forms.isLinear(term) && !isBoolean) ? Term.apply(NamedSum.SHAPE, term) : term;
    Term own = new Term.Variable(variable);
    if (range.low() < domain.min()) {
      require(own.atLeast(Term.constant(domain.min())));
    }
    if (range.high() > domain.max()) {
      require(own.atMost(Term.constant(domain.max())));
    }
    if (domain.size() < domain.span()) {
      require(own.in(domain));
    }
  }

  /**
   * A constraint on one sum becomes a plain row, as presolve and the relaxations read them. If
   * others have that sum too, it is also put to its name.
   */
  private void require(Term constraint) {
    int[] scope = scopes.of(constraint);
    boolean isOnASum = scope.length == 1 && !names[scope[0]].equals(meanings[scope[0]]);
    if (isOnASum) {
      constraints.add(written(constraint, meanings));
    }
    if (!isOnASum || shared.get(scope[0])) {
      constraints.add(written(constraint, names));
    }
  }

  private Term written(Term term, Term[] variables) {
    Term written = term.substitute(variable -> variables[variable]);
    room = roomAfter(written, room, 0);
    return fitting(written);
  }

  private Term fitting(Term term) {
    if (!ranges.fitsLong(term)) {
      throw new TooWide();
    }
    return term;
  }

  private static int roomAfter(Term term, int room, int depth) {
    boolean callsAMethod =
        term instanceof Term.Application call && call.shape() instanceof Inspection;
    if (room == 0 || depth > MAX_DEPTH || callsAMethod) {
      throw new TooWide();
    }
    int left = room - 1;
    for (Term operand : term.operands()) {
      left = roomAfter(operand, left, depth + 1);
    }
    return left;
  }
}
