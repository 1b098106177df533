package dev.csp.internal.local;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.LongList;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.VariableArray;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes that local search tries. Those on arrays follow the way that people lay out a plan:
 * arrays of one length describe the same things, and the rows of a table are people or machines.
 */
final class Moves {
  /** The ways to change a plan. */
  enum Kind {
    /** One decision gets another value. */
    CHANGE,
    /** The same for a decision that is to blame for a violation, or else for the cost. */
    MEND,
    /**
     * Two decisions of an array exchange their values, which keeps a permutation and all counts.
     */
    SWAP,
    /** Two things exchange their values in several arrays, or one gets new values in them. */
    THING,
    /** Two rows of a table exchange a run of columns, or two single columns. */
    ROWS,
    /**
     * A change or a swap, after which each newly broken constraint is mended (an ejection chain:
     * Glover, 1996).
     */
    CHAIN,
    /** See {@link Rematching}. */
    MATCH,
    /** A task changes its place in the order of a {@link Timeline}. */
    SHIFT,
    TOUR
  }

  /** Longer chains seldom end better, and cost in proportion. */
  private static final int MAX_CHAIN = 4;

  /** The values that a step of a chain compares. */
  private static final int CANDIDATES = 6;

  /** A week, since that is what rosters are made of. */
  private static final int MAX_RUN = 7;

  /**
   * A wider variable is more likely a time or an amount, for which near values are the likely ones.
   */
  private static final int MAX_NARROW_SPAN = 64;

  /** The open decisions that are in no tour and no timeline. */
  final int[] decisions;

  private final IncrementalState state;
  private final Cell[] cells;
  private final SplittableRandom random;
  private final Blame blame;
  private final int cost;
  private final List<Tour> tours;
  private final @Nullable Timeline timeline;
  private final Rematching rematching;
  private final BitSet isDecision = new BitSet();

  /** For each declared variable its array, and the first variables of those of the same size. */
  private final VariableArray[] arrays;

  private final int[][] siblings;

  /** The decisions that the move in hand has changed, each with its value before. */
  private final LongList changed = new LongList();

  /** Writes a random value into each decision. The caller then evaluates the state. */
  Moves(
      FlatModel model,
      IncrementalState state,
      @Nullable Timeline timeline,
      SplittableRandom random) {
    this.state = state;
    this.timeline = timeline;
    this.random = random;
    cells = state.graph.cells;
    cost = model.cost();
    blame = new Blame(state, random);
    tours = Tour.allOf(model, state, random);
    for (int variable = 0; variable < model.declaredCount(); variable++) {
      isDecision.set(
          variable,
          cells[variable].kind == Cell.Kind.DECISION && !cells[variable].domain.isFixed());
    }
    tours.forEach(tour -> IntStream.of(tour.successors).forEach(isDecision::clear));
    if (timeline != null) {
      IntStream.of(timeline.starts).forEach(isDecision::clear);
    }
    decisions = isDecision.stream().toArray();
    rematching = new Rematching(state, isDecision, random);
    siblings = new int[model.declaredCount()][0];
    Map<Integer, int[]> bySize = new HashMap<>();
    arrays = new VariableArray[model.declaredCount()];
    Arrays.fill(arrays, new VariableArray(0, arrays.length, arrays.length));
    for (VariableArray array : model.arrays()) {
      Arrays.fill(arrays, array.first(), array.first() + array.size(), array);
      int[] firsts = bySize.computeIfAbsent(array.size(), size -> firstsOf(model, size));
      Arrays.fill(siblings, array.first(), array.first() + array.size(), firsts);
    }
  }

  private static int[] firstsOf(FlatModel model, int size) {
    return model.arrays().stream()
        .filter(array -> array.size() == size)
        .mapToInt(VariableArray::first)
        .toArray();
  }

  /** The kinds that can change anything in this model. */
  List<Kind> kinds() {
    return Stream.of(Kind.values())
        .filter(
            kind ->
                switch (kind) {
                  case TOUR -> !tours.isEmpty();
                  case SHIFT -> timeline != null;
                  case MATCH -> rematching.isPossible();
                  case THING -> IntStream.of(decisions).anyMatch(each -> siblings[each].length > 1);
                  case ROWS ->
                      IntStream.of(decisions)
                          .anyMatch(each -> arrays[each].rowLength() < arrays[each].size());
                  default -> decisions.length > 0;
                })
        .toList();
  }

  boolean areToursWhole() {
    return tours.stream().allMatch(Tour::isWhole);
  }

  /**
   * Makes a random move of a kind, which it need not propagate. If this returns false, the caller
   * must {@link #undo} it.
   *
   * @param energy what a chain makes small
   */
  boolean make(Kind kind, DoubleSupplier energy) {
    changed.clear();
    int broken = state.violations.count;
    int variable = decisions.length == 0 ? Blame.NONE : decisions[random.nextInt(decisions.length)];
    if (timeline != null) {
      timeline.beginMove();
    }
    boolean isMade =
        switch (kind) {
          case CHANGE -> change(variable, anyValue(variable));
          case MEND -> mend();
          case SWAP -> swap(variable, partnerOf(variable));
          case THING -> moveThing(variable);
          case ROWS -> swapRows(variable);
          case CHAIN -> random.nextBoolean() ? mend() : change(variable, anyValue(variable));
          case MATCH -> rematching.move(energy);
          case SHIFT -> timeline != null && timeline.shift();
          case TOUR -> tours.get(random.nextInt(tours.size())).move();
        };
    if (kind == Kind.CHAIN && isMade) {
      state.propagate();
      for (int step = 0;
          step < MAX_CHAIN && state.violations.count >= Math.max(1, broken);
          step++) {
        extendChain(state.violations.broken[state.violations.count - 1], energy);
      }
    }
    if (timeline != null && isMade) {
      timeline.follow();
    }
    return isMade;
  }

