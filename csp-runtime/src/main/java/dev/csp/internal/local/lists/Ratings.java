package dev.csp.internal.local.lists;

import dev.csp.internal.model.ListMethods;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cost of a plan up to a constant, and the number of times that a method fails on it. Each list
 * has a rating, and the plan one more for the methods that need all of it. Only those of changed
 * lists are computed anew.
 */
final class Ratings {
  /** The cost of a place at which an objective fails. Sums of a few do not overflow. */
  static final long WORST = Long.MAX_VALUE / 4;

  final Reaches reaches;

  private final Calls calls;
  private final ListPlan plan;
  private final long[] factors;

  /** The index of the plan's own rating, after those of the lists. */
  private final int whole;

  // For each rating: its cost by arcs and by calls, and its failed objectives and broken rules.
  private final long[] arcCosts;
  private final long[] calledCosts;
  private final int[] failures;
  private final int[] broken;

  // The same at the last commit.
  private final long[] keptCosts;
  private final long[] keptCalledCosts;
  private final int[] keptFailures;
  private final int[] keptBroken;
  private long keptCost;
  private int keptFaults;

  // The methods, by what they are and how they are called.
  private Arcs[] arcs = {};
  private int[] listCosts = {};
  private int[] listRules = {};
  private int[] orderlessRules = {};
  private boolean guidesInsertion;
  private int[] planCosts = {};
  private int[] planRules = {};

  /** The objectives that have failed in the latest sum. */
  private int failed;

  /** A list with an object on trial. */
  private final int[] trial;

  Ratings(Calls calls, Reaches reaches) {
    this.calls = calls;
    this.reaches = reaches;
    plan = calls.plan;
    factors =
        IntStream.range(0, calls.methods.count()).mapToLong(calls.methods::factorOf).toArray();
    whole = plan.lists.length;
    arcCosts = new long[whole + 1];
    calledCosts = new long[whole + 1];
    keptCosts = new long[whole + 1];
    keptCalledCosts = new long[whole + 1];
    failures = new int[whole + 1];
    broken = new int[whole + 1];
    keptFailures = new int[whole + 1];
    keptBroken = new int[whole + 1];
    trial = new int[plan.listOf.length];
  }

  /** Rates everything anew, with the reaches as they now are, and commits the plan. */
  void rateAll() {
    arcs = Stream.of(reaches.arcs).filter(Objects::nonNull).toArray(Arcs[]::new);
    listCosts = methods(true, Reach::isOfLists);
    listRules = methods(false, Reach::isOfLists);
    planCosts = methods(true, reach -> reach.compareTo(Reach.PLAN) >= 0);
    planRules = methods(false, reach -> reach.compareTo(Reach.PLAN) >= 0);
    orderlessRules = IntStream.of(listRules).filter(reaches.ignoreOrder::get).toArray();
    boolean hasObjective = IntStream.range(0, factors.length).anyMatch(calls.methods::isObjective);
    guidesInsertion = methods(hasObjective, reach -> reach != Reach.COMPLETE_PLAN).length > 0;
    plan.commit();
    for (int rating = 0; rating <= whole; rating++) {
      rateCost(rating);
      rateRules(rating);
      keep(rating);
    }
  }

  private int[] methods(boolean areObjectives, Predicate<Reach> test) {
    return IntStream.range(0, factors.length)
        .filter(
            method ->
                calls.methods.isObjective(method) == areObjectives
                    && test.test(reaches.ofMethods[method]))
        .toArray();
  }

  /** Whether trying an object at a place takes no call for its cost. */
  boolean isOfArcs() {
    return listCosts.length + planCosts.length == 0;
  }

  /**
   * Whether any method says something of a plan that lacks objects, and some objective does if
   * there is one.
   */
  boolean guidesInsertion() {
    return guidesInsertion;
  }

  /**
   * Whether a list that breaks no rule would break one with an absent object, at whatever place.
   */
  boolean refuses(int list, int object) {
    if (orderlessRules.length == 0 || broken[list] > 0) {
      return false;
    }
    int length = fillTrial(object, list, plan.sizes[list]);
    return brokenOf(orderlessRules, list, trial, length) > 0;
  }

  /** Rates the cost of the lists that have changed. */
  void rateCosts() {
    for (int i = 0; i < plan.touchedCount; i++) {
      rateCost(plan.touched[i]);
    }
    rateCost(whole);
  }

  void rateRules() {
    for (int i = 0; i < plan.touchedCount; i++) {
      rateRules(plan.touched[i]);
    }
    rateRules(whole);
  }

  /** Readies a list that has just changed, and the plan, for the trial of further objects. */
  void prepare(int list) {
    calledCosts[list] = costOf(listCosts, list, plan.lists[list], plan.sizes[list]);
    rateRules(list);
    rateRules(whole);
  }

  private void rateCost(int rating) {
    arcCosts[rating] = 0;
    if (rating == whole) {
      calledCosts[whole] = costOf(planCosts, whole, trial, 0);
    } else {
      for (Arcs each : arcs) {
        arcCosts[rating] +=
            factors[each.method] * each.ofList(rating, plan.lists[rating], plan.sizes[rating]);
      }
      calledCosts[rating] = costOf(listCosts, rating, plan.lists[rating], plan.sizes[rating]);
    }
    failures[rating] = failed;
  }

