package dev.csp.internal.presolve;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * Writes out the variables of a small model that only name a term, so that it is searched as if it
 * had been stated without them. The members of an alldiff always go. Others, as in {@code total =
 * sum(...)}, go if a kernel can then take all that are left.
 *
 * <p>The term takes the variable's place, and is held to its domain. The variable keeps its number
 * and one value, until {@link #complete} computes it. So the solutions correspond one to one.
 */
public final class Substitution {
  /** A kernel takes a quarter of this, and the rest may be fixed or written out. */
  private static final int MAX_VARIABLES = 1024;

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
    if (stated.domains().size() > MAX_VARIABLES
        || stated.constraints().size() > Rewriting.MAX_SIZE) {
      return none(stated);
    }
    for (Domain domain : stated.domains()) {
      if (domain.isEmpty()) {
        return none(stated);
      }
    }
    try {
      return find(stated, kept, new Scopes(deadline));
    } catch (TooWide beyondReach) {
      return none(stated);
    }
  }

  private static Substitution find(Statement stated, BitSet kept, Scopes scopes) {
    DefiningEquations equations =
        new DefiningEquations(stated.domains().size(), stated.constraints(), scopes);
    if (equations.areNone()) {
      return none(stated);
    }
    Rewriting.requireSmall(stated.constraints());
    Names names = new Names(stated, equations.namedTerms(), scopes);
    names.ofMembers.andNot(kept);
    names.ofLongTerms.andNot(kept);
    equations.define(names.ofMembers);
    // A visible variable tells solutions apart, which a term of free hidden ones would not.
    boolean hasHidden = names.unfit.nextSetBit(stated.visibleCount()) >= 0;
    Map<Integer, Term> definitions = hasHidden ? Map.of() : equations.definitions();
    List<Term> rest = equations.rest();
    if ((!names.unfit.isEmpty() || stated.cost() != null) && !names.unfit.intersects(kept)) {
      equations.define(names.unfit);
      equations.define(names.ofLongTerms);
      if (equations.haveDefined(names.unfit)) {
        definitions = equations.definitions();
        rest = equations.rest();
      }
    }
    return definitions.isEmpty()
        ? none(stated)
        : new Substitution(
            stated, new Rewriting(stated, scopes).of(definitions, rest), definitions);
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
