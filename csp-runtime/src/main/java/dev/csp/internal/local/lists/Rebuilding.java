package dev.csp.internal.local.lists;

import java.util.SplittableRandom;

/**
 * Takes strings of objects out of neighbouring lists, and puts each object back at the cheapest
 * place that breaks no rule (Christiaens and Vanden Berghe, <i>Slack Induction by String
 * Removals</i>, 2020). An object that fits nowhere stays absent, and the objects go back in a
 * random order, those first that have often fitted nowhere, or the remote ones first.
 */
final class Rebuilding {
  // The paper's mean number of objects to remove, longest string, and part of the places to
  // overlook.
  private static final int MEAN_REMOVED = 10;
  private static final int MAX_STRING = 10;
  private static final int BLINKS_PER_128 = 1;

  /** An object is first tried beside so many of its neighbours. */
  private static final int NEAR_ONES = 12;

  /** If that fails it is tried at further places: at so many whose cost takes calls. */
  private static final int MAX_FAR_PLACES = 128;

  /** The rules are asked about so many places of one object. */
  private static final int MAX_ASKED = 256;

  /** Of the objects that were absent before, so many are tried again in one move. */
  private static final int MAX_RETRIED = 8;

  /** For each object, how often it has fitted nowhere. */
  private final long[] misfits;

  private final Calls calls;
  private final ListPlan plan;
  private final Ratings ratings;
  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final Cheapest places = new Cheapest();
  private final Cheapest order = new Cheapest();
  private final int[] one = new int[1];

  /** The best place so far for the object in hand, and how many more rules it breaks. */
  private long bestPlace;

  private int bestFaults;

  /**
   * The insertions so far, and for each list the latest one that it has refused, negative, or not
   * refused.
   */
  private long insertions;

  private final long[] answers;

  Rebuilding(Calls calls, Ratings ratings, Neighbours neighbours, SplittableRandom random) {
    this.calls = calls;
    this.ratings = ratings;
    this.neighbours = neighbours;
    this.random = random;
    plan = calls.plan;
    misfits = new long[plan.listOf.length];
    answers = new long[plan.lists.length];
  }

  /**
   * Makes one move.
   *
   * @param forces whether an object that fits nowhere goes to its cheapest place, as one of a pair
   *     that belongs together must
   */
  void move(boolean forces) {
    int absentBefore = plan.absentCount;
    ruin(
        (absentBefore > 0 && random.nextBoolean())
            ? plan.absent[random.nextInt(absentBefore)]
            : random.nextInt(plan.listOf.length));
    for (int i = 0; i < plan.touchedCount; i++) {
      ratings.prepare(plan.touched[i]);
    }
    order.clear();
    int manner = random.nextInt(5);
    int retried = Math.min(absentBefore, MAX_RETRIED);
    int shift = random.nextInt(absentBefore - retried + 1);
    for (int i = 0; i < plan.absentCount; i++) {
      if (i >= absentBefore || (i >= shift && i < shift + retried)) {
        int object = plan.absent[i];
        order.add(
            object,
            manner < 2
                ? random.nextInt()
                : manner < 4
                    ? -random.nextLong(16 * (1 + misfits[object]))
                    : -neighbours.costAlone(object));
      }
    }
    while (!order.isEmpty()) {
      insert((int) order.take(), false, forces);
    }
  }

  private void ruin(int seed) {
    int placed = plan.listOf.length - plan.absentCount;
    int usedLists = 0;
    for (int size : plan.sizes) {
      usedLists += size > 0 ? 1 : 0;
    }
    int longest = Math.max(1, Math.min(MAX_STRING, placed / Math.max(1, usedLists)));
    int strings = 1 + (int) (random.nextDouble() * (4.0 * MEAN_REMOVED / (1 + longest) - 1));
    int[] near = neighbours.of(seed);
    for (int i = -1, taken = 0; taken < strings && i < Math.max(near.length, strings); i++) {
      int object = i < 0 ? seed : i < near.length ? near[i] : plan.groupOf[seed].anyObject(random);
      if (plan.isMovable(object) && (usedLists < strings || !plan.isTouched(plan.listOf[object]))) {
        removeString(object, longest);
        taken++;
      }
    }
    calls.work += 100 + plan.sizes.length;
  }

  /** The string has the object, and half of the time keeps a stretch in its middle. */
  private void removeString(int object, int longest) {
    int list = plan.listOf[object];
    int room = plan.sizes[list] - plan.pinned[list];
    int length = 1 + random.nextInt(Math.min(room, longest));
    int kept =
        (length > 1 && length < room && random.nextBoolean())
            ? 1 + random.nextInt(Math.min(room - length, longest))
            : 0;
    int span = length + kept;
    int lowest = Math.max(plan.pinned[list], plan.placeOf[object] - span + 1);
    int from = random.nextInt(lowest, Math.min(plan.placeOf[object], plan.sizes[list] - span) + 1);
    int head = kept == 0 ? length : 1 + random.nextInt(length - 1);
    plan.remove(list, from + head + kept, from + span);
    plan.remove(list, from, from + head);
    calls.work += 40 + 2L * plan.sizes[list];
  }

