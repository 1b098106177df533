package dev.csp.internal.local.lists;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.local.Improver;
import dev.csp.internal.model.ListMethods;
import dev.csp.internal.model.ListProblem;
import dev.csp.internal.model.Pin;
import dev.csp.internal.model.SharedLists;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing on lists, by {@link Rebuilding} and by {@link ListMoves}. It first seeks a
 * plan that has all objects and breaks no rule, and then keeps to such plans. It cools again and
 * again, each time twice as slowly.
 */
public final class ListSearch implements Improver {
  /** The work of rebuilding for each unit of the small moves, where the methods can guide it. */
  private static final int REBUILDING_SHARE = 10;

  /**
   * The first cooling takes this much work for each object, which is some dozen rebuilding moves.
   */
  private static final long FIRST_WORK_PER_OBJECT = 500_000;

  // At the start of a cooling, these parts of the rebuilding moves that raise the cost are kept, or
  // else of the small ones.
  private static final double FIRST_KEPT_REBUILDING = 0.2;
  private static final double FIRST_KEPT_SMALL = 0.05;

  /**
   * While no plan is valid, the reaches are reviewed after so many moves, since a wrong one might
   * be the cause.
   */
  private static final int REVIEW_PERIOD = 256;

  private final FlatModel model;
  private final ListProblem problem;
  private final Deadline deadline;
  private final SplittableRandom random;
  private final ListPlan plan;
  private final Calls calls;
  private final Ratings ratings;
  private final Neighbours neighbours;
  private final Rebuilding rebuilding;
  private final ListMoves moves;

  /** The open variables that are no lists, and the values of all. */
  private final int[] others;

  private final long[] values;
  private final long[] best;
  private final Thermostat thermostat;

  /**
   * For each object, and last for the broken rules, for how many moves they have kept the plan from
   * being valid.
   */
  private final long[] delays;

  private long bestCost = Interval.INFINITY;

  /** The rated cost below which a plan is worth a check. */
  private long bestRating = Long.MAX_VALUE;

  private double distance = Double.POSITIVE_INFINITY;

  /** The absent objects that the first plan has still to try. */
  private final Cheapest unplaced = new Cheapest();

  private boolean isBuilt;
  private long moveCount;

  private long rebuildingWork;
  private long smallWork;

  private long coolingWork;
  private long reheatAt;

  /** Takes a model that has lists. */
  public ListSearch(FlatModel model, long seed, Deadline deadline) {
    this.model = model;
    this.deadline = deadline;
    problem = requireNonNull(model.lists());
    random = new SplittableRandom(seed);
    ListMethods methods = problem.methods().get();
    plan = new ListPlan(problem.variables(), methods);
    calls = new Calls(methods, plan);
    values =
        IntStream.range(0, model.visibleCount())
            .mapToLong(variable -> model.domain(variable).min())
            .toArray();
    best = values.clone();
    others =
        IntStream.range(0, values.length)
            .filter(variable -> !model.domain(variable).isFixed() && !isInList(variable))
            .toArray();
    methods.setOthers(values);
    Reaches reaches = new Reaches(calls, others.length == 0, random, deadline);

    ratings = new Ratings(calls, reaches);
    neighbours = new Neighbours(calls, reaches, random);
    rebuilding = new Rebuilding(calls, ratings, neighbours, random);
    moves = new ListMoves(plan, neighbours, random);
    delays = new long[plan.listOf.length + 1];
    thermostat = new Thermostat(random);
    problem.pins().forEach(this::pin);
    load(model.start());
    IntStream.of(plan.absent)
        .limit(plan.absentCount)
        .forEach(
            object ->
                unplaced.add(
                    object,
                    neighbours.areKnown() ? -neighbours.costAlone(object) : random.nextInt()));
  }

  private boolean isInList(int variable) {
    return problem.variables().stream()
        .anyMatch(each -> variable >= each.first() && variable < each.first() + each.length());
  }

