package dev.csp.internal.kernels;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.LinearSum;
import org.jspecify.annotations.Nullable;

/** A term of an alldiff, as a sweep meets it. */
final class Member {
  /** Its variables, in the sweep's order. */
  final int[] scope;

  /** The term without its last variable, if it rises step by step with that; else null. */
  final @Nullable Cell lead;

  /** For up to two variables, as {@link Assignments#valuesOf} gives them; else null. */
  final long @Nullable [] values;

  /** For up to two variables: the bits of the last that go with each bit of the other. */
  final long[] possible;

  /** For more variables, if it has no lead: its value. */
  final @Nullable Cell computed;

  /** The least value that it can have; above {@link #high} if there is none. */
  long low = Interval.INFINITY;

  long high = -Interval.INFINITY;

  /**
   * Lays out the term.
   *
   * @param narrows whether to leave out the pairs that presolve has ruled out, so that ordered
   *     variables have one sign of difference
   */
  Member(
      SweepModel.Operand operand,
      Levels levels,
      Script script,
      SweepModel model,
      FormulaSteps formulas,
      boolean narrows) {
    Assignments assignments = model.assignments;
    Store root = assignments.root;
    scope = levels.inOrder(operand.scope());
    lead = leadOf(LinearSum.ofVariables(operand.term()), script, root.layout());
    boolean isPair = scope.length == 2;
    possible = new long[isPair ? Bits.highest(root.word(scope[0])) + 1 : 1];
    if (scope.length > 2) {
      Formula formula = requireNonNull(model.reader.sumOf(operand.term()));
      values = null;
      computed = lead == null ? formulas.after(formula, levels.of(own())).low() : null;
      low = formula.range.least();
      high = formula.range.most();
      return;
    }
    computed = null;
    values = assignments.valuesOf(operand.term(), scope);
    for (long others = isPair ? root.word(scope[0]) : 1;
        others != 0;
        others = Bits.withoutLowest(others)) {
      int other = Bits.lowest(others);
      possible[other] =
          isConstant()
              ? 1
              : (isPair && narrows)
                  ? bitsWithin(operand.values(), root.word(own()), values, other)
                  : root.word(own());
      for (long rest = lead == null ? possible[other] : ends(possible[other]);
          rest != 0;
          rest = Bits.withoutLowest(rest)) {
        low = Math.min(low, values[Long.SIZE * other + Bits.lowest(rest)]);
        high = Math.max(high, values[Long.SIZE * other + Bits.lowest(rest)]);
      }
    }
  }

  boolean isConstant() {
    return scope.length == 0;
  }

  /** The variable that completes it. */
  int own() {
    return scope[scope.length - 1];
  }

  /** Whether it has a value among the 64 from {@code start} on. */
  boolean meets(long start) {
    return high >= start && low < start + Long.SIZE;
  }

  /** Whether it has no others. */
  boolean isWithin(long start) {
    return low >= start && high < start + Long.SIZE;
  }

  private @Nullable Cell leadOf(@Nullable LinearSum sum, Script script, Layout layout) {
    if (sum == null || isConstant() || sum.coefficientOf(own()) != 1) {
      return null;
    }
    Cell rest = Cell.of(sum.constant() + layout.base(own()));
    for (int place = 0; place < scope.length - 1; place++) {
      int variable = scope[place];
      rest =
          rest.plus(
              script
                  .bitOf(variable)
                  .plus(layout.base(variable))
                  .times(sum.coefficientOf(variable)));
    }
    return rest;
  }

  private static long bitsWithin(Domain allowed, long word, long[] values, int other) {
    long kept = 0;
    for (long rest = word; rest != 0; rest = Bits.withoutLowest(rest)) {
      long value = values[Long.SIZE * other + Bits.lowest(rest)];
      kept |= (allowed.min() <= value && value <= allowed.max()) ? Long.lowestOneBit(rest) : 0;
    }
    return kept;
  }

  private static long ends(long bits) {
    return Long.lowestOneBit(bits) | Long.highestOneBit(bits);
  }
}
