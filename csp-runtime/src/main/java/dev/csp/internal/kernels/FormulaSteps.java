package dev.csp.internal.kernels;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Computes formulas along a sweep by interval arithmetic. A formula gets new bounds at each level
 * of one of its variables, and at the last of them its value. What no mask depends on is dropped
 * with the script's other unread cells.
 */
final class FormulaSteps {
  private final Script script;
  private final Levels levels;
  private final Store root;
  private final Map<Formula, History> histories = new HashMap<>();

  /** The levels of a formula's variables, and its bounds after each, as far as they are known. */
  private static final class History {
    final int[] levels;
    final @Nullable Bounds[] bounds;

    History(int[] levels) {
      this.levels = levels;
      bounds = new Bounds[levels.length];
    }

    /** The place of the last of its levels up to one; -1 if there is none. */
    int placeUpTo(int level) {
      int place = Arrays.binarySearch(levels, level);
      return place >= 0 ? place : -place - 2;
    }
  }

  FormulaSteps(Script script, Levels levels, Store root) {
    this.script = script;
    this.levels = levels;
    this.root = root;
  }

  /** Those of its variables, rising. */
  int[] levelsOf(Formula formula) {
    return historyOf(formula).levels;
  }

  boolean changesAt(Formula formula, int level) {
    return Arrays.binarySearch(levelsOf(formula), level) >= 0;
  }

  /** Its bounds once all levels up to one have their bits. */
  Bounds after(Formula formula, int level) {
    History history = historyOf(formula);
    int place = history.placeUpTo(level);
    if (place < 0) {
      return formula.range;
    }
    Bounds bounds = history.bounds[place];
    if (bounds == null) {
      int last = history.levels[place];
      bounds = compute(formula, last).within(formula.range);
      bounds = place == history.levels.length - 1 ? Bounds.of(bounds.low()) : bounds;
      // What one bit gives is looked up again where it is needed, since many formulas share that
      // bit.
      if (place > 0 || !(formula instanceof Formula.Lookup)) {
        bounds = keep(last, bounds);
      }
      history.bounds[place] = bounds;
    }
    return bounds;
  }

  /** A function of a level's bit: computed if it is linear, and otherwise looked up. */
  Cell functionOf(int level, long[] values) {
    long word = root.word(levels.order[level]);
    int first = Bits.lowest(word);
    long slope = slopeOf(word, values);
    return (slope != 0 || Bits.hasAtMostOne(word))
        ? script.bit(level).plus(-first).times(slope).plus(values[first])
        : script.lookUp(withoutHoles(word, values), script.bit(level));
  }

  /** 0 unless the values at the bits of a word lie on a line. */
  static long slopeOf(long word, long[] values) {
    int first = Bits.lowest(word);
    int last = Bits.highest(word);
    long slope = first == last ? 0 : (values[last] - values[first]) / (last - first);
    for (long rest = word; rest != 0; rest = Bits.withoutLowest(rest)) {
      if (values[Bits.lowest(rest)] != values[first] + slope * (Bits.lowest(rest) - first)) {
        return 0;
      }
    }
    return slope;
  }

  /** A bit that is never taken gets the value of one that is, so that it widens no range. */
  private static long[] withoutHoles(long word, long[] values) {
    long[] table = new long[Bits.highest(word) + 1];
    for (int bit = 0; bit < table.length; bit++) {
      table[bit] = values[(word >>> bit & 1) == 0 ? table.length - 1 : bit];
    }
    return table;
  }

  private History historyOf(Formula formula) {
    History history = histories.get(formula);
    if (history == null) {
      history = new History(levels.of(formula.scope));
      histories.put(formula, history);
    }
    return history;
  }

  private Bounds keep(int level, Bounds bounds) {
    return new Bounds(script.keep(level, bounds.low()), script.keep(level, bounds.high()));
  }

