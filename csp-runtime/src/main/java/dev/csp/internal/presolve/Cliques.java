package dev.csp.internal.presolve;

import dev.csp.internal.lcg.encoding.Literals;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the large groups of variables that differ in pairs, which do better as an alldiff each. */
public final class Cliques {
  /** The alldiff of a smaller group is the same clauses as its pairs. */
  private static final int MIN_SIZE = 6;

  private final List<int[]> groups;
  private final Map<Integer, BitSet> groupsOf = new HashMap<>();

  public Cliques(List<Term> constraints, Literals atoms) {
    DisequalityGraph pairs = new DisequalityGraph();
    for (Term constraint : constraints) {
      int[] pair = pairOf(constraint);
      if (pair.length == 2 && pair[0] != pair[1]) {
        pairs.add(pair);
      }
    }
    groups =
        pairs.cliques(atoms::isListed).stream()
            .filter(clique -> clique.length >= MIN_SIZE)
            .toList();
    for (int group = 0; group < groups.size(); group++) {
      for (int variable : groups.get(group)) {
        groupsOf.computeIfAbsent(variable, key -> new BitSet()).set(group);
      }
    }
  }

  /** The variables of {@code x != y}; none for any other constraint. */
  private static int[] pairOf(Term constraint) {
    return Forms.is(constraint, Operator.NOT_EQUAL)
            && constraint.operands().get(0) instanceof Term.Variable x
            && constraint.operands().get(1) instanceof Term.Variable y
        ? new int[] {x.index(), y.index()}
        : new int[0];
  }

  /** Whether one of the alldiffs says what a constraint does. */
  public boolean imply(Term constraint) {
    int[] pair = pairOf(constraint);
    BitSet first = pair.length == 2 && pair[0] != pair[1] ? groupsOf.get(pair[0]) : null;
    return first != null && first.intersects(groupsOf.getOrDefault(pair[1], new BitSet()));
  }

  public List<Term> allDifferents() {
    return groups.stream()
        .map(
            group ->
                Aggregation.ALL_DIFFERENT.of(
                    IntStream.of(group).<Term>mapToObj(Term.Variable::new).toList()))
        .toList();
  }
}
