package dev.csp.internal.lcg;

import dev.csp.internal.base.Assignment;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Picks decisions: the variable that recent conflicts have met most (VSIDS), moved towards the
 * value that it last had (Pipatsrisawat and Darwiche, 2007), or that it has in the best solution.
 * Wide variables mostly come after narrow ones, since in a schedule the orders of the tasks settle
 * them. Those that stand for terms come last, since the others fix them.
 */
final class Brancher {
  /** MiniSat's value (Een and Sorensson, 2003). */
  private static final double DECAY = 0.95;

  /** Far from the largest double, so that no sum overflows. */
  private static final double RESCALE_AT = 1e100;

  /** A wider domain is halved, so that it takes few conflicts to cross it. */
  private static final int MAX_STEPPED_SPAN = 4096;

  static final long NO_TARGET = Long.MIN_VALUE;

  private final PropagationEngine engine;
  private final Trail trail;
  private final int cost;
  private final double[] activities;
  private final long[] phases;
  private final long[] targets;
  private final ActivityHeap[] heaps;
  private final ActivityHeap narrow;
  private final ActivityHeap wide;
  private final ActivityHeap derived;
  private final int declaredCount;
  private final AnnotatedBrancher labellings;
  private final @Nullable Relaxation relaxation;
  private final boolean hasOnlyHints;
  private boolean followsModel = true;
  private double increment = 1;

  private boolean hasSolution;
  private boolean mixesWidths;
  private int longestTrail = Integer.MAX_VALUE;

  /** With the seed 0, the variables start in their own order. */
  Brancher(Formula formula, long seed) {
    engine = formula.engine();
    trail = engine.trail;
    cost = formula.cost() == null ? Cost.NO_VARIABLE : formula.cost().variable();
    activities = new double[trail.variableCount()];
    phases = new long[activities.length];
    targets = new long[activities.length];
    heaps = new ActivityHeap[activities.length];
    narrow = new ActivityHeap(activities);
    wide = new ActivityHeap(activities);
    derived = new ActivityHeap(activities);
    declaredCount = formula.model().declaredCount();
    SplittableRandom random = new SplittableRandom(seed);
    relaxation = formula.relaxation();
    hasOnlyHints = formula.model().labellings().isEmpty();
    labellings =
        new AnnotatedBrancher(
            hasOnlyHints ? formula.model().hints() : formula.model().labellings(),
            engine,
            activities,
            random);
    Arrays.fill(targets, NO_TARGET);
    for (int variable = 0; variable < activities.length; variable++) {
      activities[variable] = 1e-3 * (seed == 0 ? 1.0 / (variable + 1) : random.nextDouble());
      phases[variable] =
          formula.betterHigh().get(variable) ? trail.max(variable) : trail.min(variable);
      boolean isWide =
          variable == cost || trail.max(variable) - trail.min(variable) >= Learner.MAX_NARROW_SPAN;
      heaps[variable] = !isWide ? narrow : variable < declaredCount ? wide : derived;
      heaps[variable].add(variable);
    }
    for (Assignment value : formula.model().start()) {
      phases[value.variable()] = value.value();
    }
  }

  /** Leaves a variable open for good. */
  void skip(BitSet variables) {
    variables.stream().forEach(variable -> phases[variable] = NO_TARGET);
  }

  /** The next decision, or {@link BoundLiteral#TRUE} if every variable is fixed. */
  long next() {
    long asked = relaxation == null ? BoundLiteral.TRUE : relaxation.decision(activities);
    asked = (asked == BoundLiteral.TRUE && followsModel) ? labellings.next() : asked;
    return asked == BoundLiteral.TRUE ? nextByActivity() : asked;
  }

  /** Says whether the model's hints go before activity. A search that it asks for always does. */
  void followHints(boolean follows) {
    followsModel = follows || !hasOnlyHints;
  }

  /** A variable's value in the best solution, or {@link #NO_TARGET}. */
  long targetOf(int variable) {
    return targets[variable];
  }

  private long nextByActivity() {
    int variable =
        engine.wanted >= 0 && !trail.isFixed(engine.wanted) ? engine.wanted : firstOpen(narrow);
    if (mixesWidths && variable != ActivityHeap.NONE && variable != engine.wanted) {
      int rival = firstOpen(wide);
      variable =
          (rival != ActivityHeap.NONE && rival != cost && activities[rival] > activities[variable])
              ? rival
              : variable;
    }
    if (variable == ActivityHeap.NONE) {
      variable = isCostNext() ? cost : firstOpen(wide);
    }
    variable = variable == ActivityHeap.NONE ? firstOpen(derived) : variable;
    if (variable == ActivityHeap.NONE) {
      return BoundLiteral.TRUE;
    }
    long min = trail.min(variable);
    long max = trail.max(variable);
    long wanted = targets[variable] != NO_TARGET ? targets[variable] : phases[variable];
    long value = variable == cost ? min : Math.min(wanted, max);
    if (max - min > MAX_STEPPED_SPAN) {
      long middle = min + (max - min) / 2;
      return value <= middle
          ? BoundLiteral.atMost(variable, middle)
          : BoundLiteral.atLeast(variable, middle + 1);
    }
    return value > min ? BoundLiteral.atLeast(variable, value) : BoundLiteral.atMost(variable, min);
  }

  /** A variable that was added during the search is never decided, since the others fix it. */
  void bump(int variable) {
    if (variable < activities.length) {
      activities[variable] += increment;
      heaps[variable].raised(variable);
    }
  }

  /**
   * Until there is a solution, aims at the longest trail without a conflict (Biere and Fleury,
   * 2020).
   */
  void onConflict() {
    int length = trail.startOf(trail.level);
    if (!hasSolution && length > longestTrail) {
      longestTrail = length;
      for (int event = 0; event < length; event++) {
        int variable = BoundLiteral.variable(trail.literals[event]);
        if (variable < targets.length && trail.isFixed(variable)) {
          targets[variable] = trail.min(variable);
        }
      }
      engine.spend(5L * length);
    }
  }

  /** Says whether, in the run that begins, a wide variable goes first if it is the more active. */
  void onRestart(boolean mixes) {
    mixesWidths = mixes;
    longestTrail = 0;
  }

  /** A growing increment stands for the decay of all activities. */
  void decay() {
    increment /= DECAY;
    if (increment > RESCALE_AT) {
      increment /= RESCALE_AT;
      Arrays.setAll(activities, variable -> activities[variable] / RESCALE_AT);
    }
  }

  /** Saves the phases of the events from one on, and makes their variables candidates again. */
  void beforeUndo(int firstEvent) {
    labellings.onBackjump();
    for (int event = firstEvent; event < trail.size; event++) {
      int variable = BoundLiteral.variable(trail.literals[event]);
      if (variable < phases.length && trail.isFixed(variable)) {
        phases[variable] = trail.min(variable);
        heaps[variable].add(variable);
      }
    }
  }

  /** Takes the fixed variables as those of the best solution. */
  void aimAtPresent() {
    hasSolution = true;

    Arrays.setAll(targets, variable -> trail.isFixed(variable) ? trail.min(variable) : NO_TARGET);
  }

  private boolean isCostNext() {
    return cost != Cost.NO_VARIABLE
        && !trail.isFixed(cost)
        && (cost < declaredCount || trail.max(cost) - trail.min(cost) <= MAX_STEPPED_SPAN);
  }

  private int firstOpen(ActivityHeap heap) {
    while (heap.top() != ActivityHeap.NONE
        && (trail.isFixed(heap.top()) || phases[heap.top()] == NO_TARGET)) {
      heap.removeTop();
    }
    return heap.top();
  }
}
