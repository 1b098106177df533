package dev.csp.internal.presolve;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.search.Decision;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.portfolio.Problem;
import dev.csp.options.Engine;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where constraints only ask whether variables are equal, the values of their common domain can be
 * renamed at will. So variables that all differ may be given the first values, and each solution
 * stands for all of its renamings.
 *
 * @param decisions the assignments that do that
 * @param renamings how many solutions each one that is left stands for
 */
public record InterchangeableValues(List<Decision> decisions, BigInteger renamings) {
  public static final InterchangeableValues NONE =
      new InterchangeableValues(List.of(), BigInteger.ONE);

  private static final int MAX_CONSTRAINTS = 20_000;

  public static InterchangeableValues of(Problem problem) {
    boolean applies =
        Set.of(Engine.AUTO, Engine.PROPAGATE).contains(problem.settings().techniques().engine())
            && problem.settings().isFree()
            && (problem.goal().countsOnly() || problem.goal().limit() == 1)
            && problem.constraints().size() <= MAX_CONSTRAINTS
            && problem.constraints().stream()
                .allMatch(InterchangeableValues::onlyComparesForEquality);
    List<Domain> domains = problem.network().domains();
    if (!applies || domains.stream().distinct().count() != 1) {
      return NONE;
    }
    int[] clique = largestClique(problem);
    long[] values = domains.get(0).values().limit(clique.length).toArray();
    return new InterchangeableValues(
        IntStream.range(0, values.length)
            .mapToObj(i -> new Decision(clique[i], Decision.Relation.EQUAL, values[i]))
            .toList(),
        IntStream.range(0, values.length)
            .mapToObj(i -> BigInteger.valueOf(domains.get(0).size() - i))
            .reduce(BigInteger.ONE, BigInteger::multiply));
  }

  public List<Term> fixings() {
    return decisions.stream()
        .map(
            decision ->
                new Term.Variable(decision.variable()).equalTo(Term.constant(decision.value())))
        .toList();
  }

  private static boolean onlyComparesForEquality(Term term) {
    if (isDifference(term) || Forms.is(term, Operator.EQUAL)) {
      return term.operands().stream().allMatch(Term.Variable.class::isInstance);
    }
    boolean isLogical =
        Forms.is(term, Aggregation.ANY, Operator.OR)
            || Forms.is(term, Aggregation.ALL, Operator.AND)
            || Forms.is(term, Operator.NOT);
    return isLogical
        && term.operands().stream().allMatch(InterchangeableValues::onlyComparesForEquality);
  }

  private static boolean isDifference(Term term) {
    return Forms.is(term, Aggregation.ALL_DIFFERENT, Operator.NOT_EQUAL);
  }

  /**
   * Of visible variables, and among the largest the one with the most constraints. Any one variable
   * is a clique.
   */
  private static int[] largestClique(Problem problem) {
    int visibleCount = problem.network().visibleCount();
    DisequalityGraph differences = new DisequalityGraph();
    for (Term constraint : problem.constraints()) {
      if (isDifference(constraint)) {
        differences.add(
            constraint.operands().stream()
                .mapToInt(operand -> ((Term.Variable) operand).index())
                .filter(v -> v < visibleCount)
                .distinct()
                .toArray());
      }
    }
    return Stream.of(
            differences.groups(),
            differences.cliques(variable -> true),
            List.of(new int[Math.min(1, visibleCount)]))
        .flatMap(List::stream)
        .max(
            Comparator.<int[]>comparingInt(clique -> clique.length)
                .thenComparingInt(
                    clique -> IntStream.of(clique).map(v -> differences.groupsOf(v).size()).sum()))
        .orElseThrow();
  }
}
