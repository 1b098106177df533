package dev.csp.internal.lcg;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Interval;
import dev.csp.internal.base.LongList;
import dev.csp.internal.model.RestartPolicy;
import dev.csp.internal.run.SearchCounts;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One thread's conflict-driven search. It pauses often, and resumes where it left off. Every clause
 * that it learns follows from the model and the bound on the cost.
 */
public final class Learner {
  /** A wider variable is more likely a time or an amount than a choice. */
  public static final int MAX_NARROW_SPAN = 32;

  /** Why {@link #advance} returned. */
  public enum Step {
    SOLUTION,
    PAUSED,
    EXHAUSTED
  }

  /** How a search under assumptions has ended. */
  public enum Verdict {
    SOLUTION,
    /** The assumptions allow no better solution. */
    REFUTED,
    /** Its budget is spent. */
    UNKNOWN
  }

  /** Is told of the search's steps. */
  public interface Observer {
    /** A clause was learned with a glue, and the search goes back to a level. */
    void learned(long[] clause, int glue, int level);

    /** A literal opens a level. */
    default void decided(long literal, int level) {}
  }

  /** The unit of the Luby sequence, as in MiniSat. */
  private static final RestartPolicy RESTARTS = new RestartPolicy(RestartPolicy.Kind.LUBY, 100, 1);

  /**
   * Once there is a solution, one run in so many follows the hints, which prove less than activity
   * does.
   */
  private static final int RUNS_PER_HINTED = 6;

  /** Probing gets one part in so many of the work. */
  private static final int PROBING_PART = 30;

  // The limit grows slowly, as in Glucose (Audemard and Simon, 2009), so that propagation stays
  // fast.
  private static final int FIRST_CLAUSE_LIMIT = 4000;
  private static final int CLAUSE_LIMIT_STEP = 300;

  // About what each step takes, in nanoseconds.
  private static final int DECISION_WORK = 100;
  private static final long ASSUMPTION_WORK = 20;

  /** After this many improvements the cost may be creeping, and is probed under any search. */
  private static final int CREEPING_IMPROVEMENTS = 32;

  private final Formula formula;
  private final PropagationEngine engine;
  private final Trail trail;
  private final Brancher brancher;
  private final ConflictAnalysis analysis;
  private final Observer observer;
  private final Probing probing;
  private final Branch path = new Branch();
  private final BitSet skipped = new BitSet();
  private boolean isExhausted;

  /** Whether it is exhausted only for the subtree that it was given. */
  private boolean hasLeftSubtree;

  /**
   * Whether another thread waits for a branch. It gets one when the search next comes back to its
   * path.
   */
  private boolean wantsFork;

  private long nodes;
  private long failures;
  private int deepest;
  private long runs;
  private long restartAt;
  private int clauseLimit;
  private long[] core = {};

  /**
   * For objective probing: a tighter bound on the cost than the one that must hold. It is the first
   * decision until the next restart.
   */
  private long probedBound = BoundLiteral.TRUE;

  private long stride;
  private long improvements;
  private long lastCost = Interval.INFINITY;

  /** The smallest improvement so far. A stride below it would ask for nothing more. */
  private long leastGain = Interval.INFINITY;

  /** With a smaller {@code patience} than the default's, it restarts and deletes clauses sooner. */
  public Learner(Formula formula, long seed, long patience, Observer observer) {
    this.formula = formula;
    this.observer = observer;
    engine = formula.engine();
    trail = engine.trail;
    brancher = new Brancher(formula, seed);
    analysis = new ConflictAnalysis(engine, brancher);
    probing = new Probing(engine);
    restartAt = Math.min(lengthOfRun(), patience);
    clauseLimit = (int) Math.min(FIRST_CLAUSE_LIMIT, patience);
  }