  private void rateRules(int rating) {
    broken[rating] =
        rating == whole
            ? brokenOf(planRules, whole, trial, 0)
            : brokenOf(listRules, rating, plan.lists[rating], plan.sizes[rating]);
  }

  private long costOf(int[] objectives, int list, int[] objects, int length) {
    long total = 0;
    failed = 0;
    for (int method : objectives) {
      long value = call(method, list, objects, length);
      failed += value == ListMethods.FAILS ? 1 : 0;
      total += value == ListMethods.FAILS ? 0 : factors[method] * value;
    }
    return total;
  }

  private int brokenOf(int[] rules, int list, int[] objects, int length) {
    int count = 0;
    for (int method : rules) {
      count += call(method, list, objects, length) == ListMethods.FAILS ? 1 : 0;
    }
    return count;
  }

  private long call(int method, int list, int[] objects, int length) {
    Reach reach = reaches.ofMethods[method];
    if (list != whole) {
      return calls.onList(method, reach == Reach.LIST, list, objects, length);
    }
    return (reach == Reach.COMPLETE_PLAN && plan.absentCount > 0)
        ? ListMethods.FAILS
        : calls.onPlan(method);
  }

  /** What an absent object would add to the cost at a place, up to a constant. */
  long costOfInsertion(int object, int list, int place) {
    long cost = 0;
    for (Arcs each : arcs) {
      cost +=
          factors[each.method]
              * each.ofInsertion(list, plan.lists[list], plan.sizes[list], place, object);
    }
    calls.work += 80;
    if (isOfArcs()) {
      return cost;
    }
    int length = showTrial(object, list, place);
    cost += costOf(listCosts, list, trial, length) - calledCosts[list];
    boolean fails = failed > 0;
    cost += costOf(planCosts, whole, trial, 0);
    plan.show(list);
    return fails ? WORST : cost;
  }

  /** How many more rules would be broken with an absent object at a place. */
  int faultsOfInsertion(int object, int list, int place) {
    int length = showTrial(object, list, place);
    int more = brokenOf(listRules, list, trial, length) - broken[list];
    more += more > 0 ? 0 : brokenOf(planRules, whole, trial, 0) - broken[whole];
    plan.show(list);
    return more;
  }

  private int showTrial(int object, int list, int place) {
    int length = fillTrial(object, list, place);
    calls.methods.set(list, trial, length);
    return length;
  }

  private int fillTrial(int object, int list, int place) {
    System.arraycopy(plan.lists[list], 0, trial, 0, place);
    trial[place] = object;
    System.arraycopy(plan.lists[list], place, trial, place + 1, plan.sizes[list] - place);

    return plan.sizes[list] + 1;
  }

  boolean isBroken(int list) {
    return broken[list] > 0;
  }

  /**
   * Whether a rule is broken that a further object might mend, and that belongs to no single list.
   */
  boolean isPlanBroken() {
    int unasked = 0;
    for (int method : planRules) {
      unasked += reaches.ofMethods[method] == Reach.COMPLETE_PLAN ? 1 : 0;
    }
    return broken[whole] > unasked;
  }

  /** As far as it is rated. */
  long cost() {
    long cost = keptCost + changeOfCost(whole);
    for (int i = 0; i < plan.touchedCount; i++) {
      cost += changeOfCost(plan.touched[i]);
    }
    return cost;
  }

  int faults() {
    int faults = keptFaults + changeOfFaults(whole);
    for (int i = 0; i < plan.touchedCount; i++) {
      faults += changeOfFaults(plan.touched[i]);
    }
    return faults;
  }

  private long changeOfCost(int rating) {
    return arcCosts[rating] + calledCosts[rating] - keptCosts[rating];
  }

  private int changeOfFaults(int rating) {
    return failures[rating] + broken[rating] - keptFailures[rating] - keptBroken[rating];
  }

  /** Keeps the changes of the plan, which must be rated. */
  void commit() {
    for (int i = 0; i < plan.touchedCount; i++) {
      keep(plan.touched[i]);
    }
    keep(whole);
    plan.commit();
  }

  private void keep(int rating) {
    keptCost += changeOfCost(rating);
    keptFaults += changeOfFaults(rating);
    keptCosts[rating] = arcCosts[rating] + calledCosts[rating];
    keptCalledCosts[rating] = calledCosts[rating];
    keptFailures[rating] = failures[rating];
    keptBroken[rating] = broken[rating];
  }

  /** Takes the plan back to the last commit. */
  void undo() {
    for (int i = 0; i < plan.touchedCount; i++) {
      restore(plan.touched[i]);
      calls.work += 6L * plan.sizes[plan.touched[i]];
    }
    restore(whole);
    plan.undo();
  }

  private void restore(int rating) {
    calledCosts[rating] = keptCalledCosts[rating];
    arcCosts[rating] = keptCosts[rating] - keptCalledCosts[rating];
    failures[rating] = keptFailures[rating];
    broken[rating] = keptBroken[rating];
  }
}
