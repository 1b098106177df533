package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.state.Store;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Lays out sums along a sweep. Each addend must leave room for the least and the most that the
 * later ones can add: a variable's level is masked for that, and a nonlinear part is tested once it
 * has its value.
 */
final class SumSteps {
  /**
   * A step adds up to four numbers of this size: a sum, its limit, the cost's limit and a bound.
   */
  static final long MAX_MAGNITUDE = 1L << 60;

  private final Script script;
  private final Levels levels;
  private final Store root;
  private final TermSteps terms;

  /** A multiple of a cell, which lies between two ends. */
  private record Addend(int level, int cell, long coefficient, long low, long high) {
    boolean isBit() {
      return cell == Script.bitOf(level);
    }

    long least() {
      return coefficient * (coefficient > 0 ? low : high);
    }

    long most() {
      return coefficient * (coefficient > 0 ? high : low);
    }
  }

  SumSteps(Script script, Levels levels, SweepModel model) {
    this.script = script;
    this.levels = levels;
    root = model.assignments.root;
    terms = new TermSteps(script, levels, model);
  }

  /**
   * The magnitudes that a variable's coefficient meets. A sweep multiplies it by the base of the
   * word and by a bit, and in a shared word both can be far larger than any value.
   */
  static Domain reach(Store root, int variable) {
    return Domain.range(
        0, Math.abs(root.layout().base(variable)) + Bits.highest(root.word(variable)));
  }

  void add(SweepModel.Sum sum) {
    add(sum, List.of());
  }

  void add(SweepModel.Sum sum, List<Formulas.Part> parts) {
    List<Addend> addends = addends(sum, parts);
    long total = sum.totalOfBits(root.layout());
    int raise = sum.isCost() ? Script.COST_LIMIT : Script.ZERO;
    long least = addends.stream().mapToLong(Addend::least).sum();
    long most = addends.stream().mapToLong(Addend::most).sum();
    long leastLater = least;
    long mostLater = most;
    int before = Script.ZERO;
    for (int i = 0; i < addends.size(); i++) {
      Addend addend = addends.get(i);
      leastLater -= addend.least();
      mostLater -= addend.most();
      int after =
          script.after(addend.level, "add", List.of(before, addend.cell), addend.coefficient);
      boolean endsLevel = i + 1 == addends.size() || addends.get(i + 1).level > addend.level;
      if (addend.isBit() || endsLevel) {
        int cell = addend.isBit() ? before : after;
        if (sum.isCost() || most - mostLater + leastLater > total) {
          bound(addend, cell, 1, total - leastLater, raise);
        }
        if (sum.isEquation() && least - leastLater + mostLater < total) {
          bound(addend, cell, -1, mostLater - total, Script.ZERO);
        }
      }
      before = after;
    }
  }

  /** By level, and there the variable first. */
  private List<Addend> addends(SweepModel.Sum sum, List<Formulas.Part> parts) {
    List<Addend> addends = new ArrayList<>();
    sum.coefficients()
        .forEach(
            (variable, coefficient) ->
                addends.add(
                    new Addend(
                        levels.of(variable),
                        levels.bitOf(variable),
                        coefficient,
                        Bits.lowest(root.word(variable)),
                        Bits.highest(root.word(variable)))));
    for (Formulas.Part part : parts) {
      TermSteps.Value value = terms.of(part.term());
      addends.add(
          new Addend(value.level(), value.cell(), part.coefficient(), part.low(), part.high()));
    }
    addends.sort(Comparator.comparingInt(Addend::level));
    return addends;
  }

  /** {@code sign * sum <= limit + raise}, where a variable is not in the cell of the sum yet. */
  private void bound(Addend addend, int sum, int sign, long limit, int raise) {
    if (addend.isBit()) {
      String step = sign * addend.coefficient > 0 ? "keepLow" : "keepHigh";
      script.mask(
          addend.level, step, List.of(sum, raise), sign, Math.abs(addend.coefficient), limit);
    } else {
      script.mask(addend.level + 1, "staysWithin", List.of(sum, raise), sign, limit);
    }
  }
}
