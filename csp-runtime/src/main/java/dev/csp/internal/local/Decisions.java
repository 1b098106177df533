package dev.csp.internal.local;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.LongList;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** The variables that moves may change, and what the move in hand has done to them. */
final class Decisions {
  /**
   * A wider variable is more likely a time or an amount, for which near values are the likely ones.
   */
  private static final int MAX_NARROW_SPAN = 64;

  final int[] all;

  private final BitSet isDecision;
  private final IncrementalState state;
  private final Cell[] cells;
  private final SplittableRandom random;

  /** Those that the move in hand has changed, each with its value before. */
  private final LongList changed = new LongList();

  Decisions(BitSet isDecision, IncrementalState state, SplittableRandom random) {
    this.isDecision = isDecision;
    this.state = state;
    this.random = random;
    cells = state.graph.cells;
    all = isDecision.stream().toArray();
  }

  /** Takes any number, such as {@link Blame#NONE}. */
  boolean has(int variable) {
    return variable >= 0 && isDecision.get(variable);
  }

  void beginMove() {
    changed.clear();
  }

  boolean isAnyChanged() {
    return changed.size > 0;
  }

  boolean isChanged(int variable) {
    for (int i = 0; i < changed.size; i += 2) {
      if (changed.items[i] == variable) {
        return true;
      }
    }
    return false;
  }

  /** The value that the last change has given up. */
  long lastLeft() {
    return changed.items[changed.size - 1];
  }

  /**
   * Any other value than its own, mostly a near one if it is wide. It may be outside the domain.
   */
  long anyValue(int variable) {
    Domain domain = cells[variable].domain;
    long own = state.values[variable];
    if (domain.span() > MAX_NARROW_SPAN && random.nextBoolean()) {
      long step = anyStep(domain.span());
      return random.nextBoolean() ? own + step : own - step;
    }
    long value = random.nextLong(domain.min(), domain.max());
    return value >= own ? domain.ceiling(value + 1) : domain.floor(value);
  }

  /** From 1 to a limit, with each order of magnitude about as likely. */
  long anyStep(long limit) {
    return 1 + random.nextLong(1L << random.nextInt(Long.SIZE - Long.numberOfLeadingZeros(limit)));
  }

  /** Returns false if that would be no change, or is not allowed. */
  boolean change(int variable, long value) {
    if (!has(variable)
        || value == state.values[variable]
        || !cells[variable].domain.contains(value)) {
      return false;
    }
    changed.add(variable);
    changed.add(state.values[variable]);
    state.set(variable, value);
    return true;
  }

  /** Changes both or neither. */
  boolean swap(int one, int other) {
    long value = state.values[one];
    return has(other)
        && cells[other].domain.contains(value)
        && change(one, state.values[other])
        && change(other, value);
  }

  /**
   * Takes the best of a first value and some random ones, if that is below an energy. Nothing may
   * be waiting to propagate, before or after.
   */
  void chooseBest(int variable, int tries, long first, double toBeat, DoubleSupplier energy) {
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
