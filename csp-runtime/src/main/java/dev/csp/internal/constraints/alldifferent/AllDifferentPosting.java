package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.fd.plan.Postings;
import dev.csp.internal.flat.Comparison;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.Variables;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Posts an alldiff: as pairs, as shifted variables, or as a group of variables that differ. */
public final class AllDifferentPosting {
  private final Variables variables;
  private final Postings postings;
  private final Scopes scopes;
  private final Lowering lowering;

  public AllDifferentPosting(
      Variables variables, Postings postings, Scopes scopes, Lowering lowering) {
    this.variables = variables;
    this.postings = postings;
    this.scopes = scopes;
    this.lowering = lowering;
  }

  public void post(List<Term> operands) {
    if (isBetterAsPairs(operands)) {
      Forms.pairsOf(operands).forEach(lowering::require);
      return;
    }
    if (postsShifted(operands)) {
      return;
    }
    int[] group = operands.stream().mapToInt(lowering::variableFor).toArray();
    Domain values =
        Domain.unionOf(IntStream.of(group).mapToObj(variables::domain).distinct().toList());
    if (IntStream.of(group).distinct().count() < group.length || values.size() < group.length) {
      throw new Contradiction();
    }
    postings.differences.add(group);
  }

  /**
   * Wide variables plus numbers need no variables of their own, which would not pass on their
   * holes.
   */
  private boolean postsShifted(List<Term> operands) {
    List<LinearSum> members =
        operands.stream()
            .flatMap(
                operand ->
                    Stream.ofNullable(Comparison.ofVariables(operand.atMost(Term.constant(0)))))
            .map(Comparison::sum)
            .filter(
                sum ->
                    Arrays.equals(sum.coefficients(), new long[] {1})
                        && sum.constant() == (int) sum.constant())
            .toList();
    int[] group = members.stream().mapToInt(sum -> sum.variables()[0]).distinct().toArray();
    boolean applies =
        group.length == operands.size()
            && !variables.areWords(group)
            && members.stream().anyMatch(sum -> sum.constant() != 0);
    if (applies) {
      postings.addAllDifferent(group, members.stream().mapToLong(LinearSum::constant).toArray());
    }
    return applies;
  }

  /**
   * Terms such as {@code q[i] + i} need no variables of their own: as pairs they merge with the
   * other masks between the same variables. That loses counting, so values must be plentiful.
   */
  private boolean isBetterAsPairs(List<Term> operands) {
    if (operands.size() > Long.SIZE || operands.stream().allMatch(t -> t.operands().isEmpty())) {
      return false;
    }
    long low = Interval.INFINITY;
    long high = -Interval.INFINITY;
    for (Term operand : operands) {
      int[] scope = scopes.of(operand);
      if (scope.length > 1 || !variables.areWords(scope)) {
        return false;
      }
      Interval range = variables.ranges().of(operand);
      low = Math.min(low, range.low());
      high = Math.max(high, range.high());
    }
    return high - low > operands.size();
  }
}