  /**
   * Puts an absent object at its best place, if it has one.
   *
   * @param looksFar whether to look beyond its neighbours even if it fits beside one
   */
  void insert(int object, boolean looksFar, boolean forces) {
    insertions++;
    bestPlace = -1;
    bestFaults = Integer.MAX_VALUE;
    boolean mayMend = ratings.isPlanBroken();
    places.clear();
    for (int i = 0; i < plan.touchedCount; i++) {
      if (ratings.isBroken(plan.touched[i]) && isOwn(object, plan.touched[i])) {
        mayMend = true;
        offerAll(object, plan.touched[i], MAX_FAR_PLACES);
      }
    }
    boolean hasNearPlaces = offerNear(object);
    if (!looksFar && hasNearPlaces) {
      ask(object, mayMend);
    }
    if (bestFaults > 0) {
      offerFar(object);
      ask(object, mayMend);
    }
    misfits[object] += bestFaults > 0 ? 1 : 0;
    if (bestFaults <= 0 || (forces && bestPlace >= 0)) {
      int list = (int) (bestPlace >> Integer.SIZE);
      one[0] = object;
      plan.insert(list, (int) bestPlace, one, 0, 1);
      ratings.prepare(list);
      calls.work += 40 + plan.sizes[list];
    }
  }

  private boolean isOwn(int object, int list) {
    ListPlan.Group group = plan.groupOf[object];
    return list >= group.firstList() && list < group.firstList() + group.variable().listCount();
  }

  /**
   * Offers the places beside its neighbours, and an empty list. Says whether a neighbour is in a
   * list.
   */
  private boolean offerNear(int object) {
    int[] near = neighbours.of(object);
    int found = 0;
    for (int i = 0; i < near.length && found < NEAR_ONES; i++) {
      int list = plan.listOf[near[i]];
      if (list != ListPlan.ABSENT) {
        offer(object, list, plan.placeOf[near[i]]);
        offer(object, list, plan.placeOf[near[i]] + 1);
        found++;
      }
    }
    ListPlan.Group group = plan.groupOf[object];
    int count = group.variable().listCount();
    for (int i = 0, shift = random.nextInt(count); i < count; i++) {
      int list = group.firstList() + (shift + i < count ? shift + i : shift + i - count);
      if (plan.sizes[list] == plan.pinned[list] && !plan.isClosed[list]) {
        offer(object, list, plan.sizes[list]);
        break;
      }
    }
    calls.work += 50 + count;
    return found > 0;
  }

  private void offerFar(int object) {
    ListPlan.Group group = plan.groupOf[object];
    int count = group.variable().listCount();
    int left = ratings.isOfArcs() ? Integer.MAX_VALUE : MAX_FAR_PLACES;
    for (int i = 0, shift = random.nextInt(count); i < count && left > 0; i++) {
      left -= offerAll(object, group.firstList() + (shift + i) % count, left);
    }
  }

  /** Offers the places of a list, or a stretch of them, and gives their number. */
  private int offerAll(int object, int list, int most) {
    if (refuses(list, object)) {
      return 0;
    }
    int count = Math.min(most, plan.sizes[list] + 1);
    int from = random.nextInt(plan.sizes[list] + 2 - count);
    for (int place = from; place < from + count; place++) {
      offer(object, list, place);
    }
    return count;
  }

  private boolean refuses(int list, int object) {
    if (Math.abs(answers[list]) != insertions) {
      answers[list] = ratings.refuses(list, object) ? -insertions : insertions;
    }
    return answers[list] < 0;
  }

  /** Equal costs are told apart by chance, in the bits below a cost that has room for them. */
  private void offer(int object, int list, int place) {
    int chance = random.nextInt();
    if (plan.hasRoomAt(list, place) && (chance & 127) >= BLINKS_PER_128) {
      long cost = ratings.costOfInsertion(object, list, place);
      places.add(
          (long) list << Integer.SIZE | place,
          Math.abs(cost) < Ratings.WORST >> Byte.SIZE
              ? (cost << Byte.SIZE) + (chance >>> 24)
              : Long.signum(cost) * Ratings.WORST + cost);
    }
  }

  /**
   * Asks the rules about the places, the cheapest first, until one does no harm, or mends something
   * if that can be.
   */
  private void ask(int object, boolean mayMend) {
    for (int asked = 0;
        asked < MAX_ASKED && !places.isEmpty() && bestFaults >= (mayMend ? 0 : 1);
        asked++) {
      long place = places.take();
      int list = (int) (place >> Integer.SIZE);
      int faults =
          (asked > 0 && refuses(list, object))
              ? bestFaults
              : ratings.faultsOfInsertion(object, list, (int) place);
      calls.work += 40;
      if (faults < bestFaults) {
        bestFaults = faults;
        bestPlace = place;
      }
    }
    places.clear();
  }
}
