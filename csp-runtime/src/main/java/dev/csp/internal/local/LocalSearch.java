package dev.csp.internal.local;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Interval;
import dev.csp.internal.flat.FlatModel;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) on the cost plus the weighted
 * violations. A constraint's weight rises while it stays broken (Morris, 1993; Luteberget and
 * Sartor, 2023), and the price of all violations follows how often the plan is valid, so the search
 * keeps near the edge of what is allowed. Until there is a valid plan, the cost is ignored.
 *
 * <p>It does not know how long it has, so it cools again and again, each time twice as slowly, and
 * hotter after a cooling that found nothing. It proves nothing.
 */
public final class LocalSearch implements Improver {
  /** The values that the first plan tries for each decision. */
  private static final int CONSTRUCTION_TRIES = 12;

  /** While it seeks a valid plan, about one move in 150 that breaks one more constraint is kept. */
  private static final double SEEKING_TEMPERATURE = 0.2;

  /** The first cooling takes this many moves for each decision. */
  private static final int FIRST_MOVES_PER_DECISION = 25;

  /** But it takes at least so many, which is a hundred adjustments. */
  private static final int MIN_COOLING_MOVES = 10_000;

  /** A cooling starts at this part of the mean change of the cost by a move. */
  private static final double HOTTEST = 0.15;

  /** It ends at this part of the least such change, where that is kept once in a thousand tries. */
  private static final double COLDEST = 0.14;

  /** Below this part of its start, a temperature is as good as none. */
  private static final double DEEPEST_COOLING = 0.05;

  /** The moves from which those changes are estimated. */
  private static final int SAMPLES = 300;

  /** The moves between two adjustments of the weights, the price and the temperature. */
  private static final int PERIOD = 100;

  // The factors by which the price changes after a period without a valid plan, and with one.
  private static final double DEARER = 1.02;
  private static final double CHEAPER = 0.98;

  /**
   * In mean changes of the cost. It starts high, since a plan that breaks a rule without degrees
   * may never find its way back.
   */
  private static final double FIRST_PRICE = 20;

  /** The price stays within this factor of the mean change of the cost, so it comes back soon. */
  private static final double PRICE_RANGE = 1000;

  /**
   * After so many moves for each decision without a valid plan, the search has lost its way. A
   * large plan is seldom valid as a whole.
   */
  private static final int MOVES_ASTRAY_PER_DECISION = 30;

  /** Each cooling that finds nothing makes the next twice as hot, up to so many times in a row. */
  private static final int MAX_DOUBLINGS = 2;

  /** A constraint gains this part of its first weight in each period at whose end it is broken. */
  private static final double WEIGHT_STEP = 0.1;

  /** The power of {@link Timeline#congestion} in each sweep that builds a first schedule. */
  private static final int[] BALANCING_POWERS = {0, 3, 7, 15};

  /** About what choosing and judging a move take, in nanoseconds. */
  private static final int MOVE_WORK = 250;

  private final FlatModel model;
  private final Deadline deadline;
  private final IncrementalState state;
  private final Violations violations;
  private final @Nullable Timeline timeline;
  private final Moves moves;
  private final MoveChoice choice;
  private final SplittableRandom random;
  private final DoubleSupplier energy = this::energy;

  private final Emphasis emphasis;

  /** The declared variables of its best plan. */
  private final long[] best;

  /** The same for the last valid plan at the end of a period. */
  private final long[] lastValid;

  private final int constructionSteps;
  private long bestCost = Interval.INFINITY;
  private double distance = Double.POSITIVE_INFINITY;
  private long costBefore;

  private boolean weighsCost;
  private boolean wasValid;
  private int periodsAstray;
  private long costAtReheat = Interval.INFINITY;
  private int vainCoolings;
  private int constructed;
  private long moveCount;

  private double price = 1;
  private double meanChange = 1;
  private double temperature = SEEKING_TEMPERATURE;
  private double cooling = 1;
  private long coolingMoves;
  private long reheatAt = Long.MAX_VALUE;

