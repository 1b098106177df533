package dev.csp.internal.flat;

import dev.csp.internal.model.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the last few terms on each single variable have been flattened to. A rule about all pairs
 * has the very same such term in thousands of constraints.
 */
final class RecentTerms {
  static final int UNKNOWN = Integer.MIN_VALUE;

  /** A rule seldom has more different ones. It is a power of two. */
  private static final int WAYS = 4;

  private final @Nullable Term[] terms;
  private final int[] results;
  private int turn;

  RecentTerms(int variables) {
    terms = new Term[WAYS * variables];
    results = new int[terms.length];
  }

  int get(Term term) {
    int first = firstPlaceOf(term);
    for (int way = 0; first >= 0 && way < WAYS; way++) {
      if (isSame(terms[first + way], term)) {
        return results[first + way];
      }
    }
    return UNKNOWN;
  }

  /** Gives the result back. */
  int put(Term term, int result) {
    int first = firstPlaceOf(term);
    if (first >= 0) {
      int place = first + (turn++ & (WAYS - 1));
      terms[place] = term;
      results[place] = result;
    }
    return result;
  }

  @SuppressWarnings("ReferenceEquality") // To compare values would take as long as flattening.
  private static boolean isSame(@Nullable Term one, Term other) {
    return one == other;
  }

  /** Negative unless the term has a declared variable, and at most a constant beside it. */
  private int firstPlaceOf(Term term) {
    List<Term> operands = term.operands();
    boolean isUnary =
        operands.size() == 1 || (operands.size() == 2 && operands.get(1).isConstant());
    return (isUnary
            && operands.get(0) instanceof Term.Variable variable
            && variable.index() < terms.length / WAYS)
        ? WAYS * variable.index()
        : -1;
  }
}
