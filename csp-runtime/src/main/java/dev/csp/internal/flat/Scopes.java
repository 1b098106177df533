package dev.csp.internal.flat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;

/** Finds the variables that something depends on. Not for several threads. */
public final class Scopes {
  private final Deadline deadline;
  private boolean[] seen = new boolean[0];
  private int[] found = new int[8];
  private int size;

  /** The search in hand ends once it has found so many. */
  private int most = Integer.MAX_VALUE;

  public Scopes(Deadline deadline) {
    this.deadline = deadline;
  }

  /** The variables of a term, each once, in the order of first use. */
  public int[] of(Term term) {
    collect(term);
    return take();
  }

  /** The declared variables under an expression, each once. */
  public int[] of(Expression expression, FlatModel model) {
    collect(expression, model);
    return take();
  }

  /** Whether a term has two variables or more. It looks no further than the second. */
  public boolean hasSeveral(Term term) {
    most = 2;
    return of(term).length > 1;
  }

  /** The same for the declared variables under an expression, but gives the first two. */
  public int[] firstTwoOf(Expression expression, FlatModel model) {
    most = 2;
    return of(expression, model);
  }

  /** The term with each variable replaced by its position in a short scope. */
  public static Term byPosition(Term term, int[] scope) {
    return term.substitute(
        variable -> {
          int position = 0;
          while (scope[position] != variable) {
            position++;
          }
          return new Term.Variable(position);
        });
  }

  private void collect(Term term) {
    deadline.tick();
    if (term instanceof Term.Variable variable) {
      add(variable.index());
      return;
    }
    List<Term> operands = term.operands();
    for (int i = 0; i < operands.size() && size < most; i++) {
      collect(operands.get(i));
    }
  }

  private void collect(Expression expression, FlatModel model) {
    deadline.tick();
    for (int variable : expression.arguments()) {
      if (size == most) {
        return;
      }
      Expression definition = model.definition(variable);
      if (definition == null) {
        add(variable);
      } else if (!model.isConstant(variable)) {
        collect(definition, model);
      }
    }
  }

  private void add(int variable) {
    if (variable >= seen.length) {
      seen = Arrays.copyOf(seen, 2 * variable + 1);
    }
    if (!seen[variable]) {
      seen[variable] = true;
      found = size == found.length ? Arrays.copyOf(found, 2 * size) : found;
      found[size++] = variable;
    }
  }

  private int[] take() {
    int[] scope = Arrays.copyOf(found, size);
    for (int variable : scope) {
      seen[variable] = false;
    }
    size = 0;
    most = Integer.MAX_VALUE;
    return scope;
  }
}
