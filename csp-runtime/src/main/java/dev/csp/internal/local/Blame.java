package dev.csp.internal.local;

import dev.csp.internal.base.Domain;
import java.util.SplittableRandom;

/** Walks down from a cell to a decision whose change may move that cell's value in a direction. */
final class Blame {
  static final int NONE = -1;

  /** Stands for no suggestion. */
  static final long ANY_VALUE = Long.MIN_VALUE;

  /** A sum is searched for a term that can move, from a random one on, over so many at most. */
  private static final int MAX_LOOKS = 64;

  /** After a walk, the value that its last test asks of the decision, or {@link #ANY_VALUE}. */
  long suggestion;

  private final IncrementalState state;
  private final Cell[] cells;
  private final SplittableRandom random;

  /** 1 for up, -1 for down, and 0 for either. */
  private int direction;

  Blame(IncrementalState state, SplittableRandom random) {
    this.state = state;
    this.random = random;
    cells = state.graph.cells;
  }

  /** A decision that may lower a cell, or {@link #NONE} if the walk has met none. */
  int toLower(int start) {
    direction = -1;
    suggestion = ANY_VALUE;
    int number = start;
    while (number != NONE && cells[number].kind != Cell.Kind.DECISION) {
      suggestion = ANY_VALUE;
      number = step(number, cells[number]);
      state.work += 30;
    }
    return (number == NONE || cells[number].domain.isFixed()) ? NONE : number;
  }

  private int step(int number, Cell cell) {
    int towardsZero = -Long.signum(state.sumOf(number));
    switch (cell.kind) {
      case ZERO, NOT_ZERO, DISTANCE -> direction = towardsZero;
      case IS, IS_NOT -> {
        suggestion = state.values[cell.arguments[0]] == cell.constant ? ANY_VALUE : cell.constant;
        direction = 0;
      }
      case SAME, DIFFERENT -> {
        int side = random.nextInt(2);
        long other = state.values[cell.arguments[1 - side]];
        suggestion = state.values[cell.arguments[side]] == other ? ANY_VALUE : other;
        direction = 0;
        return cell.arguments[side];
      }
      case ELEMENT -> {
        if (random.nextBoolean()) {
          return cell.arguments[state.pickOf(cell)];
        }
        direction = 0;
        return cell.arguments[0];
      }
      case LOOKUP, REPEATS, FUNCTION -> direction = 0;
      default -> {}
    }
    int length = cell.arguments.length;
    int first = length == 0 ? 0 : random.nextInt(length);
    for (int look = 0; look < Math.min(length, MAX_LOOKS); look++) {
      int place = (first + look) % length;
      int argument = cell.arguments[place];
      int wanted = cell.kind.readsSum() ? direction * Long.signum(cell.numbers[place]) : direction;
      state.work += 5;
      if (canMove(argument, wanted)
          && (cell.kind != Cell.Kind.REPEATS
              || state.takersOf(number, state.values[argument]) > 1)) {
        direction = wanted;
        return argument;
      }
    }
    return NONE;
  }

  private boolean canMove(int number, int wanted) {
    Domain domain = cells[number].domain;
    return (wanted >= 0 && state.values[number] < domain.max())
        || (wanted <= 0 && state.values[number] > domain.min());
  }
}
