package dev.csp.internal.flat;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Partition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The variables while a plan is made: those of the network, and one for each term that a propagator
 * needs as a variable. Such a derived variable is a function of others, so it adds no solutions.
 */
public final class Variables {
  private final List<Domain> domains;
  private final int visibleCount;
  private final int declaredCount;
  private final Partition hiddenGroups = new Partition();
  private final BitSet hidden = new BitSet();
  private final Ranges ranges = new Ranges(v -> domain(v).min(), v -> domain(v).max());

  public Variables(Network network) {
    domains = new ArrayList<>(network.domains());
    visibleCount = network.visibleCount();
    declaredCount = domains.size();
    hidden.set(visibleCount, declaredCount);
    if (domains.stream().anyMatch(Domain::isEmpty)) {
      throw new Contradiction();
    }
  }

  public int count() {
    return domains.size();
  }

  public int declaredCount() {
    return declaredCount;
  }

  public Domain domain(int variable) {
    return domains.get(variable);
  }

  public Ranges ranges() {
    return ranges;
  }

  public boolean isWord(int variable) {
    return domain(variable).span() <= Long.SIZE;
  }

  public boolean areWords(int[] variables) {
    for (int variable : variables) {
      if (!isWord(variable)) {
        return false;
      }
    }
    return true;
  }

  public void restrict(int variable, Domain allowed) {
    Domain rest = domain(variable).intersect(allowed);
    if (rest.isEmpty()) {
      throw new Contradiction();
    }
    domains.set(variable, rest);
  }

  /** A new variable for a function of {@code sources}. It is hidden if one of them is. */
  public int derive(Domain domain, int... sources) {
    int variable = domains.size();
    domains.add(domain);
    for (int source : sources) {
      if (hidden.get(source)) {
        hidden.set(variable);
        hiddenGroups.join(variable, source);
      }
    }
    return variable;
  }

  /** Notes that a constraint links these variables. */
  public void link(int[] scope) {
    int first = -1;
    for (int variable : scope) {
      if (hidden.get(variable)) {
        first = first < 0 ? variable : first;
        hiddenGroups.join(first, variable);
      }
    }
  }

  /** The term with each variable that has only one value replaced by it. */
  public Term withoutFixed(Term term) {
    if (term instanceof Term.Variable variable) {
      Domain domain = domain(variable.index());
      return domain.isFixed() ? Term.constant(domain.min()) : term;
    }
    return term.map(this::withoutFixed);
  }

  /** The derived variables that depend on no hidden one. */
  public int[] visibleDerived() {
    return IntStream.range(declaredCount, count()).filter(v -> !hidden.get(v)).toArray();
  }

  /** The sub-CSPs' own variables, in groups that share no constraint. */
  public int[][] hiddenComponents() {
    return hiddenGroups.classesOf(IntStream.range(visibleCount, declaredCount));
  }
}
