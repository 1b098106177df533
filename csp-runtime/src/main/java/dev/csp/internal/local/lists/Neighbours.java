package dev.csp.internal.local.lists;

import dev.csp.internal.model.ListMethods;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For each object, the others that are cheapest to have next to it. Two objects in a list, in both
 * orders, cost twice their distance more than each of them alone, wherever a list starts and ends.
 */
final class Neighbours {
  /** Enough to reach several lists from one object. */
  private static final int COUNT = 48;

  /** About half a second for all objects. Past that, only a sample of the others is looked at. */
  private static final long MAX_WORK = 500_000_000;

  private final Calls calls;
  private final Reaches reaches;
  private final SplittableRandom random;
  private final int[] objectives;
  private final long[] factors;
  private final long[] costsAlone;
  private final int[] @Nullable [] nearest;
  private final Cheapest cheapest = new Cheapest();

  Neighbours(Calls calls, Reaches reaches, SplittableRandom random) {
    this.calls = calls;
    this.reaches = reaches;
    this.random = random;
    objectives =
        IntStream.range(0, calls.methods.count())
            .filter(
                method ->
                    calls.methods.isObjective(method)
                        && reaches.ofMethods[method] != Reach.COMPLETE_PLAN)
            .toArray();
    factors = IntStream.of(objectives).mapToLong(calls.methods::factorOf).toArray();
    nearest = new int[calls.plan.listOf.length][];
    costsAlone = IntStream.range(0, nearest.length).mapToLong(this::callAlone).toArray();
  }

  boolean areKnown() {
    return objectives.length > 0;
  }

  /** What a list costs that has only one object, which is more the more remote that is. */
  long costAlone(int object) {
    return costsAlone[object];
  }

  private long callAlone(int object) {
    long total = 0;
    for (int i = 0; i < objectives.length; i++) {
      long value = calls.onFew(objectives[i], false, object, object, 1);
      total += value == ListMethods.FAILS ? 0 : factors[i] * value;
    }
    return total;
  }

  /** The nearest first; none if no objective tells. */
  int[] of(int object) {
    int[] known = nearest[object];
    if (known == null) {
      known = objectives.length == 0 ? new int[0] : find(object);
      nearest[object] = known;
    }
    return known;
  }

  private int[] find(int object) {
    ListPlan.Group group = calls.plan.groupOf[object];
    int count = group.variable().objectCount();
    long end = calls.work + MAX_WORK / nearest.length;
    cheapest.clear();
    for (int i = 0, shift = random.nextInt(count);
        i < count && (i < COUNT || calls.work < end);
        i++) {
      int other = group.firstObject() + (shift + i) % count;
      if (other != object) {
        cheapest.add(other, distance(object, other));
      }
    }
    IntStream.Builder found = IntStream.builder();
    for (int i = 0; i < COUNT && !cheapest.isEmpty(); i++) {
      found.add((int) cheapest.take());
    }
    return found.build().toArray();
  }

  private long distance(int one, int other) {
    long total = 0;
    for (int i = 0; i < objectives.length; i++) {
      Arcs arcs = reaches.arcs[objectives[i]];
      total +=
          factors[i]
              * (arcs != null
                  ? arcs.between(one, other)
                  : extra(objectives[i], one, other) + extra(objectives[i], other, one));
    }
    calls.work += 20;
    return total;
  }

  private long extra(int method, int first, int second) {

    boolean isAlone = reaches.ofMethods[method] == Reach.LIST;
    long both = calls.onFew(method, isAlone, first, second, 2);
    long single = calls.onFew(method, isAlone, first, first, 1);
    return (both == ListMethods.FAILS || single == ListMethods.FAILS) ? 0 : both - single;
  }
}
