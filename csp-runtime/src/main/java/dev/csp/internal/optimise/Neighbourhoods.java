package dev.csp.internal.optimise;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.model.Evaluation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Picks which decision variables of a solution are set free. */
final class Neighbourhoods {
  /** The ways to pick. */
  enum Kind {
    RANDOM,
    /** Runs in the order of the variables, which in an array of rows are parts of rows. */
    RUNS,
    /** Those near one another in the constraint graph. */
    CONNECTED,
    /** Those whose values lie close together, such as the tasks of a time window. */
    WINDOW,
    /** Those that share a few values, such as the jobs of two machines. */
    SAME_VALUES,
    /** Those near a part of the objective that is not at its best. */
    COSTLY
  }

  /** Most parts of an objective may be at their best, so a few are tried. */
  private static final int COSTLY_TRIES = 20;

  /** The open variables that the model's own search names, or else the visible ones. */
  final int[] decisions;

  private final FlatModel model;
  private final BitSet isDecision = new BitSet();
  private final LinearSum cost;
  private final SplittableRandom random;
  private final ConstraintWalk walk;

  Neighbourhoods(FlatModel model, SplittableRandom random) {
    this.model = model;
    this.random = random;
    cost = model.linearCost();
    walk = new ConstraintWalk(model, random);
    int[] named =
        open(
            Stream.concat(model.labellings().stream(), model.hints().stream())
                .flatMap(phase -> phase.variables().stream())
                .mapToInt(Integer::intValue));
    decisions = named.length > 1 ? named : open(IntStream.range(0, model.visibleCount()));
    IntStream.of(decisions).forEach(isDecision::set);
  }

  /** A variable that is the cost itself must stay free. */
  private int[] open(IntStream variables) {
    LinearSum written = model.sumOf(model.cost());
    return variables
        .filter(variable -> !model.domain(variable).isFixed())
        .filter(variable -> written.length() > 1 || written.coefficientOf(variable) == 0)
        .distinct()
        .toArray();
  }

  boolean isDecision(int variable) {
    return isDecision.get(variable);
  }

  long steps() {
    return walk.steps();
  }

  /** About a number of decision variables, given the values of all declared ones. */
  BitSet free(Kind kind, int count, IntToLongFunction values) {
    BitSet free = new BitSet();
    // Each round adds some, but perhaps no new ones.
    for (int round = 0; round < count && free.cardinality() < count; round++) {
      int missing = count - free.cardinality();
      int place = random.nextInt(decisions.length);
      switch (kind) {
        case RANDOM ->
            random.ints(missing, 0, decisions.length).forEach(i -> free.set(decisions[i]));
        case RUNS -> addRun(decisions, place, Math.min(missing, 1 + random.nextInt(count)), free);
        case CONNECTED -> walk.collect(decisions[place], isDecision, count, free);
        case WINDOW -> addRun(byValue(values), place, missing, free);
        case SAME_VALUES -> addEqual(place, values, Math.max(missing, count / 2), free);
        case COSTLY ->
            walk.collect(costlyPart(values), isDecision, count - random.nextInt(missing), free);
      }
    }
    return free;
  }

  private static void addRun(int[] order, int from, int length, BitSet free) {
    for (int i = 0; i < length; i++) {
      free.set(order[(from + i) % order.length]);
    }
  }

  private int[] byValue(IntToLongFunction values) {
    long[] keys = new long[decisions.length];
    Arrays.setAll(keys, i -> values.applyAsLong(decisions[i]) << Integer.SIZE | decisions[i]);
    Arrays.sort(keys);
    return LongStream.of(keys).mapToInt(key -> (int) key).toArray();
  }

  private void addEqual(int place, IntToLongFunction values, int most, BitSet free) {
    long value = values.applyAsLong(decisions[place]);
    for (int i = 0, added = 0; i < decisions.length && added < most; i++) {
      int variable = decisions[(place + i) % decisions.length];
      if (values.applyAsLong(variable) == value) {
        free.set(variable);
        added++;
      }
    }
  }

  private int costlyPart(IntToLongFunction values) {
    int part = model.cost();
    for (int tries = 0; tries < COSTLY_TRIES && cost.length() > 1; tries++) {
      int place = random.nextInt(cost.length());
      part = cost.variables()[place];
      Domain domain = model.domain(part);
      long best = cost.coefficients()[place] > 0 ? domain.min() : domain.max();
      if (Evaluation.exact(model.expand(part), values).longValue() != best) {
        break;
      }
    }
    return part;
  }
}
