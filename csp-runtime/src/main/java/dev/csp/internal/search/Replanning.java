package dev.csp.internal.search;

import dev.csp.internal.arithmetic.Interval;
import dev.csp.internal.network.Deadline;
import dev.csp.internal.network.Objective;
import dev.csp.internal.network.Term;
import dev.csp.internal.plan.Plan;
import dev.csp.internal.propagation.Fixpoint;
import dev.csp.internal.propagation.Strength;
import dev.csp.internal.state.Store;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notices when a bound on the objective has made each variable fit a word, or all of them the same
 * word. Either allows a far faster plan.
 */
final class Replanning {
  private static final int MAX_VARIABLES = 2000;

  /** How well the visible variables fit words, from worst to best. */
  private enum Fit {
    NONE,
    A_WORD_EACH,
    ONE_WORD
  }

  private Replanning() {}

  /**
   * The constraints to add for a new plan that must beat a solution; none if that would not pay.
   */
  static List<Term> after(int[] solution, Objective objective, Plan plan, Deadline deadline) {
    Store root = plan.newStore();
    if (solution.length > MAX_VARIABLES || plan.extras().isTextbook()) {
      return List.of();
    }
    Fit before = fit(root, solution.length, root::isWord);
    if (before == Fit.ONE_WORD) {
      return List.of();
    }
    long cost = objective.costIn(solution);
    Fixpoint fixpoint = Fixpoint.of(plan.wiring(), root, deadline, null);
    fixpoint.use(Strength.FULL);
    if (!root.restrict(plan.cost(), -Interval.INFINITY, cost - 1)
        || !fixpoint.run()
        || fit(root, solution.length, variable -> shavesToAWord(variable, root, fixpoint))
                .compareTo(before)
            <= 0) {
      return List.of();
    }
    Stream<Term> domains =
        IntStream.range(0, solution.length)
            .mapToObj(variable -> new Term.Variable(variable).in(root.domain(variable)));
    return Stream.concat(domains, Stream.of(objective.cost().lessThan(Term.constant(cost))))
        .toList();
  }

  private static Fit fit(Store store, int count, IntPredicate isWord) {
    if (!IntStream.range(0, count).allMatch(isWord)) {
      return Fit.NONE;
    }
    long high = IntStream.range(0, count).mapToLong(store::max).max().orElse(0);
    long low = IntStream.range(0, count).mapToLong(store::min).min().orElse(0);
    return high - low < Long.SIZE ? Fit.ONE_WORD : Fit.A_WORD_EACH;
  }

  /** Cuts values that fail at once off the ends of a domain, if that makes it fit a word. */
  private static boolean shavesToAWord(int variable, Store root, Fixpoint fixpoint) {
    long min = root.min(variable);
    long max = root.max(variable);
    long excess = max - min + 1 - Long.SIZE;
    if (excess <= 0) {
      return true;
    }
    for (long low : new long[] {excess / 2, excess, 0}) {
      long first = min + low;
      long last = first + Long.SIZE - 1;
      if (fails(variable, min, first - 1, root, fixpoint)
          && fails(variable, last + 1, max, root, fixpoint)) {
        return root.restrict(variable, first, last) && fixpoint.run();
      }
    }
    return false;
  }

  private static boolean fails(int variable, long from, long to, Store root, Fixpoint fixpoint) {
    root.memory().save();
    boolean lives = root.restrict(variable, from, to) && fixpoint.run();
    root.memory().restore();
    return !lives;
  }
}
