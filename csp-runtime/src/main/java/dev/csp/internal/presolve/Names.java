package dev.csp.internal.presolve;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Sorts the variables of a model by what a {@link Substitution} would gain from each. */
final class Names {
  /** A kernel masks a member of an alldiff with so many variables as it does a plain one. */
  private static final int MAX_MEMBER_SOURCES = 2;

  /** Those in an alldiff that name a short term, as in {@code gap = abs(x - y)}. */
  final BitSet ofMembers = new BitSet();

  /** Those in no alldiff that name a longer term, whose bounds then reach a cost at once. */
  final BitSet ofLongTerms = new BitSet();

  /** Those that no kernel takes, since they are open and hidden, or wider than a word. */
  final BitSet unfit = new BitSet();

  private final BitSet inAllDifferent = new BitSet();
  private final BitSet inGlobal = new BitSet();

  /** Takes the terms that each variable is said to equal. */
  Names(Statement stated, Map<Integer, List<Term>> namedTerms, Scopes scopes) {
    List<Domain> domains = stated.domains();
    for (int variable = 0; variable < domains.size(); variable++) {
      long span = domains.get(variable).span();
      unfit.set(variable, span > (variable < stated.visibleCount() ? Long.SIZE : 1));
    }
    for (Map.Entry<Integer, List<Term>> named : namedTerms.entrySet()) {
      int variable = named.getKey();
      List<Term> terms = named.getValue();
      if (unfit.get(variable) && variable < stated.visibleCount()) {
        unfit.set(variable, spanOf(variable, terms, domains) > Long.SIZE);
      }
      // One that is equal to several terms stays, so that those stay alike for the symmetries.
      int sources = terms.size() == 1 ? scopes.of(terms.get(0)).length : 0;
      (sources > MAX_MEMBER_SOURCES ? ofLongTerms : ofMembers).set(variable, sources > 0);
    }
    if (!ofMembers.isEmpty() || !ofLongTerms.isEmpty()) {
      stated.constraints().forEach(this::noteOperands);
      ofMembers.and(inAllDifferent);
      ofMembers.andNot(inGlobal);
      ofLongTerms.andNot(inAllDifferent);
      ofLongTerms.andNot(inGlobal);
    }
  }

  /** What being equal to some terms leaves of a variable's span. */
  private static long spanOf(int variable, List<Term> terms, List<Domain> domains) {
    Ranges ranges = Ranges.over(domains::get);
    Domain left = domains.get(variable);
    for (Term term : terms) {
      Interval range = ranges.of(term);
      left = left.intersect(Domain.range(range.low(), range.high()));
    }
    return left.isEmpty() ? 0 : left.span();
  }

  private void noteOperands(Term term) {
    boolean isAllDifferent = Forms.is(term, Aggregation.ALL_DIFFERENT, null);
    boolean isNoted = isAllDifferent || Forms.globalOf(term) != null;
    for (Term operand : term.operands()) {
      if (isNoted && operand instanceof Term.Variable variable) {
        (isAllDifferent ? inAllDifferent : inGlobal).set(variable.index());
      }
      noteOperands(operand);
    }
  }
}
