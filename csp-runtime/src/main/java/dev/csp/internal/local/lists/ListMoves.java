package dev.csp.internal.local.lists;

import java.util.SplittableRandom;

/**
 * The small changes that keep all objects in the lists. Each brings an object next to another,
 * mostly a near one: it moves a stretch, exchanges two objects, reverses the stretch between them,
 * or exchanges the ends of their lists.
 */
final class ListMoves {
  /** The length of the stretches that Or (1976) moves. */
  private static final int MAX_STRETCH = 3;

  /** The other object is among so many nearest, if it is a near one. */
  private static final int NEAR_ONES = 16;

  private final ListPlan plan;
  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final int[] first;
  private final int[] second;

  ListMoves(ListPlan plan, Neighbours neighbours, SplittableRandom random) {
    this.plan = plan;
    this.neighbours = neighbours;
    this.random = random;
    first = new int[plan.listOf.length];
    second = new int[plan.listOf.length];
  }

  /** Makes a random move, and says whether it has changed anything. */
  boolean make() {
    int object = random.nextInt(plan.listOf.length);
    ListPlan.Group group = plan.groupOf[object];
    int[] near = neighbours.of(object);
    int other =
        (near.length > 0 && random.nextInt(8) > 0)
            ? near[random.nextInt(Math.min(near.length, NEAR_ONES))]
            : group.anyObject(random);
    if (!plan.isMovable(object)) {
      return false;
    }
    int list = plan.listOf[object];
    int place = plan.placeOf[object];
    int kind = random.nextInt(8);
    if (kind == 0 || other == object || !plan.isMovable(other)) {
      int target = group.anyList(random);
      plan.remove(list, place, place + take(list, place, place + 1, first));
      return put(target, random.nextInt(plan.pinned[target], plan.sizes[target] + 1), first, 1);
    } else if (kind < 4) {
      return moveStretch(list, place, other);
    }
    int otherList = plan.listOf[other];
    int otherPlace = plan.placeOf[other];
    if (kind < 6) {
      return swap(object, other);
    } else if (list == otherList) {
      int shift = random.nextInt(2);
      return reverse(
          list, Math.min(place, otherPlace) + shift, Math.max(place, otherPlace) + shift);
    }
    int length = take(list, place + 1, plan.sizes[list], first);
    int otherLength = take(otherList, otherPlace, plan.sizes[otherList], second);
    plan.remove(list, place + 1, plan.sizes[list]);
    plan.remove(otherList, otherPlace, plan.sizes[otherList]);
    return put(list, place + 1, second, otherLength) && put(otherList, otherPlace, first, length);
  }

  private boolean moveStretch(int list, int place, int other) {
    int length =
        take(
            list,
            place,
            Math.min(plan.sizes[list], place + 1 + random.nextInt(MAX_STRETCH)),
            first);
    plan.remove(list, place, place + length);
    boolean goesBefore = random.nextBoolean();
    if (goesBefore) {
      turn(first, length);
    }
    return plan.isMovable(other)
        && put(plan.listOf[other], plan.placeOf[other] + (goesBefore ? 0 : 1), first, length);
  }

  private boolean swap(int object, int other) {
    int list = plan.listOf[object];
    int place = plan.placeOf[object];
    int otherList = plan.listOf[other];
    int otherPlace = plan.placeOf[other];
    if (list == otherList && place > otherPlace) {
      return swap(other, object);
    }
    first[0] = object;
    second[0] = other;
    plan.remove(otherList, otherPlace, otherPlace + 1);
    plan.remove(list, place, place + 1);
    return put(list, place, second, 1) && put(otherList, otherPlace, first, 1);
  }

  private boolean reverse(int list, int from, int to) {
    int length = take(list, from, to, first);
    plan.remove(list, from, to);
    turn(first, length);
    return length > 1 && put(list, from, first, length);
  }

  private int take(int list, int from, int to, int[] into) {
    System.arraycopy(plan.lists[list], from, into, 0, to - from);
    return to - from;
  }

  private boolean put(int list, int place, int[] objects, int length) {
    if (plan.hasRoomAt(list, place)) {
      plan.insert(list, place, objects, 0, length);
    }
    return plan.hasRoomAt(list, place);
  }

  private static void turn(int[] objects, int length) {
    for (int i = 0; i < length / 2; i++) {
      Reaches.swap(objects, i, length - 1 - i);
    }
  }
}