  /** Leaves the unconstrained variables open, for a caller that only counts. */
  public BitSet skipUnconstrained() {
    int[] uses = formula.model().useCounts();
    IntStream.range(0, formula.model().visibleCount())
        .filter(variable -> uses[variable] == 0)
        .forEach(skipped::set);
    brancher.skip(skipped);
    return skipped;
  }

  /**
   * Searches on for some work at most. After a solution, the caller must exclude it or bound the
   * cost.
   */
  public Step advance(long work) {
    long pauseAt = engine.work() + work;
    while (!isExhausted) {
      if (!engine.propagate()) {
        learn();
      } else if (engine.work() > pauseAt) {
        return Step.PAUSED;
      } else if (failures >= restartAt || engine.clauses.isFull()) {
        restart();
      } else if (trail.level < path.size()) {
        followPath();
      } else if (wantsFork && trail.level == path.size()) {
        fork();
      } else {
        long decision =
            (trail.isTrue(probedBound) || trail.isFalse(probedBound))
                ? brancher.next()
                : probedBound;
        if (decision == BoundLiteral.TRUE) {
          return Step.SOLUTION;
        }
        decide(decision);
      }
    }
    return Step.EXHAUSTED;
  }

  /**
   * Searches from the root under some literals, as a neighbourhood needs. What it learns holds
   * without them. After a solution, the caller must bound the cost.
   *
   * @param tolerance how many of the literals may be passed over because they have become false
   */
  public Verdict searchUnder(
      long[] assumptions, int tolerance, long conflicts, boolean followsHints) {
    brancher.followHints(followsHints);

    return search(assumptions, tolerance, conflicts, false);
  }

  /** The same with no tolerance. If the assumptions are refuted, {@link #core} tells why. */
  public Verdict searchForCore(long[] assumptions, long conflicts) {
    brancher.followHints(false);
    core = new long[0];
    return search(assumptions, 0, conflicts, true);
  }

  /** Assumptions of the last search for a core that cannot hold together; none if nothing can. */
  public long[] core() {
    return core;
  }

  /** Goes back to the root, and propagates what was added there. Returns false if that fails. */
  public boolean returnToRoot() {
    backjump(0);
    isExhausted |= !engine.propagate();
    return !isExhausted;
  }

  private Verdict search(long[] assumptions, int tolerance, long conflicts, boolean keepsCore) {
    backjump(0);
    long giveUpAt = failures + conflicts;
    // The levels of the assumptions that were passed over, rising.
    LongList passedOver = new LongList();
    Verdict verdict = Verdict.REFUTED;
    while (!isExhausted) {
      if (!engine.propagate()) {
        learn();
        while (passedOver.size > 0 && passedOver.items[passedOver.size - 1] > trail.level) {
          passedOver.size--;
        }
      } else if (failures >= giveUpAt) {
        verdict = Verdict.UNKNOWN;
        break;
      } else if (trail.level >= assumptions.length) {
        long decision = brancher.next();
        if (decision == BoundLiteral.TRUE) {
          return Verdict.SOLUTION;
        }
        decide(decision);
      } else if (!trail.isFalse(assumptions[trail.level])) {
        trail.decide(assumptions[trail.level]);
      } else if (passedOver.size < tolerance) {
        trail.decide(BoundLiteral.TRUE);
        passedOver.add(trail.level);
      } else {
        if (keepsCore) {
          long[] behind = analysis.decisionsBehind(BoundLiteral.not(assumptions[trail.level]));
          core = Arrays.copyOf(behind, behind.length + 1);
          core[behind.length] = assumptions[trail.level];
        }
        break;
      }
    }
    engine.spend(ASSUMPTION_WORK * assumptions.length);
    restartAt += conflicts - (giveUpAt - failures);
    backjump(0);
    brancher.followHints(isHinted());
    reduceIfDue();
    return verdict;
  }

  /** Restarts, with or without the formula's relaxation from then on. */
  public void relax(boolean isActive) {
    backjump(0);
    requireNonNull(formula.relaxation()).setActive(isActive);
  }

