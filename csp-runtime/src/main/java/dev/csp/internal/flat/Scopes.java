package dev.csp.internal.flat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Term;
import java.util.Arrays;

/** Finds the variables of a term. */
public final class Scopes {
  private boolean[] seen = new boolean[0];
  private final Deadline deadline;
  private int[] found = new int[8];
  private int size;

  public Scopes(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Each variable once, in the order of first use. */
  public int[] of(Term term) {
    size = 0;
    collect(term);
    int[] scope = Arrays.copyOf(found, size);
    for (int variable : scope) {
      seen[variable] = false;
    }
    return scope;
  }

  private void collect(Term term) {
    deadline.tick();
    if (!(term instanceof Term.Variable variable)) {
      term.operands().forEach(this::collect);
      return;
    }
    if (variable.index() >= seen.length) {
      seen = Arrays.copyOf(seen, 2 * variable.index() + 1);
    }
    if (!seen[variable.index()]) {
      seen[variable.index()] = true;
      if (size == found.length) {
        found = Arrays.copyOf(found, 2 * size);
      }
      found[size++] = variable.index();
    }
  }
}