  private Bounds compute(Formula formula, int level) {
    if (formula instanceof Formula.Sum sum) {
      return sum(sum, level);
    } else if (formula instanceof Formula.Lookup lookup) {
      return lookup.scope.length == 1
          ? Bounds.of(functionOf(level, lookup.values))
          : pair(lookup, level);
    } else if (formula instanceof Formula.Extremum extremum) {
      return extremum(extremum, level);
    } else if (formula instanceof Formula.Operation operation) {
      Bounds bounds =
          after(operation.left, level).apply(operation.operator, after(operation.right, level));
      return bounds == null ? formula.range : bounds;
    }
    Formula.Pick pick = (Formula.Pick) formula;
    Bounds index = after(pick.index, level);
    long[] values = pick.element.values();
    Cell place = index.low().plus(-pick.element.element().first());
    return index.isExact()
        ? Bounds.of(script.lookUp(values, place.max(Cell.ZERO).min(Cell.of(values.length - 1L))))
        : formula.range;
  }

  /** Each end moves by as much as the ends of the parts that have the level's variable. */
  private Bounds sum(Formula.Sum sum, int level) {
    Bounds bounds = after(sum, level - 1);
    long highestLow = sum.range.least();
    long lowestHigh = sum.range.most();

    for (int i = 0; i < sum.parts.size(); i++) {
      Formula part = sum.parts.get(i);
      int[] own = levelsOf(part);
      if (own.length > 0 && own[0] <= level) {
        long room = Math.abs(sum.weights[i]) * (part.range.most() - part.range.least());
        highestLow += room;
        lowestHigh -= room;
      }
      if (Arrays.binarySearch(own, level) >= 0) {
        bounds =
            bounds.moved(
                after(part, level - 1).times(sum.weights[i]),
                after(part, level).times(sum.weights[i]));
      }
    }
    return new Bounds(
        bounds.low().within(sum.range.least(), highestLow),
        bounds.high().within(lowestHigh, sum.range.most()));
  }

  /** The parts are taken as they get their values, so that one cell stands for all that have. */
  private Bounds extremum(Formula.Extremum extremum, int level) {
    List<Formula> parts = new ArrayList<>(extremum.parts);
    parts.sort(Comparator.comparingInt(this::lastLevelOf));
    Bounds bounds = after(parts.get(0), level);
    for (Formula part : parts.subList(1, parts.size())) {
      bounds = requireNonNull(bounds.apply(extremum.operator, after(part, level)));
      bounds = keep(Math.max(0, Math.min(level, lastLevelOf(part))), bounds);
    }
    return bounds;
  }

  private int lastLevelOf(Formula formula) {
    int[] own = levelsOf(formula);
    return own.length == 0 ? -1 : own[own.length - 1];
  }

  private Bounds pair(Formula.Lookup lookup, int level) {
    int[] own = levelsOf(lookup);
    long earlier = root.word(levels.order[own[0]]);
    long later = root.word(levels.order[own[1]]);
    boolean isInOrder = levels.order[own[0]] == lookup.scope[0];
    int width = Bits.highest(later) + 1;
    long[] table = new long[(Bits.highest(earlier) + 1) * width];
    long[] lows = new long[Long.SIZE];
    long[] highs = new long[Long.SIZE];
    Arrays.fill(table, lookup.range.least());
    Arrays.fill(lows, Long.MAX_VALUE);
    Arrays.fill(highs, Long.MIN_VALUE);
    for (long firsts = earlier; firsts != 0; firsts = Bits.withoutLowest(firsts)) {
      int a = Bits.lowest(firsts);
      for (long rest = later; rest != 0; rest = Bits.withoutLowest(rest)) {
        int b = Bits.lowest(rest);
        long value = lookup.values[isInOrder ? Long.SIZE * a + b : Long.SIZE * b + a];
        table[width * a + b] = value;
        lows[a] = Math.min(lows[a], value);
        highs[a] = Math.max(highs[a], value);
      }
    }
    return level == own[0]
        ? new Bounds(functionOf(level, lows), functionOf(level, highs))
        : Bounds.of(script.lookUp(table, script.bit(own[0]).times(width).plus(script.bit(level))));
  }
}