  public boolean isExhausted() {
    return isExhausted;
  }

  public Formula formula() {
    return formula;
  }

  /** Whether a literal holds in the best solution. */
  public boolean heldInBest(long literal) {
    long value = brancher.targetOf(BoundLiteral.variable(literal));
    int view = BoundLiteral.view(literal);
    return value != Brancher.NO_TARGET
        && BoundLiteral.of(view, view % 2 == 0 ? value : -value) >= literal;
  }

  /** A variable's value in the best solution; its lower bound if it had none there. */
  public long bestValueOf(int variable) {
    long value = brancher.targetOf(variable);
    return value == Brancher.NO_TARGET ? trail.min(variable) : value;
  }

  /** The values of the solution that {@link #advance} just stopped at. */
  public int[] solution() {
    int[] values = new int[formula.model().visibleCount()];
    Arrays.setAll(values, variable -> (int) trail.min(variable));
    return values;
  }

  /** Extends the path until it allows only this solution, and moves on to the next branch. */
  public void exclude(int[] solution) {
    while (path.size() < trail.level) {
      long decision = trail.literals[trail.startOf(path.size() + 1)];
      if (BoundLiteral.variable(decision) >= solution.length) {
        break;
      }
      path.extend(decision);
    }
    backjump(path.size());
    walkTo(solution, path::extend);
    leave(path.size());
  }

  /** Enumerates under some bounds on visible variables next. It keeps what it has learned. */
  public void start(long[] bounds) {
    backjump(0);
    path.start(bounds);
    isExhausted &= !hasLeftSubtree;
    hasLeftSubtree = false;
    wantsFork = false;
  }

  /**
   * Splits off a part of its enumeration, as {@link #start} takes it; null if it has none to spare.
   */
  public long @Nullable [] giveAway() {
    long[] other = isExhausted ? null : path.giveAway();
    wantsFork = other == null;
    return other;
  }

  /**
   * Extends the path by halving a visible variable, if one is open, so that there is a branch to
   * give away.
   */
  private void fork() {
    wantsFork = false;
    for (int variable = 0; variable < formula.model().visibleCount(); variable++) {
      long min = trail.min(variable);
      long max = trail.max(variable);
      if (min < max && !skipped.get(variable)) {
        path.extend(BoundLiteral.atMost(variable, min + (max - min) / 2));
        return;
      }
    }
  }

  /**
   * Looks only for cheaper solutions from now on, and first near the one that {@link #advance} just
   * stopped at.
   */
  public void improve(long cost) {
    brancher.aimAtPresent();
    backjump(0);
    Cost objective = requireNonNull(formula.cost());
    objective.requireBelow(cost);
    leastGain = lastCost == Interval.INFINITY ? leastGain : Math.min(leastGain, lastCost - cost);
    lastCost = cost;
    stride = improvements > CREEPING_IMPROVEMENTS ? Math.max(stride, leastGain) : stride;
    stride = Math.min(stride + stride / 2 + 1, (cost - objective.lowest()) / 2);
    boolean mayProbe =
        formula.model().labellings().isEmpty() || improvements > CREEPING_IMPROVEMENTS;
    improvements++;
    probedBound = mayProbe ? objective.below(cost, stride) : BoundLiteral.TRUE;
  }

  /** The same for a solution that was found elsewhere. */
  public void improveOn(int[] solution, long cost) {
    backjump(0);
    if (engine.propagate()) {
      walkTo(solution, literal -> {});
    }
    stride = 0;
    improve(cost);
  }

  /** Takes clauses from learners of the same formula, and so restarts. */
  public void adopt(List<long[]> clauses) {
    backjump(0);
    clauses.forEach(engine::adopt);
  }

  /** No better solution than the best one costs less. */
  public long lowestCost() {
    Cost cost = requireNonNull(formula.cost());
    return cost instanceof Cost.Narrow
        ? BoundLiteral.bound(trail.lowAtRoot(2 * cost.variable()))
        : cost.lowest();
  }

