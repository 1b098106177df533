package dev.csp.internal.portfolio;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Fixpoint;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.state.Form;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Run;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notices when propagation has made each visible variable fit a word, or all of them the same word.
 * Either allows a far faster plan.
 */
final class Replanning {
  /** Shaving propagates several times for each variable, after each better solution. */
  private static final int MAX_VARIABLES = 2000;

  /** Shaving a wider domain seldom ends at a word, and its propagation can be long. */
  private static final int MAX_SHAVED_SPAN = 4 * Long.SIZE;

  /** How well the variables fit words, from worst to best. */
  private enum Fit {
    NONE,
    A_WORD_EACH,
    ONE_WORD
  }

  private final int count;
  private final Store root;
  private final Fixpoint fixpoint;

  private Replanning(Plan plan, Deadline deadline) {
    count = plan.visibleCount();
    root = plan.newStore();
    fixpoint = Fixpoint.of(plan.wiring(), root, deadline, null);
    fixpoint.use(Strength.FULL);
  }

  /** The constraints to add for a new plan with the same solutions; none if that would not pay. */
  static List<Term> atStart(Plan plan, Deadline deadline) {
    if (!applies(plan) || hasWords(plan)) {
      return List.of();
    }
    Replanning replanning = new Replanning(plan, deadline);
    return replanning.shavesToWords() ? replanning.domains().toList() : List.of();
  }

  /** The same for a plan that must beat a solution. */
  static List<Term> after(int[] solution, Plan plan, FlatModel model, Run run) {
    if (!applies(plan)) {
      return List.of();
    }
    Replanning replanning = new Replanning(plan, run.deadline());
    Fit before = hasWords(plan) ? replanning.fitOfWords() : Fit.NONE;
    long cost = run.incumbent().costOf(solution);
    boolean pays =
        before != Fit.ONE_WORD
            && replanning.restrict(plan.cost(), -Interval.INFINITY, cost - 1)
            && replanning.shavesToWords()
            && replanning.fitOfWords() != before;
    if (!pays) {
      return List.of();
    }
    Term isCheaper = model.expand(model.cost()).lessThan(Term.constant(cost));
    return Stream.concat(replanning.domains(), Stream.of(isCheaper)).toList();
  }

  private static boolean applies(Plan plan) {
    return plan.visibleCount() <= MAX_VARIABLES && !plan.extras().isTextbook();
  }

  private static boolean hasWords(Plan plan) {
    return IntStream.range(0, plan.visibleCount())
        .allMatch(variable -> plan.layout().form(variable) == Form.WORD);
  }

  private Stream<Term> domains() {
    return variables().mapToObj(variable -> new Term.Variable(variable).in(root.domain(variable)));
  }

  private Fit fitOfWords() {
    long high = variables().mapToLong(root::max).max().orElse(0);
    long low = variables().mapToLong(root::min).min().orElse(0);
    return high - low < Long.SIZE ? Fit.ONE_WORD : Fit.A_WORD_EACH;
  }

  private boolean shavesToWords() {
    return variables().allMatch(variable -> span(variable) <= MAX_SHAVED_SPAN)
        && variables().allMatch(variable -> span(variable) <= Long.SIZE || shavesToAWord(variable));
  }

  /** Cuts values that fail at once off the ends of a domain, if that makes it fit a word. */
  private boolean shavesToAWord(int variable) {
    long min = root.min(variable);
    long max = root.max(variable);
    long excess = span(variable) - Long.SIZE;
    for (long first : new long[] {min + excess / 2, min + excess, min}) {
      long last = first + Long.SIZE - 1;
      if (fails(variable, min, first - 1) && fails(variable, last + 1, max)) {
        return restrict(variable, first, last);
      }
    }
    return false;
  }

  private boolean fails(int variable, long from, long to) {
    root.memory().save();
    boolean lives = restrict(variable, from, to);
    root.memory().restore();
    return !lives;
  }

  private boolean restrict(int variable, long from, long to) {
    return root.restrict(variable, from, to) && fixpoint.run();
  }

  private long span(int variable) {
    return root.max(variable) - root.min(variable) + 1;
  }

  private IntStream variables() {
    return IntStream.range(0, count);
  }
}
