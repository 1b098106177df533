package dev.csp.internal.portfolio;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.textbook.Disjunction;
import dev.csp.internal.textbook.SplitSearch;
import dev.csp.options.Engine;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs algorithm A or B, and turns its boxes into points. For an objective it starts anew under
 * each better bound. A slice lasts until the next solution.
 */
final class BoxEnumerator extends SubSolver {
  private final Run run;
  private final FlatModel model;
  private final Flattener flattener;
  private final List<Disjunction> constraints = new ArrayList<>();
  private volatile SplitSearch search;
  private volatile SearchCounts ofEarlierSearches = SearchCounts.ZERO;
  private volatile BigInteger counted = BigInteger.ZERO;
  private List<Domain> box = List.of();
  private int @Nullable [] point;

  /** Takes a model as it is written, and adds to its variables. */
  BoxEnumerator(FlatModel model, Run run) {
    this.model = model;
    this.run = run;
    flattener = new Flattener(model, false, run.deadline());
    for (int i = 0; i < model.constraints().size(); i++) {
      constraints.addAll(Disjunction.of(model.constraints().get(i), model.originOf(i), flattener));
    }
    search = searchUnder(constraints);
  }

  @Override
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the calling thread writes.
  Step advance() {
    if (point != null && run.goal().optimises()) {
      restartBelow(run.incumbent().costOf(point));
    } else if (point != null && moveOn(point)) {
      run.deadline().tick();
      return found(point.clone());
    }
    for (List<Domain> next = search.nextBox(); next != null; next = search.nextBox()) {
      if (!run.goal().countsOnly()) {
        box = next;
        point = box.stream().mapToInt(domain -> (int) domain.min()).toArray();
        return found((run.goal().optimises() ? cheapestCorner(point) : point).clone());
      }
      counted = counted.add(Domain.combinations(next.stream()));
    }
    return Step.FINISHED;
  }

  @Override
  long work() {
    return counts().revisions();
  }

  @Override
  SearchCounts counts() {
    return ofEarlierSearches.plus(search.counts());
  }

  @Override
  BigInteger counted() {
    return counted;
  }

  private SplitSearch searchUnder(List<Disjunction> some) {
    return new SplitSearch(model, some, run.techniques().engine() == Engine.DEDUCE, run);
  }

  /** Moves each visible variable of the cost to its other end where that costs less. */
  private int[] cheapestCorner(int[] corner) {
    for (int variable : new Scopes(run.deadline()).of(model.expand(model.cost()))) {
      if (variable < corner.length) {
        long before = run.incumbent().costOf(corner);
        corner[variable] = (int) box.get(variable).max();
        if (run.incumbent().costOf(corner) >= before) {
          corner[variable] = (int) box.get(variable).min();
        }
      }
    }
    return corner;
  }

  private void restartBelow(long cost) {
    Term isCheaper = model.expand(model.cost()).lessThan(Term.constant(cost));
    List<Disjunction> bounded = new ArrayList<>(constraints);
    bounded.addAll(Disjunction.of(flattener.condition(isCheaper), "the objective", flattener));
    ofEarlierSearches = counts();
    search = searchUnder(bounded);
  }

  /** Moves to the box's next point, as an odometer does. */
  private boolean moveOn(int[] values) {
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