  /** The number of restarts so far. */
  public long runs() {
    return runs;
  }

  public long work() {
    return engine.work();
  }

  public SearchCounts counts() {
    return SearchCounts.of(nodes, failures, engine.revisions(), deepest);
  }

  /**
   * Decides a solution's values until they hold or fail, which they do only if a bound has ruled
   * them out.
   */
  private void walkTo(int[] solution, LongConsumer decisions) {
    for (int view = 0; view < 2 * solution.length; view++) {
      long literal =
          BoundLiteral.of(view, view % 2 == 0 ? solution[view / 2] : -(long) solution[view / 2]);
      if (!trail.isTrue(literal) && !trail.isFalse(literal) && !skipped.get(view / 2)) {
        decisions.accept(literal);
        trail.decide(literal);
        if (!engine.propagate()) {
          return;
        }
      }
    }
  }

  private void followPath() {
    long literal = path.get(trail.level);
    if (trail.isFalse(literal)) {
      leave(trail.level + 1);
    } else {
      decide(literal);
    }
  }

  private void leave(int length) {
    isExhausted = !path.leave(length);
    hasLeftSubtree = isExhausted;
    backjump(Math.max(0, path.size() - 1));
  }

  private void decide(long literal) {
    trail.decide(literal);
    nodes++;
    deepest = Math.max(deepest, trail.level);
    engine.spend(DECISION_WORK);
    observer.decided(literal, trail.level);
  }

  private void learn() {
    engine.clauses.now = ++failures;
    brancher.onConflict();
    long[] clause = analysis.clause();
    isExhausted = clause.length == 0;
    observer.learned(clause, analysis.glue, isExhausted ? 0 : analysis.backjumpLevel);
    if (isExhausted) {
      return;
    }
    brancher.decay();
    backjump(analysis.backjumpLevel);
    if (clause.length == 1) {
      engine.assume(clause[0]);
    } else {
      trail.set(clause[0], engine.clauses, engine.clauses.learn(clause, analysis.glue));
    }
  }

  private void restart() {
    backjump(0);
    runs++;
    restartAt = failures + lengthOfRun();
    // Packings gain by deciding positions early. A model without hints is more often a schedule.
    brancher.onRestart(formula.model().hints().isEmpty() ? runs % 8 == 7 : runs % 3 != 2);
    probing.runUpTo(engine.work() / PROBING_PART);

    probedBound = BoundLiteral.TRUE;
    stride = 0;
    // Hints and activity take turns, as in Chuffed's free search.
    brancher.followHints(isHinted());
    reduceIfDue();
  }

  private void reduceIfDue() {
    if ((engine.clauses.learnedCount() >= clauseLimit || engine.clauses.isFull())
        && engine.propagate()) {
      engine.clauses.reduce();
      clauseLimit += CLAUSE_LIMIT_STEP;
    }
  }

  private void backjump(int level) {
    if (level < trail.level) {
      brancher.beforeUndo(trail.startOf(level + 1));
      engine.backtrack(level);
    }
  }

  private boolean isHinted() {
    return runs % (improvements > 0 ? RUNS_PER_HINTED : 2) == 0;
  }

  /** A run of the model's own search is as long as the model says. */
  private long lengthOfRun() {
    RestartPolicy asked = formula.model().restarts();
    boolean hasHints = !formula.model().hints().isEmpty();
    if (asked != null && !hasHints) {
      return asked.lengthOf(runs + 1);
    }
    // With hints, two runs in a row get the same length, so that both ways get the long ones.
    long own = RESTARTS.lengthOf(hasHints ? runs / 2 + 1 : Math.max(1, runs));
    return (asked != null && isHinted()) ? Math.min(asked.lengthOf(runs / 2 + 1), own) : own;
  }
}
