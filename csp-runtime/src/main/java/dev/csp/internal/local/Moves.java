package dev.csp.internal.local;

import dev.csp.internal.flat.FlatModel;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changes that local search tries. */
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
    /** See {@link ArrayMoves#reorder}. */
    REORDER,
    /** See {@link ArrayMoves#transfer}. */
    TRANSFER,
    /** See {@link ValueMoves}. */
    GROUP,
    /**
     * A change or a swap, after which each newly broken constraint is mended (an ejection chain:
     * Glover, 1996).
     */
    CHAIN,
    /** See {@link Rematching}. */
    MATCH,
    /** A task changes its place in the order of a {@link Timeline}. */
    SHIFT,
    TOUR;

    /** Whether it may change a large part of the plan, and so says nothing about a temperature. */
    boolean isLarge() {
      return this == REORDER || this == GROUP || this == MATCH;
    }
  }

  /** Longer chains seldom end better, and cost in proportion. */
  private static final int MAX_CHAIN = 4;

  /** The values that a step of a chain compares. */
  private static final int CANDIDATES = 6;

  /** The open variables that are in no tour and no timeline. */
  final Decisions decisions;

  private final IncrementalState state;
  private final SplittableRandom random;
  private final Blame blame;
  private final int cost;
  private final List<Tour> tours;
  private final @Nullable Timeline timeline;
  private final ArrayMoves arrays;
  private final ValueMoves groups;
  private final Rematching rematching;

  /** The decisions that some long sum has as they are, and that are no truths. */
  private final BitSet isAmount = new BitSet();

  /** Writes a random cycle into each tour. The caller then evaluates the state. */
  Moves(
      FlatModel model,
      IncrementalState state,
      @Nullable Timeline timeline,
      SplittableRandom random) {
    this.state = state;
    this.timeline = timeline;
    this.random = random;
    cost = model.cost();
    blame = new Blame(state, random);
    tours = Tour.allOf(model, state, random);
    BitSet isOpen = new BitSet();
    for (int variable = 0; variable < model.declaredCount(); variable++) {
      Cell cell = state.graph.cells[variable];
      isOpen.set(variable, cell.kind == Cell.Kind.DECISION && !cell.domain.isFixed());
      isAmount.set(variable, cell.domain.span() > 2 && state.graph.isInLongSum(variable));
    }
    tours.forEach(tour -> IntStream.of(tour.successors).forEach(isOpen::clear));
    if (timeline != null) {
      IntStream.of(timeline.starts).forEach(isOpen::clear);
    }
    decisions = new Decisions(isOpen, state, random);
    arrays = new ArrayMoves(model, decisions, state, random);
    groups = new ValueMoves(model, arrays, decisions, state, random);
    rematching = new Rematching(state, decisions, random);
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
                  case THING -> isAny(arrays::hasSiblings);
                  case ROWS -> isAny(arrays::isInTable);
                  case TRANSFER -> isAny(isAmount::get);
                  case GROUP -> isAny(groups::isInGroups);
                  case REORDER -> timeline == null && decisions.all.length > 0;
                  default -> decisions.all.length > 0;
                })
        .toList();
  }

  private boolean isAny(IntPredicate test) {
    return IntStream.of(decisions.all).anyMatch(test);
  }

  boolean areToursWhole() {
    return tours.stream().allMatch(Tour::isWhole);
  }

  /**
   * Makes a random move of a kind, which it need not propagate. If this returns false, the caller
   * must {@link #undo} it.
   *
   * @param energy what a move of several steps makes small
   */
  boolean make(Kind kind, DoubleSupplier energy) {
    decisions.beginMove();
    if (timeline != null) {
      timeline.beginMove();
    }
    int count = decisions.all.length;
    int variable = count == 0 ? Blame.NONE : decisions.all[random.nextInt(count)];
    boolean isMade =
        switch (kind) {
          case CHANGE -> change(variable);
          case MEND -> mend();
          case SWAP -> decisions.swap(variable, arrays.partnerOf(variable));
          case THING -> arrays.moveThing(variable);
          case ROWS -> arrays.swapRows(variable);
          case REORDER -> arrays.reorder(variable);
          case TRANSFER -> isAmount.get(variable) && arrays.transfer(variable);
          case GROUP -> groups.move(variable, energy);
          case CHAIN -> chain(variable, energy);
          case MATCH -> rematching.move(energy);
          case SHIFT -> timeline != null && timeline.shift();
          case TOUR -> tours.get(random.nextInt(tours.size())).move();
        };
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
    decisions.beginMove();
    decisions.chooseBest(variable, tries, Blame.ANY_VALUE, energy.getAsDouble(), energy);
  }

  private boolean change(int variable) {
    return decisions.change(variable, decisions.anyValue(variable));
  }

  private boolean mend() {
    Violations violations = state.violations;
    int start = violations.count > 0 ? violations.broken[random.nextInt(violations.count)] : cost;
    int variable = start == FlatModel.NO_COST ? Blame.NONE : blame.toLower(start);
    if (!decisions.has(variable)) {
      return false;
    } else if (random.nextInt(3) == 0) {
      return decisions.swap(variable, arrays.partnerOf(variable));
    }
    return blame.suggestion == Blame.ANY_VALUE
        ? change(variable)
        : decisions.change(variable, blame.suggestion);
  }

  private boolean chain(int variable, DoubleSupplier energy) {
    Violations violations = state.violations;
    int broken = violations.count;
    if (!(random.nextBoolean() ? mend() : change(variable))) {
      return false;
    }
    state.propagate();
    for (int step = 0; step < MAX_CHAIN && violations.count >= Math.max(1, broken); step++) {
      extendChain(violations.broken[violations.count - 1], energy);
    }
    return true;
  }

  /**
   * Changes a decision that is to blame for a violation, unless the chain has changed it before.
   */
  private void extendChain(int violation, DoubleSupplier energy) {
    int variable = blame.toLower(violation);
    if (decisions.has(variable) && !decisions.isChanged(variable)) {
      // The value that the chain has just left is the likeliest to be free.
      long first = blame.suggestion == Blame.ANY_VALUE ? decisions.lastLeft() : blame.suggestion;
      decisions.chooseBest(variable, CANDIDATES, first, Double.POSITIVE_INFINITY, energy);
    }
  }
}