  private LocalSearch(
      FlatModel model,
      Derivations derivations,
      @Nullable Orderings orderings,
      long seed,
      Deadline deadline) {
    this.model = model;
    this.deadline = deadline;
    random = new SplittableRandom(seed);
    state = new IncrementalState(new Graph(model, derivations, orderings, deadline));
    violations = state.violations;
    timeline = orderings == null ? null : new Timeline(orderings, state, random);
    moves = new Moves(model, state, timeline, random);
    choice = new MoveChoice(moves.kinds());
    best = new long[model.declaredCount()];
    lastValid = new long[best.length];
    emphasis = new Emphasis(model.levels());
    constructionSteps =
        moves.decisions.all.length
            * (timeline == null ? 1 : model.start().isEmpty() ? BALANCING_POWERS.length : 0);
  }

  /** Takes a simplified model. It gets a timeline if it is a schedule in which early is good. */
  public static LocalSearch of(FlatModel model, long seed, Deadline deadline) {
    Derivations derivations = new Derivations(model, deadline);
    Orderings orderings = Orderings.of(model, derivations, deadline);
    LocalSearch search = new LocalSearch(model, derivations, orderings, seed, deadline);
    if (search.timeline != null && !search.timeline.suits(search::cost)) {
      search = new LocalSearch(model, derivations, null, seed, deadline);
    }
    search.startFrom(model.start());
    return search;
  }

  @Override
  public long work() {
    return state.work;
  }

