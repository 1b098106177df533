package dev.csp.internal.presolve;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * Writes out the variables that only name a term, as in {@code total = sum(...)}, where that leaves
 * a small model whose open variables are visible and fit words. The kernels take no other.
 *
 * <p>The term takes the variable's place, and is held to its domain. The variable keeps its number
 * and one value, until {@link #complete} computes it. So the solutions correspond one to one.
 */
public final class Substitution {
  /** A kernel takes a quarter of this, and the rest may be fixed or written out. */
  private static final int MAX_VARIABLES = 1024;

  /** A word that names a shorter term costs a kernel less than the term would at each use. */
  private static final int MIN_NAMED_SOURCES = 3;

  private final List<Domain> domains;
  private final Statement result;

  /** Each comes after those that it reads. */
  private final Map<Integer, Term> definitions;

  private Substitution(Statement stated, Statement result, Map<Integer, Term> definitions) {
    domains = stated.domains();
    this.result = result;
    this.definitions = definitions;
  }

  /** The one that changes nothing. */
  public static Substitution none(Statement stated) {
    return new Substitution(stated, stated, Map.of());
  }

  /** The kept variables are never written out. */
  public static Substitution of(Statement stated, BitSet kept, Deadline deadline) {
    List<Domain> domains = stated.domains();
    if (domains.size() > MAX_VARIABLES) {
      return none(stated);
    }
    BitSet unfit = new BitSet();
    for (int variable = 0; variable < domains.size(); variable++) {
      Domain domain = domains.get(variable);
      if (domain.isEmpty()) {
        return none(stated);
      }
      unfit.set(variable, domain.span() > (variable < stated.visibleCount() ? Long.SIZE : 1));
    }
    try {
      return ((unfit.isEmpty() && stated.cost() == null) || unfit.intersects(kept))
          ? none(stated)
          : without(unfit, stated, kept, deadline);
    } catch (TooWide beyondReach) {
      return none(stated);
    }
  }

  private static Substitution without(
      BitSet unfit, Statement stated, BitSet kept, Deadline deadline) {
    Rewriting.requireSmall(stated.constraints());
    Scopes scopes = new Scopes(deadline);
    DefiningEquations equations =
        new DefiningEquations(stated.domains().size(), stated.constraints(), scopes);
    BitSet longNames = new BitSet();
    for (Map.Entry<Integer, List<Term>> named : equations.namedTerms().entrySet()) {
      int variable = named.getKey();
      List<Term> terms = named.getValue();
      if (variable < stated.visibleCount() && narrowToAWord(terms, variable, stated)) {
        unfit.clear(variable);
      }
      // One that is equal to several terms stays, so that those stay alike for the symmetries.
      longNames.set(
          variable, terms.size() == 1 && scopes.of(terms.get(0)).length >= MIN_NAMED_SOURCES);
    }
    longNames.andNot(kept);
    for (Term constraint : stated.constraints()) {
      clearOperandsOfGlobals(constraint, longNames);
    }
    equations.define(unfit);
    equations.define(longNames);
    Map<Integer, Term> definitions = equations.definitions();
    definitions.keySet().forEach(unfit::clear);
    return (definitions.isEmpty() || !unfit.isEmpty())
        ? none(stated)
        : new Substitution(
            stated, new Rewriting(stated, scopes).of(definitions, equations.rest()), definitions);
  }

  /** Whether being equal to some terms leaves a variable no more values than a word has. */
  private static boolean narrowToAWord(List<Term> terms, int variable, Statement stated) {
    Ranges ranges = Ranges.over(stated.domains()::get);
    Domain left = stated.domains().get(variable);
    for (Term term : terms) {
      Interval range = ranges.of(term);
      left = left.intersect(Domain.range(range.low(), range.high()));
    }
    return left.isEmpty() || left.span() <= Long.SIZE;
  }

  /** A global or an alldiff prunes a variable better than a term. */
  private static void clearOperandsOfGlobals(Term term, BitSet variables) {
    boolean isGlobal =
        Forms.globalOf(term) != null || Forms.is(term, Aggregation.ALL_DIFFERENT, null);
    for (Term operand : term.operands()) {
      if (isGlobal && operand instanceof Term.Variable variable) {
        variables.clear(variable.index());
      }
      clearOperandsOfGlobals(operand, variables);
    }
  }

  public boolean changesNothing() {
    return definitions.isEmpty();
  }

  /** The model to search. */
  public Statement result() {
    return result;
  }

  /**
   * The values of the visible variables in the stated model, for those in the result. If they are
   * no solution, a variable may get the nearest end of its domain.
   */
  public int[] complete(int[] values) {
    if (changesNothing()) {
      return values;
    }
    int[] all = Arrays.copyOf(values, domains.size());
    for (int hidden = values.length; hidden < all.length; hidden++) {
      all[hidden] = (int) domains.get(hidden).min();
    }
    for (Map.Entry<Integer, Term> definition : definitions.entrySet()) {
      Domain domain = domains.get(definition.getKey());
      long value = Evaluation.value(definition.getValue(), variable -> all[variable]);
      all[definition.getKey()] = (int) Math.max(domain.min(), Math.min(domain.max(), value));
    }
    return all.length == values.length ? all : Arrays.copyOf(all, values.length);
  }
}
