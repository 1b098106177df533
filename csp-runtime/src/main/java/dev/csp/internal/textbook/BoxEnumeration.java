package dev.csp.internal.textbook;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Term;
import dev.csp.internal.portfolio.Problem;
import dev.csp.internal.portfolio.Searcher;
import dev.csp.internal.run.SearchCounts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs algorithm A or B, and turns its boxes into points. For an objective it starts anew under
 * each better bound.
 */
public final class BoxEnumeration implements Searcher {
  private final Problem problem;
  private final boolean deduces;
  private final List<Disjunction> constraints = new ArrayList<>();
  private volatile @Nullable SplitSearch search;
  private volatile SearchCounts ofEarlierSearches = SearchCounts.ahead(1);
  private volatile BigInteger counted = BigInteger.ZERO;
  private List<Domain> box = List.of();
  private int @Nullable [] point;

  public BoxEnumeration(Problem problem, boolean deduces) {
    this.problem = problem;
    this.deduces = deduces;
    Scopes scopes = new Scopes(problem.deadline());
    if (problem.network().domains().stream().noneMatch(Domain::isEmpty)) {
      for (int i = 0; i < problem.constraints().size(); i++) {
        constraints.addAll(
            Disjunction.of(
                problem.constraints().get(i),
                problem.origins().apply(i),
                problem.network().domains(),
                scopes));
      }
      search = new SplitSearch(problem.network(), constraints, deduces, problem.tracer());
    }
  }

  @Override
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the calling thread writes.
  public int @Nullable [] next() {
    Objective objective = problem.objective();
    if (point != null && objective != null) {
      restartBelow(objective, objective.costIn(point));
    } else if (point != null && advance(point)) {
      problem.deadline().tick();
      return point.clone();
    }
    SplitSearch current = search;
    for (List<Domain> next; current != null && (next = current.nextBox()) != null; ) {
      if (!problem.goal().countsOnly()) {
        box = next;
        point = box.stream().mapToInt(domain -> (int) domain.min()).toArray();
        return (objective == null ? point : cheapestCorner(objective, point)).clone();
      }
      counted = counted.add(Domain.combinations(next.stream()));
    }
    return null;
  }

  @Override
  public BigInteger counted() {
    return counted;
  }

  @Override
  public SearchCounts tally() {
    SplitSearch current = search;
    return current == null
        ? ofEarlierSearches
        : ofEarlierSearches.plus(SearchCounts.of(current.effort()));
  }

  /** Moves each variable to its other end where that costs less. */
  private int[] cheapestCorner(Objective objective, int[] corner) {
    for (int variable : new Scopes(problem.deadline()).of(objective.term())) {
      long before = objective.costIn(corner);
      corner[variable] = (int) box.get(variable).max();
      corner[variable] =
          objective.costIn(corner) < before ? corner[variable] : (int) box.get(variable).min();
    }
    return corner;
  }

  private void restartBelow(Objective objective, long cost) {
    List<Disjunction> bounded = new ArrayList<>(constraints);
    Term cheaper = objective.cost().lessThan(Term.constant(cost));
    bounded.addAll(
        Disjunction.of(
            cheaper, "the objective", problem.network().domains(), new Scopes(problem.deadline())));
    ofEarlierSearches = tally();
    search = new SplitSearch(problem.network(), bounded, deduces, problem.tracer());
  }

  /** Moves to the box's next point, as an odometer does. */
  private boolean advance(int[] values) {
    for (int variable = values.length - 1; variable >= 0; variable--) {
      Domain domain = box.get(variable);
      boolean hasMore = values[variable] < domain.max();
      values[variable] = (int) (hasMore ? domain.ceiling(values[variable] + 1L) : domain.min());
      if (hasMore) {
        return true;
      }
    }
    return false;
  }
}
