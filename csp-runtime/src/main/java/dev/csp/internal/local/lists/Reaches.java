package dev.csp.internal.local.lists;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.ListMethods;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Reach} of each method, by comparing its result for random plans with those for
 * their parts. That is no proof, so the search has its best plans compared again, and a wrong guess
 * costs only time.
 */
final class Reaches {
  /**
   * Each plan has this much more objects than the one before, so that tight rules both hold and
   * fail.
   */
  private static final double GROWTH = 1.15;

  /** The complete plans that are tried at the end. */
  private static final int COMPLETE_TRIALS = 4;

  /** A list is filled up to this length at most, to find where a rule fails on it. */
  private static final int MAX_FILLED = 64;

  /** A rule on times or on neighbours shows that it minds the order within a few lists. */
  private static final int ORDER_TRIALS = 64;

  final Reach[] ofMethods;

  /** Null for a method whose reach is another. */
  final @Nullable Arcs[] arcs;

  /** The rules that failed on some list, and on no list depended on its order. */
  final BitSet ignoreOrder = new BitSet();

  private final Calls calls;
  private final ListPlan plan;
  private final List<List<Guess>> guesses = new ArrayList<>();

  /** A way in which a method's result may follow from the lists. */
  private final class Guess {
    final Reach reach;
    final @Nullable Arcs ofPairs;

    /** By how much the whole is more than its parts; null until that was seen. */
    @Nullable Long offset;

    Guess(Reach reach, @Nullable Arcs ofPairs) {
      this.reach = reach;
      this.ofPairs = ofPairs;
    }

    boolean explains(int method, long whole) {
      long total = 0;
      for (int list = 0; list < plan.lists.length && total != ListMethods.FAILS; list++) {
        long part =
            ofPairs != null
                ? ofPairs.ofList(list, plan.lists[list], plan.sizes[list])
                : calls.onList(
                    method, reach == Reach.LIST, list, plan.lists[list], plan.sizes[list]);
        total = part == ListMethods.FAILS ? part : total + part;
      }
      if (total == ListMethods.FAILS || whole == ListMethods.FAILS) {
        return total == whole;
      }
      offset = offset == null ? whole - total : offset;
      return offset == whole - total;
    }
  }

  /**
   * Takes an empty plan, and leaves it so.
   *
   * @param isOfListsAlone whether there are no other variables, which the parts would depend on
   */
  Reaches(Calls calls, boolean isOfListsAlone, SplittableRandom random, Deadline deadline) {
    this.calls = calls;
    plan = calls.plan;
    int count = calls.methods.count();
    ofMethods = new Reach[count];
    arcs = new Arcs[count];
    BitSet takesParts = new BitSet();
    for (int method = 0; method < count; method++) {
      guesses.add(isOfListsAlone ? guessesFor(method, random) : new ArrayList<>());
      ofMethods[method] = Reach.PLAN;
    }
    int objectCount = plan.listOf.length;
    for (int size = 1, complete = 0; complete < COMPLETE_TRIALS && objectCount > 0; ) {
      deadline.check();
      scatter(size, random);
      for (int method = 0; method < count; method++) {
        if (review(method) != ListMethods.FAILS && size < objectCount) {
          takesParts.set(method);
        }
      }
      plan.undo();
      complete += size == objectCount ? 1 : 0;
      size = Math.min(objectCount, (int) (GROWTH * size) + 1);
    }
    for (int method = 0; method < count; method++) {
      if (!takesParts.get(method)
          && !(plan.lists.length > 1 && ofMethods[method].isOfLists() && passesSomeList(method))) {
        guesses.get(method).clear();
        ofMethods[method] = Reach.COMPLETE_PLAN;
        arcs[method] = null;
      } else if (ofMethods[method].isOfLists() && !calls.methods.isObjective(method)) {
        ignoreOrder.set(method, ignoresOrder(method, random));
      }
    }
    settle();
  }

  private List<Guess> guessesFor(int method, SplittableRandom random) {
    List<Guess> all = new ArrayList<>();
    boolean mayBeAlone = plan.groups.size() == 1 && treatsListsAlike(method, random);
    if (calls.methods.isObjective(method) && plan.groups.size() == 1 && plan.listOf.length > 0) {
      for (Arcs.Ends ends : Arcs.Ends.values()) {
        all.add(new Guess(Reach.ARCS, new Arcs(calls, method, mayBeAlone, ends)));
      }
    }
    if (mayBeAlone) {
      all.add(new Guess(Reach.LIST, null));
    }
    all.add(new Guess(Reach.LIST_IN_PLACE, null));
    return all;
  }