  private void pin(Pin pin) {
    ListPlan.Group group = plan.groups.get(problem.variables().indexOf(pin.lists()));
    int list = group.firstList() + pin.list();
    pin.objects().forEach(object -> plan.append(list, group.firstObject() + object));
    plan.pinned[list] = plan.sizes[list];
    plan.isClosed[list] |= pin.isWhole();
  }

  private void load(List<Assignment> start) {
    for (Assignment each : start) {
      if (model.domain(each.variable()).contains(each.value())) {
        values[each.variable()] = each.value();
      }
    }
    calls.methods.setOthers(values);
    plan.load(start);
    ratings.rateAll();
  }

  @Override
  public void adopt(int[] solution) {
    unplaced.clear();
    load(
        IntStream.range(0, values.length)
            .mapToObj(variable -> new Assignment(variable, solution[variable]))
            .toList());
    keepIfBest();
  }

  @Override
  public void advance(long work) {
    long end = calls.work + work;
    while (!unplaced.isEmpty() && calls.work < end) {
      deadline.check();
      placeWithNeighbours((int) unplaced.take());
    }
    if (unplaced.isEmpty() && !isBuilt) {
      isBuilt = true;
      keepIfBest();
      // An exception that does not mean "false" comes out here, if the methods throw it for any
      // plan.
      model.allows(best());
    }
    if (distance == 0 && isBetweenCoolings()) {
      reheat();
    }
    while (calls.work < end && !(distance == 0 && isBetweenCoolings())) {
      deadline.check();
      tryMove();
    }
  }

  /**
   * The cheapest place is nearly always in a list that is begun, however far that is. So each list
   * is offered a cluster.
   */
  private void placeWithNeighbours(int seed) {
    if (plan.listOf[seed] == ListPlan.ABSENT) {
      SharedLists lists = plan.groupOf[seed].variable();
      place(seed);
      IntStream.of(neighbours.of(seed))
          .filter(object -> plan.listOf[object] == ListPlan.ABSENT)
          .limit(lists.objectCount() / lists.listCount())
          .forEach(this::place);
    }
  }

  private void place(int object) {
    if (ratings.guidesInsertion()) {
      rebuilding.insert(object, true, false);
    } else {
      plan.append(plan.groupOf[object].anyList(random), object);
    }
    ratings.rateCosts();
    ratings.rateRules();
    ratings.commit();
  }

  private void tryMove() {
    long start = calls.work;
    long costBefore = ratings.cost();
    int faultsBefore = faults();
    long delayBefore = faultsBefore == 0 ? 0 : delay();
    boolean changesOther =
        others.length > 0 && random.nextInt(others.length + plan.listOf.length) < others.length;
    boolean rebuilds =
        !changesOther
            && plan.listOf.length > 0
            && rebuildingWork <= REBUILDING_SHARE * smallWork
            && (plan.absentCount > 0 || ratings.guidesInsertion());
    int other = changesOther ? others[random.nextInt(others.length)] : -1;
    long valueBefore = changesOther ? values[other] : 0;
    if (changesOther) {
      Domain domain = model.domain(other);
      setOther(other, domain.ceiling(random.nextLong(domain.min(), domain.max() + 1)));
    } else if (rebuilds) {
      rebuilding.move(faultsBefore == 0 || random.nextBoolean());
    }
    boolean isMade = changesOther || rebuilds || (plan.listOf.length > 0 && moves.make());
    if (isMade && isWanted(costBefore, faultsBefore, delayBefore, rebuilds)) {
      ratings.commit();
      keepIfBest();
    } else {
      ratings.undo();
      if (changesOther) {
        setOther(other, valueBefore);
      }
    }
    calls.work += 100;
    rebuildingWork += rebuilds ? calls.work - start : 0;
    smallWork += rebuilds ? 0 : calls.work - start;
    moveCount++;
    if (faultsBefore > 0) {
      noteDelay();
    }
  }

  private void setOther(int variable, long value) {
    values[variable] = value;
    calls.methods.setOthers(values);
    calls.work += 10L * others.length;
  }

