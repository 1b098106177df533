package dev.csp.internal.optimise;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.Learner;
import dev.csp.internal.lcg.LinearInequality;
import dev.csp.internal.lcg.PropagationEngine;
import dev.csp.internal.lcg.Trail;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Raises the lower bound of a linear cost by cores (Andres, Kaufmann, Matheis and Schaub, 2012;
 * Gange, Berg, Demirovic and Stuckey, 2020). It assumes that each term is at its lowest. If some of
 * those assumptions cannot hold together, a new variable for the sum of their terms takes over as
 * much of their weight as all have, and starts above the sum of their bounds.
 *
 * <p>Invariant: the cost equals the constant plus the weighted terms, whatever the values are.
 */
public final class CoreSearch {
  /** The search goes on with the next call, and has kept what it learned. */
  private static final int CONFLICTS = 200;

  /** Below this, every new variable fits a literal. */
  private static final long MAX_MAGNITUDE = BoundLiteral.MAX_MAGNITUDE / 2;

  /** The sums that it adds may have this many terms in all, which take about 30 MB. */
  private static final long MAX_CELLS = 300_000;

  /** A view of the engine with a positive weight. */
  private static final class Part {
    final int view;
    long weight;

    /**
     * How many of its lowest values an assumption allows. It grows while the part alone is a core.
     */
    long stride = 1;

    /** A new sum waits until the other parts give no more cores (Berg and Jarvisalo, 2017). */
    boolean waits;

    Part(int view, long weight) {
      this.view = view;
      this.weight = weight;
    }
  }

  private final Learner learner;
  private final PropagationEngine engine;
  private final Trail trail;
  private final int costVariable;
  private final long constant;
  private final Map<Integer, Part> parts = new LinkedHashMap<>();
  private final long firstBound;
  private long bound;

  /** Only the parts of this weight or more are assumed. It falls when they give no core. */
  private long stratum;

  private long cells;
  private long sums;
  private long restateAt = 1;

  private CoreSearch(Learner learner, LinearSum cost) {
    this.learner = learner;
    engine = learner.formula().engine();
    trail = engine.trail;
    costVariable = requireNonNull(learner.formula().cost()).variable();
    constant = cost.constant();
    for (int i = 0; i < cost.length(); i++) {
      long coefficient = cost.coefficients()[i];
      int view = BoundLiteral.viewOf(cost.variables()[i], coefficient);
      parts.put(view, new Part(view, Math.abs(coefficient)));
      stratum = Math.max(stratum, Math.abs(coefficient) / 2);
    }
    firstBound = learner.lowestCost();
    bound = firstBound;
  }

  /** Null if the learner's cost is no sum, or too large a one. */
  public static @Nullable CoreSearch of(Learner learner) {
    LinearSum cost = learner.formula().costSum();
    if (cost == null || !learner.returnToRoot()) {
      return null;
    }
    Trail trail = learner.formula().engine().trail;
    try {
      cost.requireBelow(
          MAX_MAGNITUDE, variable -> Domain.range(trail.min(variable), trail.max(variable)));
      return new CoreSearch(learner, cost);
    } catch (TooWide tooWide) {
      return null;
    }
  }

  /** Whether it has used up its memory. */
  public boolean isSpent() {
    return cells > MAX_CELLS;
  }

  /** The part of the gap between the first bound and a solution's cost that it has closed. */
  public double gapClosed(long best) {
    return Math.min(
        1, (double) (bound - firstBound) / Math.max(1, (double) best - (double) firstBound));
  }

  /** Looks for one core, and says whether the learner has stopped at a better solution instead. */
  public boolean findsBetter() {
    engine.spend(1000 + 60L * parts.size());
    if (!learner.returnToRoot()) {
      return false;
    }
    Map<Long, Part> assumed = new LinkedHashMap<>();
    Map<Part, Long> lows = new HashMap<>();
    for (Part part : parts.values()) {
      long span = -trail.low(part.view ^ 1) - trail.low(part.view);
      part.stride = Math.max(1, Math.min(part.stride, span / 2));
      if (part.weight >= stratum && !part.waits && span > 0) {
        assumed.put(BoundLiteral.not(trail.strongest(part.view) + part.stride), part);
        lows.put(part, trail.low(part.view));
      }
    }
    long[] assumptions = assumed.keySet().stream().mapToLong(Long::longValue).toArray();
    Learner.Verdict verdict = learner.searchForCore(assumptions, CONFLICTS);
    if (verdict != Learner.Verdict.REFUTED) {
      widen();
      return verdict == Learner.Verdict.SOLUTION;
    }
    long[] core = learner.core();
    if (core.length == 1) {
      engine.assume(BoundLiteral.not(core[0]));
      requireNonNull(assumed.get(core[0])).stride *= 2;
    } else if (core.length > 1) {
      merge(
          LongStream.of(core).mapToObj(literal -> requireNonNull(assumed.get(literal))).toList(),
          lows);
    }
    raiseBound();
    return false;
  }

  /** Assumes more: the sums that have waited, or else lighter parts. */
  private void widen() {
    boolean hadWaiting = false;
    long lighter = 0;
    for (Part part : parts.values()) {
      hadWaiting |= part.waits;
      part.waits = false;
      part.stride = Math.max(1, part.stride / 4);
      lighter = part.weight < stratum ? Math.max(lighter, part.weight) : lighter;
    }
    stratum = (hadWaiting || lighter == 0) ? stratum : (lighter + 1) / 2;
  }

  /** One of the parts is at least its stride above the bound that it had. */
  private void merge(List<Part> core, Map<Part, Long> lows) {
    long weight = Long.MAX_VALUE;
    long step = Long.MAX_VALUE;
    long low = 0;
    long high = 0;
    LinearSum.Builder sum = new LinearSum.Builder();
    for (Part part : core) {
      weight = Math.min(weight, part.weight);
      step = Math.min(step, part.stride);
      low += requireNonNull(lows.get(part));
      high -= trail.low(part.view ^ 1);
      add(sum, 1, part.view);
    }
    int variable = trail.newVariable(low, high);
    engine.assume(BoundLiteral.atLeast(variable, low + step));
    LinearSum definition = sum.add(-1, variable).build();
    requireAtMostZero(definition);
    requireAtMostZero(definition.negated());
    for (Part part : core) {
      part.weight -= weight;
      if (part.weight == 0) {
        parts.remove(part.view);
      }
    }
    Part merged = new Part(2 * variable, weight);
    merged.waits = true;
    parts.put(merged.view, merged);
    sums++;
  }

  /**
   * The cost in its new terms bounds every search. It is stated anew ever more rarely, since each
   * copy stays.
   */
  private void raiseBound() {
    if (!learner.returnToRoot()) {
      return;
    }
    LinearSum.Builder cost = new LinearSum.Builder().addConstant(constant);
    long lowest = constant;
    for (Part part : parts.values()) {
      add(cost, part.weight, part.view);
      lowest += part.weight * trail.low(part.view);
    }
    bound = Math.max(bound, lowest);
    engine.assume(BoundLiteral.atLeast(costVariable, lowest));
    if (sums >= restateAt) {
      restateAt = sums + sums / 2 + 1;
      requireAtMostZero(cost.add(-1, costVariable).build());
    }
  }

  private static void add(LinearSum.Builder sum, long weight, int view) {
    sum.add(view % 2 == 0 ? weight : -weight, view / 2);
  }

  private void requireAtMostZero(LinearSum sum) {
    cells += sum.length();
    engine.add(LinearInequality.of(engine, BoundLiteral.TRUE, sum));
  }
}