  /** Takes back all since the last commit. */
  void undo() {
    state.undoTo(0);
    if (timeline != null) {
      timeline.order.undo();
    }
  }

  /** Gives a decision the best of some values, which is how a first plan is built. */
  void improve(int variable, int tries, DoubleSupplier energy) {
    changed.clear();
    chooseBest(variable, tries, Blame.ANY_VALUE, energy.getAsDouble(), energy);
  }

  /**
   * Any other value than its own, mostly a near one if it is wide. It may be outside the domain.
   */
  long anyValue(int variable) {
    Domain domain = cells[variable].domain;
    long own = state.values[variable];
    if (domain.span() > MAX_NARROW_SPAN && random.nextBoolean()) {
      long step =
          1
              + random.nextLong(
                  1L << random.nextInt(Long.SIZE - Long.numberOfLeadingZeros(domain.span())));
      return random.nextBoolean() ? own + step : own - step;
    }
    long value = random.nextLong(domain.min(), domain.max());
    return value >= own ? domain.ceiling(value + 1) : domain.floor(value);
  }

  private boolean change(int variable, long value) {
    if (!isDecision.get(variable)
        || value == state.values[variable]
        || !cells[variable].domain.contains(value)) {
      return false;
    }
    changed.add(variable);
    changed.add(state.values[variable]);
    state.set(variable, value);
    return true;
  }

  private boolean mend() {
    Violations violations = state.violations;
    int start = violations.count > 0 ? violations.broken[random.nextInt(violations.count)] : cost;
    int variable = start == FlatModel.NO_COST ? Blame.NONE : blame.toLower(start);
    if (variable == Blame.NONE || !isDecision.get(variable)) {
      return false;
    } else if (random.nextInt(3) == 0) {
      return swap(variable, partnerOf(variable));
    }
    return change(
        variable, blame.suggestion == Blame.ANY_VALUE ? anyValue(variable) : blame.suggestion);
  }

  /** Another decision of the same array: in a table one of the same row or column. */
  private int partnerOf(int variable) {
    VariableArray array = arrays[variable];
    int column = (variable - array.first()) % array.rowLength();
    int rows = array.size() / array.rowLength();
    return (rows > 1 && random.nextBoolean())
        ? array.first() + random.nextInt(rows) * array.rowLength() + column
        : variable - column + random.nextInt(array.rowLength());
  }

  /** Changes both or neither. */
  private boolean swap(int one, int other) {
    long value = state.values[one];
    return isDecision.get(other)
        && cells[other].domain.contains(value)
        && change(one, state.values[other])
        && change(other, value);
  }

  private boolean moveThing(int variable) {
    int place = variable - arrays[variable].first();
    int other = partnerOf(variable) - arrays[variable].first();
    int manner = random.nextInt(4);
    for (int first : siblings[variable]) {
      if (manner == 0 && isDecision.get(first + place)) {
        change(first + place, anyValue(first + place));
      } else if (manner > 1 || random.nextInt(3) > 0) {
        swap(first + place, first + other);
      }
    }
    return changed.size > 0;
  }

  private boolean swapRows(int variable) {
    VariableArray array = arrays[variable];
    int length = array.rowLength();
    int column = (variable - array.first()) % length;
    int row = variable - column;
    int otherRow = array.first() + random.nextInt(array.size() / length) * length;
    if (random.nextBoolean()) {
      int otherColumn = random.nextInt(length);
      swap(variable, otherRow + column);
      swap(row + otherColumn, otherRow + otherColumn);
    } else {
      for (int end = Math.min(length, column + 2 + random.nextInt(MAX_RUN - 1));
          column < end;
          column++) {
        swap(row + column, otherRow + column);
      }
    }
    return changed.size > 0;
  }

  /**
   * Changes a decision that is to blame for a violation, unless the chain has changed it before.
   */
  private void extendChain(int violation, DoubleSupplier energy) {
    int variable = blame.toLower(violation);
    if (variable == Blame.NONE || !isDecision.get(variable)) {
      return;
    }
    for (int i = 0; i < changed.size; i += 2) {
      if (changed.items[i] == variable) {
        return;
      }
    }
    // The value that the chain has just left is the likeliest to be free.
    long first =
        blame.suggestion == Blame.ANY_VALUE ? changed.items[changed.size - 1] : blame.suggestion;
    chooseBest(variable, CANDIDATES, first, Double.POSITIVE_INFINITY, energy);
  }

  /** Takes the best of a first value and some random ones, if that is below an energy. */
  private void chooseBest(
      int variable, int tries, long first, double toBeat, DoubleSupplier energy) {
    int mark = state.mark();
    int size = changed.size;
    long best = state.values[variable];
    double least = toBeat;
    for (int i = 0; i < Math.min(tries, cells[variable].domain.span()); i++) {
      long value = (i == 0 && first != Blame.ANY_VALUE) ? first : anyValue(variable);
      if (change(variable, value)) {
        state.propagate();
        if (energy.getAsDouble() < least) {
          least = energy.getAsDouble();
          best = value;
        }
        state.undoTo(mark);
        changed.size = size;
      }
    }
    change(variable, best);
    state.propagate();
  }
}