  /**
   * Fills each list until the method fails on it, and sees whether the other lists matter on the
   * way.
   */
  private boolean treatsListsAlike(int method, SplittableRandom random) {
    int[] objects = IntStream.range(0, plan.listOf.length).toArray();
    for (int list = 0; list < plan.lists.length; list++) {
      long offset = 0;
      for (int length = 0; length < Math.min(MAX_FILLED, objects.length); length++) {
        swap(objects, length, random.nextInt(length, objects.length));
        long alone = calls.onList(method, true, list, objects, length + 1);
        long inPlace = calls.onList(method, false, list, objects, length + 1);
        if (alone == ListMethods.FAILS || inPlace == ListMethods.FAILS) {
          // A rule that no empty list meets fails in place whatever this list is.
          if (alone != inPlace
              && calls.onList(method, false, list, objects, 0) != ListMethods.FAILS) {
            return false;
          }
          break;
        } else if (length > 0 && offset != inPlace - alone) {
          return false;
        }
        offset = inPlace - alone;
      }
    }
    return true;
  }

  /**
   * Fills lists until a rule fails, and sees whether changing their order on the way changes its
   * result.
   */
  private boolean ignoresOrder(int method, SplittableRandom random) {
    int[] objects = IntStream.range(0, plan.listOf.length).toArray();
    boolean isAlone = ofMethods[method] == Reach.LIST;
    boolean hasFailed = false;
    for (int trial = 0; trial < ORDER_TRIALS && plan.groups.size() == 1; trial++) {
      int list = random.nextInt(plan.lists.length);
      for (int length = 1; length <= Math.min(MAX_FILLED, objects.length); length++) {
        swap(objects, length - 1, random.nextInt(length - 1, objects.length));
        long result = calls.onList(method, isAlone, list, objects, length);
        swap(objects, length - 1, random.nextInt(length));
        swap(objects, 0, random.nextInt(length));
        if (result != calls.onList(method, isAlone, list, objects, length)) {
          return false;
        } else if (result == ListMethods.FAILS) {
          hasFailed = true;
          break;
        }
      }
    }
    return hasFailed;
  }

  private boolean passesSomeList(int method) {
    return IntStream.range(0, plan.listOf.length)
        .anyMatch(
            object ->
                calls.onFew(method, ofMethods[method] == Reach.LIST, object, object, 1)
                    != ListMethods.FAILS);
  }

  /** Puts some objects at random into a few lists, or into all. */
  private void scatter(int count, SplittableRandom random) {
    int spread = 1 + random.nextInt(random.nextBoolean() ? 3 : plan.lists.length);
    int shift = random.nextInt(plan.lists.length);
    for (int i = 0; i < count; i++) {
      int object = plan.absent[random.nextInt(plan.absentCount)];
      ListPlan.Group group = plan.groupOf[object];
      plan.append(
          group.firstList() + (shift + random.nextInt(spread)) % group.variable().listCount(),
          object);
    }
  }

  /**
   * Calls a method on the plan, drops the guesses that the result refutes, and gives the result.
   */
  long review(int method) {
    long whole = calls.onPlan(method);
    List<Guess> left = guesses.get(method);
    left.removeIf(guess -> !guess.explains(method, whole));
    if (ofMethods[method] != Reach.COMPLETE_PLAN) {
      ofMethods[method] = left.isEmpty() ? Reach.PLAN : left.get(0).reach;
      arcs[method] = left.isEmpty() ? null : left.get(0).ofPairs;
    }
    return whole;
  }

  /** Keeps one guess by arcs for each method at most, since its cache is large. */
  private void settle() {
    Stream.of(arcs).filter(Objects::nonNull).forEach(Arcs::grow);
    for (List<Guess> left : guesses) {
      Guess first = left.isEmpty() ? null : left.get(0);
      left.removeIf(guess -> guess != first && guess.reach == Reach.ARCS);
    }
  }

  static void swap(int[] array, int one, int other) {
    int kept = array[one];
    array[one] = array[other];
    array[other] = kept;
  }
}