  /** Rates the move in hand, and asks the rules only if its cost allows it. */
  private boolean isWanted(
      long costBefore, int faultsBefore, long delayBefore, boolean hasRebuilt) {
    ratings.rateCosts();
    long rise = ratings.cost() - costBefore;
    boolean isCheap = thermostat.allows(rise);
    if (rise > 0 && faultsBefore == 0 && hasRebuilt == ratings.guidesInsertion()) {
      thermostat.adjust(
          isCheap,
          hasRebuilt ? FIRST_KEPT_REBUILDING : FIRST_KEPT_SMALL,
          1 - (double) (reheatAt - calls.work) / (double) coolingWork);
    }
    if (faultsBefore == 0 && !isCheap) {
      return false;
    }
    ratings.rateRules();
    if (faultsBefore == 0 || faults() < faultsBefore) {
      return faults() == 0 || faults() < faultsBefore;
    }
    // With no object absent, nothing says that a cheaper plan is nearer to a valid one.
    return delay() < delayBefore || (delay() == delayBefore && (isCheap || plan.absentCount == 0));
  }

  private int faults() {
    return ratings.faults() + plan.absentCount;
  }

  /** The faults, each weighted by how long it has been one. */
  private long delay() {
    long total = ratings.faults() * (1 + delays[delays.length - 1]);
    for (int i = 0; i < plan.absentCount; i++) {
      total += 1 + delays[plan.absent[i]];
    }
    return total;
  }

  private void noteDelay() {
    for (int i = 0; i < plan.absentCount; i++) {
      delays[plan.absent[i]]++;
    }
    // A broken rule must not look lighter than the absent object that it has taken in.
    delays[delays.length - 1]++;
    calls.work += 3L * plan.absentCount;
    if (moveCount % REVIEW_PERIOD == 0) {
      review();
    }
  }

  private void reheat() {

    load(
        IntStream.range(0, best.length)
            .mapToObj(variable -> new Assignment(variable, best[variable]))
            .toList());

    coolingWork =
        coolingWork == 0
            ? FIRST_WORK_PER_OBJECT * Math.max(1, plan.listOf.length)
            : 2 * coolingWork;
    reheatAt = calls.work + coolingWork;
  }

  /** Calls each method on the whole plan, and rates it anew if that refutes a reach. */
  private long[] review() {
    Reach[] before = ratings.reaches.ofMethods.clone();
    long[] results = IntStream.range(0, before.length).mapToLong(ratings.reaches::review).toArray();
    if (!Arrays.equals(before, ratings.reaches.ofMethods)) {
      ratings.rateAll();
      bestRating = Long.MAX_VALUE;
    }
    return results;
  }

  private void keepIfBest() {
    if (faults() > 0 ? faults() < distance : ratings.cost() < bestRating) {
      long[] results = faults() == 0 ? review() : new long[0];
      long[] candidate = values.clone();
      plan.write(candidate);
      calls.work += 4L * values.length;
      boolean isValid = faults() == 0 && allows(candidate);
      long cost = isValid ? calls.methods.costOf(results) : Interval.INFINITY;
      bestRating = isValid ? ratings.cost() : bestRating;
      if (isValid ? cost < bestCost : Math.max(1, faults()) < distance) {
        System.arraycopy(candidate, 0, best, 0, best.length);
        bestCost = cost;
        distance = isValid ? 0 : Math.max(1, faults());
      }
    }
  }

  /** Only other variables can have constraints that are neither methods nor pins. */
  private boolean allows(long[] candidate) {
    return problem.pins().stream().allMatch(pin -> pin.holds(variable -> candidate[variable]))
        && (others.length == 0 || model.allows(withDefined(candidate)));
  }

  private long[] withDefined(long[] visible) {
    return problem.withDefined(visible, model.declaredCount());
  }

  @Override
  public long[] best() {
    return withDefined(best);
  }

  @Override
  public long bestCost() {
    return bestCost;
  }

  @Override
  public double distance() {
    return distance;
  }

  @Override
  public boolean isBetweenCoolings() {
    return distance > 0 || calls.work >= reheatAt;
  }

  @Override
  public long work() {
    return calls.work;
  }

  @Override
  public long moveCount() {
    return moveCount;
  }
}
