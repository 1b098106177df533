package dev.csp.internal.local;

import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.circuit.Circuit;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decisions that are the successors on one cycle, and the moves that keep it whole: reversing a
 * stretch (Croes, 1958), moving a short one (Or, 1976), and exchanging two.
 */
final class Tour {
  /** The length of Or's stretches. */
  private static final int MAX_SHORT_STRETCH = 3;

  /** Fixed arcs and sparse domains can lead a random construction into a dead end. */
  private static final int CONSTRUCTION_TRIES = 20;

  /** A walk over fewer places is too short to tell from chance. */
  private static final int MIN_PLACES = 5;

  final int[] successors;

  private final long first;
  private final IncrementalState state;
  private final SplittableRandom random;
  private boolean fits;

  private Tour(int[] successors, long first, IncrementalState state, SplittableRandom random) {
    this.successors = successors;
    this.first = first;
    this.state = state;
    this.random = random;
  }

  /**
   * The tours of a model: its circuits, and each list that an alldiff walks along from place to
   * place, as a loop with a set of visited places does. A wrong guess only costs solutions, since
   * all are checked.
   */
  static List<Tour> allOf(FlatModel model, IncrementalState state, SplittableRandom random) {
    List<Tour> tours = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Expression constraint : model.constraints()) {
      Tour tour = null;
      if (constraint instanceof Call call
          && call.shape() instanceof Circuit circuit
          && !circuit.isOptional()) {
        tour = new Tour(call.arguments(), circuit.first(), state, random);
      } else if (constraint instanceof Call call && call.shape() instanceof AllDifferent) {
        tour = walkedBy(call.arguments(), state, random);
      }
      if (tour != null
          && tour.successors.length >= MIN_PLACES
          && tour.claim(taken)
          && tour.construct()) {
        tours.add(tour);
      }
    }
    return tours;
  }

  private static @Nullable Tour walkedBy(
      int[] places, IncrementalState state, SplittableRandom random) {
    Cell[] cells = state.graph.cells;
    Cell step = null;
    int steps = 0;
    for (int place : places) {
      Cell cell = cells[place];
      while (cell.kind == Cell.Kind.NEAREST
          || (cell.kind == Cell.Kind.SUM && cell.arguments.length == 1)) {
        cell = cells[cell.arguments[0]];
      }
      if (cell.kind == Cell.Kind.ELEMENT
          && IntStream.of(places).anyMatch(Integer.valueOf(cell.arguments[0])::equals)) {
        step = cell;
        steps++;
      }
    }
    return (step != null && steps >= step.arguments.length - 4)
        ? new Tour(
            Arrays.copyOfRange(step.arguments, 1, step.arguments.length),
            step.constant,
            state,
            random)
        : null;
  }

  /** Says whether its successors are different decisions, and in no other tour. */
  private boolean claim(BitSet taken) {
    for (int successor : successors) {
      if (state.graph.cells[successor].kind != Cell.Kind.DECISION || taken.get(successor)) {
        return false;
      }
      taken.set(successor, !domainOf(successor).isFixed());
    }
    return true;
  }

  private Domain domainOf(int successor) {
    return state.graph.cells[successor].domain;
  }

  /** Writes a random cycle into the decisions, and says whether it has found one. */
  private boolean construct() {
    BitSet reserved = new BitSet();
    for (int successor : successors) {
      long target = domainOf(successor).min() - first;
      if (domainOf(successor).isFixed() && target >= 0 && target < successors.length) {
        reserved.set((int) target);
      }
    }
    for (int tries = 0; tries < CONSTRUCTION_TRIES; tries++) {
      if (constructOnce(reserved)) {
        return true;
      }
    }
    return false;
  }

  private boolean constructOnce(BitSet reserved) {
    int count = successors.length;
    int start = reserved.nextClearBit(0) % count;
    BitSet visited = new BitSet();
    int place = start;
    for (int step = 1; step <= count; step++) {
      visited.set(place);
      Domain domain = domainOf(successors[place]);
      int next = (step == count && domain.contains(first + start)) ? start : -1;
      for (int i = 0, offset = random.nextInt(count); next < 0 && i < count; i++) {
        int other = (offset + i) % count;
        next =
            (!visited.get(other)
                    && domain.contains(first + other)
                    && (domain.isFixed() || !reserved.get(other)))
                ? other
                : -1;
      }
      if (next < 0) {
        return false;
      }
      state.values[successors[place]] = first + next;
      place = next;
    }
    return true;
  }

  /**
   * Whether the decisions are one cycle, as they may not be after a plan from elsewhere was loaded.
   */
  boolean isWhole() {
    return new Circuit(successors.length, first, false)
            .value(IntStream.of(successors).mapToLong(each -> state.values[each]).toArray())
        == 1;
  }

  /** Sets the decisions of a random move, and says whether all are in their domains. */
  boolean move() {
    int count = successors.length;
    int before = random.nextInt(count);
    int kind = random.nextInt(6);
    fits = true;
    if (kind < 2) {
      reverse(before, 2 + random.nextInt(1 + random.nextInt(count - 2)));
    } else {
      int length =
          1 + random.nextInt(kind == 5 ? count / 2 : Math.min(MAX_SHORT_STRETCH, count - 3));
      int gap = 1 + random.nextInt(count - length - 1);
      int room = count - length - gap - 1;
      exchange(
          before,
          length,
          gap,
          kind < 4
              ? 0
              : Math.min(room, 1 + random.nextInt(kind == 5 ? count / 2 : MAX_SHORT_STRETCH)));
      if (kind == 3 && length > 1 && fits) {
        reverse(walk(before, gap), length);
      }
    }
    return fits;
  }

  /** Reverses the stretch of a length after a place. */
  private void reverse(int before, int length) {
    int previous = walk(before, length + 1);
    int place = next(before);
    for (int i = 0; i < length && fits; i++) {
      int following = next(place);
      link(place, previous);
      previous = place;
      place = following;
    }
    link(before, previous);
  }

  /**
   * After a place come a stretch, a gap and another stretch, which may be empty. The stretches
   * change places.
   */
  private void exchange(int before, int length, int gap, int otherLength) {
    int end = walk(before, length);
    int gapEnd = walk(end, gap);
    int otherEnd = walk(gapEnd, otherLength);
    int start = next(before);
    int gapStart = next(end);
    int otherStart = next(gapEnd);
    int after = next(otherEnd);
    if (otherLength > 0) {
      link(otherEnd, gapStart);
    }
    link(before, otherLength > 0 ? otherStart : gapStart);
    link(gapEnd, start);
    link(end, after);
  }

  private int walk(int from, int steps) {
    int place = from;
    for (int i = 0; i < steps; i++) {
      place = next(place);
    }
    state.work += 3L * steps;
    return place;
  }

  private int next(int place) {
    return (int) (state.values[successors[place]] - first);
  }

  private void link(int from, int to) {
    fits &= domainOf(successors[from]).contains(first + to);
    if (fits) {
      state.set(successors[from], first + to);
    }
  }
}
