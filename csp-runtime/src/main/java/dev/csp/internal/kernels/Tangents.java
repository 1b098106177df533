package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.model.Operator;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of a formula as straight lines in the bit of one level, before that has its bit. They
 * are lines where the level's variable is a factor of products that are not negative. A level can
 * then be masked by a division, in place of trying each bit.
 */
final class Tangents {
  /** The bounds at the level's lowest bit, and what each further bit adds to either end. */
  record Lines(Bounds start, Bounds slope) {}

  private final FormulaSteps formulas;
  private final int level;
  private final long word;

  /** Takes the bits that the level may have. */
  Tangents(FormulaSteps formulas, int level, long word) {
    this.formulas = formulas;
    this.level = level;
    this.word = word;
  }

  /** Null if its bounds are no lines. */
  @Nullable Lines of(Formula formula) {
    if (formula instanceof Formula.Sum sum) {
      return ofSum(sum);
    } else if (formula instanceof Formula.Operation product
        && product.operator == Operator.MULTIPLY) {
      return ofProduct(product);
    } else if (formula instanceof Formula.Lookup lookup && lookup.scope.length == 1) {
      long slope = FormulaSteps.slopeOf(word, lookup.values);
      long start = lookup.values[Bits.lowest(word)];
      return slope == 0
          ? null
          : new Lines(Bounds.between(start, start), Bounds.between(slope, slope));
    }
    return null;
  }

  /**
   * The bits at which a line is at most a limit; all, unless it is known whether the line rises.
   */
  Cell bitsUpTo(Cell start, Cell slope, Cell limit) {
    if (slope.low >= 0) {
      return firstBits(limit.minus(start), slope);
    }
    return slope.high <= 0
        ? firstBits(start.minus(limit).plus(-1), slope.negated()).not()
        : Cell.ALL;
  }

  /** The bits whose steps from the lowest, times a slope that is not negative, fit a room. */
  private Cell firstBits(Cell room, Cell slope) {
    Cell steps = room.divided(Cell.Kind.DIVIDE, slope).min(Cell.of(Long.SIZE - 1));
    Cell bits = Cell.of(2L << Bits.lowest(word)).shiftedUp(steps).plus(-1);
    return bits.or(slope.isNotZero().not()).and(room.isNegative().not());
  }

  private @Nullable Lines ofSum(Formula.Sum sum) {
    Bounds start = formulas.after(sum, level - 1);
    Bounds slope = Bounds.between(0, 0);
    for (int i = 0; i < sum.parts.size(); i++) {
      Formula part = sum.parts.get(i);
      if (formulas.changesAt(part, level)) {
        Lines lines = of(part);
        if (lines == null) {
          return null;
        }
        start =
            start.moved(
                formulas.after(part, level - 1).times(sum.weights[i]),
                lines.start.times(sum.weights[i]));
        slope = slope.moved(Bounds.between(0, 0), lines.slope.times(sum.weights[i]));
      }
    }
    return new Lines(start, slope);
  }

  private @Nullable Lines ofProduct(Formula.Operation product) {
    boolean isLeft = formulas.changesAt(product.left, level);
    Formula other = isLeft ? product.right : product.left;
    Lines lines = of(isLeft ? product.left : product.right);
    if (lines == null
        || formulas.changesAt(other, level)
        || product.left.range.least() < 0
        || product.right.range.least() < 0) {
      return null;
    }
    Bounds factor = formulas.after(other, level - 1);
    return new Lines(lines.start.timesEnds(factor), lines.slope.timesEnds(factor));
  }
}