  @Override
  public long moveCount() {
    return moveCount;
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
  public long[] best() {
    return best.clone();
  }

  @Override
  public boolean isBetweenCoolings() {
    return !weighsCost || moveCount >= reheatAt;
  }

  @Override
  public void adopt(int[] solution) {
    startFrom(
        IntStream.range(0, solution.length)
            .mapToObj(variable -> new Assignment(variable, solution[variable]))
            .toList());
    constructed = constructionSteps;
  }

  /** Takes the values that are in their domains, unless they would break a tour. */
  private void startFrom(List<Assignment> plan) {
    long[] before = Arrays.copyOf(state.values, best.length);
    for (Assignment each : plan) {
      if (model.domain(each.variable()).contains(each.value())) {
        state.values[each.variable()] = each.value();
      }
    }
    load(moves.areToursWhole() ? state.values : before);
  }

  @Override
  public void advance(long work) {
    long end = state.work + work;
    for (; constructed < constructionSteps && state.work < end; constructed++) {
      deadline.tick();
      construct();
    }
    if (constructed < constructionSteps) {
      return;
    }
    if (choice.isEmpty()) {
      keepIfBest();
      state.work = end;
    } else if (isDueToCool()) {
      reheat();
    }
    while (state.work < end && moveCount < reheatAt) {
      tryMove();
      if (++moveCount % PERIOD == 0) {
        adjust();
      }
    }
    deadline.check();
  }

  private boolean isDueToCool() {
    return bestCost < Interval.INFINITY && model.cost() != FlatModel.NO_COST && isBetweenCoolings();
  }

  /**
   * Gives the next decision a value, which minds the cost if the start is valid. A schedule is
   * first balanced, and placed after each sweep.
   */
  private void construct() {
    int place = constructed % moves.decisions.all.length;
    if (timeline == null) {
      if (place == 0 && isDueToCool()) {
        reheat();
      }
      costBefore = cost();
      moves.improve(moves.decisions.all[place], CONSTRUCTION_TRIES, energy);
    } else {
      Timeline tasks = timeline;
      int power = BALANCING_POWERS[constructed / moves.decisions.all.length];
      moves.improve(
          moves.decisions.all[place], CONSTRUCTION_TRIES, () -> energy() + tasks.congestion(power));
      tasks.takeChanges();
      if (place < moves.decisions.all.length - 1) {
        state.commit();
        return;
      }
      tasks.dispatch();
    }
    state.commit();
    keepIfBest();
  }

  private void tryMove() {
    long start = state.work;
    costBefore = cost();

    double allowed = temperature * random.nextExponential();
    double mostRelief = price * violations.penalty(state.values);
    boolean isKept = moves.make(choice.next(random), energy);
    if (isKept && weighsCost) {
      state.propagateCost();

      isKept = emphasis.rise(costBefore, cost()) - mostRelief <= allowed;
    }
    if (isKept) {
      state.propagate();
      isKept = energy() <= allowed;
    }
    double rise = energy();
    if (!isKept) {
      moves.undo();
    }
    state.commit();
    state.work += MOVE_WORK;
    choice.record(isKept && rise != 0, state.work - start);
    keepIfBest();
  }

  /** Counts from the last commit. */
  private double energy() {
    return price * violations.change + (weighsCost ? emphasis.rise(costBefore, cost()) : 0);
  }

  private long cost() {
    return model.cost() == FlatModel.NO_COST ? 0 : state.values[model.cost()];
  }

  private void keepIfBest() {
    wasValid |= violations.count == 0;
    boolean isBest =
        violations.count == 0
            ? cost() < bestCost
            : (violations.count <= distance
                && constructed == constructionSteps
                && violations.distance(state.graph.cells, state.values) < distance);
    if (isBest) {
      bestCost = violations.count == 0 ? cost() : bestCost;
      distance = violations.distance(state.graph.cells, state.values);
      System.arraycopy(state.values, 0, best, 0, best.length);
      state.work += best.length / 2;
    }
  }

  private void adjust() {
    temperature *= cooling;
    for (int i = 0; i < violations.count && !wasValid; i++) {
      violations.weights[violations.broken[i]] +=
          WEIGHT_STEP * state.graph.cells[violations.broken[i]].weight;
    }
    state.work += 5L * violations.count;
    if (weighsCost) {
      price =
          Math.max(
              meanChange / PRICE_RANGE,
              Math.min(price * (wasValid ? CHEAPER : DEARER), meanChange * PRICE_RANGE));
    }
    if (weighsCost) {
      returnIfAstray();
    }
    wasValid = false;
  }

  /**
   * A rule without degrees shows no way back, so the search returns to where it last held, at a
   * higher price.
   */
  private void returnIfAstray() {
    if (violations.count == 0) {
      System.arraycopy(state.values, 0, lastValid, 0, lastValid.length);
      state.work += lastValid.length / 2;
    }
    periodsAstray = wasValid ? 0 : periodsAstray + 1;
    if (periodsAstray > 0
        && periodsAstray >= MOVES_ASTRAY_PER_DECISION * moves.decisions.all.length / PERIOD) {
      periodsAstray = 0;
      price *= 2;
      load(lastValid);
    }
  }

  /** Starts the next cooling from the best plan, with half of what the weights have gained. */
  private void reheat() {
    for (int cell = 0; cell < violations.weights.length; cell++) {
      violations.weights[cell] = (violations.weights[cell] + state.graph.cells[cell].weight) / 2;
    }
    load(best);
    System.arraycopy(best, 0, lastValid, 0, best.length);
    vainCoolings = bestCost < costAtReheat ? 0 : vainCoolings + 1;
    costAtReheat = bestCost;
    sampleChanges();
    emphasis.shift(bestCost);
    meanChange = emphasis.largestChange();
    price = (weighsCost && model.levels().count() == 1) ? price : FIRST_PRICE * meanChange;
    weighsCost = true;
    coolingMoves =
        coolingMoves == 0
            ? Math.max(
                MIN_COOLING_MOVES, (long) FIRST_MOVES_PER_DECISION * moves.decisions.all.length)
            : 2 * coolingMoves;
    reheatAt = moveCount + coolingMoves;
    temperature = HOTTEST * emphasis.meanChange();
    double coldest = Math.max(COLDEST * emphasis.leastChange(), DEEPEST_COOLING * temperature);
    temperature *= 1 << (vainCoolings % (MAX_DOUBLINGS + 1));
    cooling = Math.pow(coldest / temperature, (double) PERIOD / (double) coolingMoves);
  }

  private void sampleChanges() {
    emphasis.forgetSamples();
    for (int i = 0; i < SAMPLES; i++) {
      costBefore = cost();
      Moves.Kind kind = choice.next(random);
      boolean isMade = !kind.isLarge() && moves.make(kind, energy);
      state.propagateCost();
      if (isMade) {
        emphasis.sample(costBefore, cost());
      }
      moves.undo();
      state.commit();
      deadline.check();
    }
  }

  private void load(long[] declared) {
    System.arraycopy(declared, 0, state.values, 0, best.length);
    state.evaluateAll();
    if (timeline != null) {
      timeline.load();
    }
    state.commit();
    keepIfBest();
  }
}
