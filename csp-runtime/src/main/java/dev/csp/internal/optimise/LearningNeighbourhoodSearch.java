package dev.csp.internal.optimise;

import dev.csp.internal.base.LongList;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.Learner;
import dev.csp.internal.lcg.PropagationEngine;
import dev.csp.internal.run.Settings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Large neighbourhood search on a learner (Shaw, 1998): it assumes most of the best solution, and
 * searches the rest within a budget of conflicts. The learner keeps all that it learns there.
 *
 * <p>Each way to make a neighbourhood has a size of its own, which grows while its searches are
 * refuted and shrinks while they give up. The ways that have lately succeeded get more of the work.
 */
public final class LearningNeighbourhoodSearch {
  /** Enough to repair some bad choices, and few enough for hundreds of tries a second. */
  private static final int CONFLICTS = 100;

  /** A success counts this much less with each later one of any way. */
  private static final double REWARD_DECAY = 0.9;

  /** A way with a fresh success gets this many times more work than one without. */
  private static final double REWARD = 2;

  /** A way begins small, since a refutation costs less than a search that gives up. */
  private static final double FIRST_FREE_SHARE = 0.15;

  /** A size must go on adapting, since each better solution makes refutations easier. */
  private static final double MIN_STEP = 0.05;

  /** One search in so many follows the model's hints, which mostly lead back to the same values. */
  private static final int HINTED_ONE_IN = 4;

  // About what it takes to make a neighbourhood, in nanoseconds.
  private static final long FIXED_WORK = 1000;
  private static final long VARIABLE_WORK = 100;
  private static final long STEP_WORK = 10;

  /** What is assumed of the variables that are not free. */
  private enum Grip {
    VALUES,
    /** Their values, but those that propagation has ruled out are passed over. */
    VALUES_IF_POSSIBLE,
    /** The values of narrow variables, and of wide ones only their order. */
    ORDERS
  }

  /** One way to make a neighbourhood, and how it has done. */
  private static final class Way {
    final Neighbourhoods.Kind kind;
    final Grip grip;
    double freeShare = FIRST_FREE_SHARE;
    double reward;
    double turn;
    int tries;

    Way(Neighbourhoods.Kind kind, Grip grip) {
      this.kind = kind;
      this.grip = grip;
    }
  }

  private final Learner learner;
  private final FlatModel model;
  private final PropagationEngine engine;
  private final SplittableRandom random;
  private final Neighbourhoods neighbourhoods;
  private final List<Way> ways = new ArrayList<>();

  public LearningNeighbourhoodSearch(Learner learner, long seed) {
    this.learner = learner;
    model = learner.formula().model();
    engine = learner.formula().engine();
    random = new SplittableRandom(seed);
    neighbourhoods = new Neighbourhoods(model, random);
    boolean hasWide = IntStream.of(neighbourhoods.decisions).anyMatch(this::isWide);
    for (Neighbourhoods.Kind kind : Neighbourhoods.Kind.values()) {
      for (Grip grip : Grip.values()) {
        if (grip != Grip.ORDERS || hasWide) {
          ways.add(new Way(kind, grip));
        }
      }
    }
  }

  /** Searches one neighbourhood, and says whether the learner has stopped at a better solution. */
  public boolean findsBetter() {
    int decisions = neighbourhoods.decisions.length;
    if (decisions == 0) {
      engine.spend(Settings.WARM_UP_WORK);
      return false;
    }
    long start = learner.work();
    long steps = neighbourhoods.steps();
    Way way = Collections.min(ways, Comparator.comparingDouble(each -> each.turn));
    BitSet free =
        neighbourhoods.free(
            way.kind, (int) Math.ceil(way.freeShare * decisions), learner::bestValueOf);
    long[] assumptions = assumptionsOf(way.grip, free);
    engine.spend(
        FIXED_WORK + VARIABLE_WORK * decisions + STEP_WORK * (neighbourhoods.steps() - steps));
    int tolerance = way.grip == Grip.VALUES_IF_POSSIBLE ? Math.max(2, free.cardinality()) : 0;
    Learner.Verdict verdict =
        learner.searchUnder(assumptions, tolerance, CONFLICTS, random.nextInt(HINTED_ONE_IN) == 0);

    // The steps start large and get finer, as in CP-SAT (Perron, Didier and Gay, 2023).
    double step = 1 + Math.max(MIN_STEP, 1 / Math.sqrt(++way.tries + 3));
    switch (verdict) {
      case REFUTED ->
          way.freeShare = Math.min(way.freeShare * step, 1 - (1 - way.freeShare) / step);
      case UNKNOWN -> way.freeShare = Math.max(1.0 / decisions, way.freeShare / step);
      case SOLUTION -> {
        ways.forEach(each -> each.reward *= REWARD_DECAY);
        way.reward += REWARD;
      }
    }
    way.turn += (double) (learner.work() - start) / (1 + way.reward);
    return verdict == Learner.Verdict.SOLUTION;
  }

  private long[] assumptionsOf(Grip grip, BitSet free) {
    LongList assumptions = new LongList();
    int[] decisions = neighbourhoods.decisions;
    int offset = random.nextInt(decisions.length);
    for (int i = 0; i < decisions.length; i++) {
      int variable = decisions[(offset + i) % decisions.length];
      if (!free.get(variable) && (grip != Grip.ORDERS || !isWide(variable))) {
        long value = learner.bestValueOf(variable);
        if (value > model.domain(variable).min()) {
          assumptions.add(BoundLiteral.atLeast(variable, value));
        }
        if (value < model.domain(variable).max()) {
          assumptions.add(BoundLiteral.atMost(variable, value));
        }
      }
    }
    LongList edges = engine.guardedEdges;
    for (int at = 0; grip == Grip.ORDERS && at < edges.size; at += 3) {
      if (isKeptInOrder((int) edges.items[at + 1], free)
          && isKeptInOrder((int) edges.items[at + 2], free)
          && learner.heldInBest(edges.items[at])) {
        assumptions.add(edges.items[at]);
      }
    }
    return assumptions.toArray();
  }

  private boolean isKeptInOrder(int variable, BitSet free) {
    return neighbourhoods.isDecision(variable) && !free.get(variable) && isWide(variable);
  }

  private boolean isWide(int variable) {
    return model.domain(variable).span() > Learner.MAX_NARROW_SPAN;
  }
}
