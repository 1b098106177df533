package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.fd.plan.Postings;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the propagators of an alldiff, or posts it as its pairs. */
final class AllDifferentPosting {
  /** Reasoning on the bounds of an alldiff is quadratic. */
  private static final int MAX_HALL_VARIABLES = 128;

  /** Counting values pays only in a group that has at most one to spare for so many variables. */
  private static final int VARIABLES_PER_SPARE_VALUE = 4;

  private final Lowering lowering;
  private final EngineVariables variables;
  private final Postings postings;

  AllDifferentPosting(Lowering lowering) {
    this.lowering = lowering;
    variables = lowering.variables;
    postings = lowering.postings;
  }

  void post(List<Term> operands) {
    List<Term> written = new ArrayList<>();
    for (Term operand : operands) {
      written.add(
          operand instanceof Term.Variable variable
              ? variables.model().expand(variable.index())
              : operand.substitute(variables.model()::expand));
    }
    if (!written.equals(operands) && (postsPairs(written) || postsShifted(written))) {
      return;
    }
    int[] group = lowering.variablesFor(operands);
    if (repeats(group) || !hasEnoughValues(group)) {
      throw new Contradiction();
    }
    postings.differences.add(group);
    postings.onceLaidOut(
        isMasked -> {
          if (!isMasked.test(group)) {
            postElimination(group, new long[group.length]);
          }
        });
    postRedundant(group);
  }

  private static boolean repeats(int[] group) {
    int[] sorted = group.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        return true;
      }
    }
    return false;
  }

  /** Posts the propagators that see more than the pairs do. */
  void postRedundant(int[] group) {
    if (group.length <= 2) {
      return;
    }
    postings.onceLaidOut(
        isMasked -> {
          if (isMasked.test(group)) {
            postCounting(group);
          } else if (group.length <= MAX_HALL_VARIABLES) {
            postings.add(new HallIntervals(group));
          }
        });
  }

  private void postCounting(int[] group) {
    // Equal domains give no Hall intervals until the search is nearly over.
    if (IntStream.of(group).noneMatch(variables.model()::isDeclared)
        && IntStream.of(group).mapToLong(v -> variables.domain(v).min()).distinct().count() > 2) {
      postings.add(new WordHallIntervals(group));
    }
    if (valueCount(group) <= group.length + group.length / VARIABLES_PER_SPARE_VALUE) {
      postings.add(new ValueCounting(group));
    }
  }

  private void postElimination(int[] group, long[] offsets) {
    int first = postings.reserve(Bits.wordsFor(group.length));
    postings.propagators.add(
        layout -> new ValueElimination(group, offsets, layout.reservedCell(first)));
  }

  private boolean hasEnoughValues(int[] group) {
    return variables.domain(group[0]).size() >= group.length || valueCount(group) >= group.length;
  }

  private long valueCount(int[] group) {
    Set<Domain> domains = new HashSet<>();
    for (int variable : group) {
      domains.add(variables.domain(variable));
    }
    return Domain.unionOf(List.copyOf(domains)).size();
  }

  /**
   * Terms such as {@code q[i] + i} need no variables of their own: as pairs they merge with the
   * other masks between the same variables. That loses counting, so values must be plentiful.
   */
  private boolean postsPairs(List<Term> members) {
    if (members.size() > Long.SIZE) {
      return false;
    }
    long low = Interval.INFINITY;
    long high = -Interval.INFINITY;
    for (Term member : members) {
      int[] scope = lowering.scopeOf(member);
      if (scope.length > 1 || !variables.areWords(scope)) {
        return false;
      }
      Interval range = variables.ranges().of(member);
      low = Math.min(low, range.low());
      high = Math.max(high, range.high());
    }
    boolean arePlentiful = high - low > members.size();
    if (arePlentiful) {
      Forms.pairsOf(members).forEach(lowering::require);
    }
    return arePlentiful;
  }

  /** Wide variables plus numbers need no variables of their own, which would not pass on holes. */
  private boolean postsShifted(List<Term> members) {
    List<LinearSum> shifted =
        members.stream()
            .flatMap(member -> Stream.ofNullable(LinearSum.ofVariables(member)))
            .filter(sum -> Arrays.equals(sum.coefficients(), new long[] {1}))
            .filter(sum -> sum.constant() == (int) sum.constant())
            .toList();
    int[] group = shifted.stream().mapToInt(sum -> sum.variables()[0]).distinct().toArray();
    boolean applies = group.length == members.size() && !variables.areWords(group);
    if (applies) {
      postElimination(group, shifted.stream().mapToLong(LinearSum::constant).toArray());
    }
    return applies;
  }
}
