package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Store;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the constraint that a sum is 0, or at most that. A level is masked so that what its
 * variable adds on its own leaves room for the least and the most that the rest can add. Where
 * other parts have the variable too, the new bounds are tested once it has its bit.
 */
final class SumSteps {
  /** A table of masks for more rooms takes longer to fill than the arithmetic that it saves. */
  private static final int MAX_TABULATED_ROOMS = 128;

  /** Where no arithmetic gives the mask, a longer table still beats trying each bit. */
  private static final int MAX_TABULATED_VALUES = 4096;

  /** So few values are compared with the room one by one. */
  private static final int MAX_COMPARED_VALUES = 3;

  /**
   * Below this, a product with the slope's reciprocal fits a long, and gives the exact quotient.
   */
  private static final long MAX_INVERTED_SLOPE = 1 << 24;

  private static final int RECIPROCAL_BITS = 56;

  /** Trying fewer values costs less than the divisions that would rule them out. */
  private static final int MIN_DIVIDED_VALUES = 6;

  private final Script script;
  private final Levels levels;
  private final Store root;
  private final FormulaSteps formulas;

  SumSteps(Script script, Levels levels, Store root, FormulaSteps formulas) {
    this.script = script;
    this.levels = levels;
    this.root = root;
    this.formulas = formulas;
  }

  void add(SweepModel.Comparison comparison) {
    Formula.Sum sum = comparison.sum();
    Cell limit = comparison.isCost() ? Script.COST_LIMIT : Cell.ZERO;
    if (sum.scope.length == 0) {
      test(-1, sum.range, limit, comparison.isEquation());
    }
    for (int level : formulas.levelsOf(sum)) {
      Formula.Lookup own = null;
      int changing = 0;
      for (Formula part : sum.parts) {
        if (formulas.changesAt(part, level)) {
          changing++;
          own = part.scope.length == 1 ? (Formula.Lookup) part : own;
        }
      }
      boolean isMasked =
          own != null
              && masks(level, own, formulas.after(sum, level - 1), limit, comparison.isEquation());
      if (!isMasked || changing > 1) {
        maskByLines(level, sum, limit, comparison.isEquation());
        test(level, formulas.after(sum, level), limit, comparison.isEquation());
      }
    }
  }

  private void maskByLines(int level, Formula.Sum sum, Cell limit, boolean isEquation) {
    long word = root.word(levels.order[level]);
    Tangents tangents = new Tangents(formulas, level, word);
    Tangents.Lines lines = Long.bitCount(word) < MIN_DIVIDED_VALUES ? null : tangents.of(sum);
    if (lines != null) {
      script.mask(level, tangents.bitsUpTo(lines.start().low(), lines.slope().low(), limit));
    }
    if (lines != null && isEquation) {
      script.mask(
          level,
          tangents.bitsUpTo(
              lines.start().high().negated(), lines.slope().high().negated(), Cell.ZERO));
    }
  }

  private void test(int level, Bounds sum, Cell limit, boolean isEquation) {
    if (isEquation && sum.isExact()) {
      script.require(level, sum.low().isNotZero().not());
    } else {
      script.require(level, sum.low().isAtMost(limit));
      script.require(level, isEquation ? sum.high().isNegative().not() : Cell.ALL);
    }
  }

  /** False if there is no quick way to the mask. */
  private boolean masks(int level, Formula.Lookup own, Bounds sum, Cell limit, boolean isEquation) {
    long word = root.word(levels.order[level]);
    Cell most = limit.minus(sum.low()).plus(own.range.least());
    Cell least =
        isEquation ? sum.high().negated().plus(own.range.most()) : Cell.of(own.range.least());
    Cell width = most.minus(least);
    if (most.spread() < MAX_TABULATED_ROOMS && width.isConstant()) {
      script.mask(level, tabulated(word, own.values, most, width.number));
      return true;
    }
    long[] negated = new long[Long.SIZE];
    for (int bit = 0; bit < own.values.length; bit++) {
      negated[bit] = -own.values[bit];
    }
    Cell upper = upTo(word, own.values, own.range, most);
    Cell lower = upTo(word, negated, own.range.times(-1), least.negated());
    script.mask(level, upper == null ? Cell.ALL : upper);
    script.mask(level, lower == null ? Cell.ALL : lower);
    return upper != null && lower != null;
  }

  /** The bits whose values are at most a room; null if there is no quick way to them. */
  private @Nullable Cell upTo(long word, long[] values, Bounds range, Cell room) {
    if (room.low >= range.most()) {
      return Cell.ALL;
    }
    if (room.spread() < MAX_TABULATED_ROOMS) {
      return tabulated(word, values, room, Long.MAX_VALUE);
    }
    if (Long.bitCount(word) <= MAX_COMPARED_VALUES) {
      Cell mask = Cell.ZERO;
      for (long rest = word; rest != 0; rest = Bits.withoutLowest(rest)) {
        mask =
            mask.or(Cell.of(values[Bits.lowest(rest)]).isAtMost(room).and(Long.lowestOneBit(rest)));
      }
      return mask;
    }
    long slope = FormulaSteps.slopeOf(word, values);
    Cell spare = room.plus(-range.least());
    if (slope != 0) {
      Cell steps = quotient(spare.min(Cell.of(range.most() - range.least())), Math.abs(slope));
      Cell mask =
          slope > 0
              ? Cell.of(2L << Bits.lowest(word)).shiftedUp(steps).plus(-1)
              : Cell.of(Long.highestOneBit(word)).shiftedDown(steps).negated();
      return mask.and(spare.isNegative().not());
    }
    return range.most() - range.least() < MAX_TABULATED_VALUES
        ? tabulated(word, values, room.min(range.high()).max(range.low().plus(-1)), Long.MAX_VALUE)
        : null;
  }

  /** For a dividend from 0 to 63 times the divisor. The quick compiler calls out for a division. */
  private static Cell quotient(Cell dividend, long divisor) {
    if (Bits.hasAtMostOne(divisor)) {
      return dividend.shiftedDown(Cell.of(Bits.lowest(divisor)));
    }
    return divisor < MAX_INVERTED_SLOPE
        ? dividend
            .times((1L << RECIPROCAL_BITS) / divisor + 1)
            .shiftedDown(Cell.of(RECIPROCAL_BITS))
        : dividend.divided(Cell.Kind.DIVIDE, Cell.of(divisor));
  }

  /** The bits whose values are at most a room, and no more than a width below it. */
  private Cell tabulated(long word, long[] values, Cell room, long width) {
    long[] masks = new long[(int) room.spread() + 1];
    for (long rest = word; rest != 0; rest = Bits.withoutLowest(rest)) {
      long first = values[Bits.lowest(rest)] - room.low;
      long last = width == Long.MAX_VALUE ? width : first + width;
      // Each bit is switched on and off, and the loop below carries it between.
      if (first <= last && last >= 0 && first < masks.length) {
        masks[(int) Math.max(0, first)] ^= Long.lowestOneBit(rest);
        if (last < masks.length - 1) {
          masks[(int) last + 1] ^= Long.lowestOneBit(rest);
        }
      }
    }
    for (int at = 1; at < masks.length; at++) {
      masks[at] ^= masks[at - 1];
    }
    Cell mask = script.lookUp(masks, room.plus(-room.low));
    return mask.is(word) ? Cell.ALL : mask;
  }
}
