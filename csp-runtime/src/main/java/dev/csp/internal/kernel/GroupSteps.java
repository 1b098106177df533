package dev.csp.internal.kernel;

import dev.csp.internal.network.Term;
import dev.csp.internal.plan.Comparison;
import dev.csp.internal.plan.LinearSum;
import dev.csp.internal.state.Bits;
import dev.csp.internal.state.Store;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Lays out an alldiff along a sweep. A cell has the values used so far as bits, and masks each
 * level that completes a member.
 */
final class GroupSteps {
  private final Levels levels;
  private final Assignments assignments;
  private final Store root;
  private final Script script;
  private final long lowest;

  /** The cells of the used values, and of the same in reverse. */
  private record Used(int forward, int reverse) {}

  private GroupSteps(Levels levels, Assignments assignments, Script script, long lowest) {
    this.levels = levels;
    this.assignments = assignments;
    root = assignments.root;
    this.script = script;
    this.lowest = lowest;
  }

  /** False if the values do not fit a word. */
  static boolean addTo(
      Script script, List<Pieces.Listed> members, Levels levels, Assignments assignments) {
    LongSummaryStatistics range = new LongSummaryStatistics();
    members.forEach(
        member ->
            assignments.forEachPossible(
                levels.inOrder(member.scope()),
                () -> range.accept(assignments.valueOf(member.term()))));
    long[] constants =
        members.stream()
            .filter(member -> member.scope().isEmpty())
            .mapToLong(member -> assignments.valueOf(member.term()))
            .toArray();
    if (range.getCount() == 0
        || range.getMax() - range.getMin() >= Long.SIZE
        || LongStream.of(constants).distinct().count() < constants.length) {
      return false;
    }
    long taken = LongStream.of(constants).map(value -> 1L << (value - range.getMin())).sum();
    new GroupSteps(levels, assignments, script, range.getMin()).add(members, taken);
    return true;
  }

  private void add(List<Pieces.Listed> members, long taken) {
    Used used = new Used(script.constant(taken), script.constant(Long.reverse(taken)));
    Map<Integer, List<Pieces.Listed>> byLevel =
        members.stream()
            .filter(member -> !member.scope().isEmpty())
            .collect(
                Collectors.groupingBy(
                    member -> member.scope().stream().mapToInt(levels::of).max().orElseThrow(),
                    TreeMap::new,
                    Collectors.toList()));
    for (Map.Entry<Integer, List<Pieces.Listed>> entry : byLevel.entrySet()) {
      int level = entry.getKey();
      Used before = used;
      for (Pieces.Listed member : entry.getValue()) {
        int[] scope = levels.inOrder(member.scope());
        Comparison linear = Comparison.ofVariables(member.term().atMost(Term.constant(0)));
        boolean isLinear =
            linear != null && linear.sum().coefficientOf(scope[scope.length - 1]) == 1;
        Value value =
            isLinear
                ? linear(Objects.requireNonNull(linear).sum(), scope, before)
                : tabulated(member.term(), scope, before);
        if (!value.isMasked || !used.equals(before)) {
          script.mask(level + 1, "isUnused", List.of(used.forward, value.cell));
        }
        used =
            new Used(
                script.after(level, "with", List.of(used.forward, value.cell)),
                script.after(level, "withInReverse", List.of(used.reverse, value.cell)));
      }
    }
  }

  /** The cell of a member's value, and whether masks keep it from all that earlier levels use. */
  private record Value(int cell, boolean isMasked) {}

  private Value linear(LinearSum sum, int[] scope, Used before) {
    int own = scope[scope.length - 1];
    long slope = scope.length == 1 ? 0 : sum.coefficientOf(scope[0]);
    long lead =
        sum.constant() + root.layout().base(own) + slope * root.layout().base(scope[0]) - lowest;
    script.mask(
        levels.of(own), "avoidLinear", List.of(otherBit(scope), before.forward), slope, lead);
    return new Value(
        script.after(
            levels.of(own),
            "linearValue",
            List.of(levels.bitOf(own), otherBit(scope)),
            slope,
            lead),
        true);
  }

  private Value tabulated(Term member, int[] scope, Used before) {
    int own = scope[scope.length - 1];
    long others = scope.length == 1 ? 1 : root.word(scope[0]);
    long[] words = new long[Steps.MEMBER_WORDS * (Bits.highest(others) + 1)];
    int[][] values = new int[Bits.highest(others) + 1][Long.SIZE];
    assignments.forEachPossible(
        scope,
        () ->
            values[scope.length == 1 ? 0 : assignments.bits[scope[0]]][assignments.bits[own]] =
                (int) (assignments.valueOf(member) - lowest));
    boolean falls = false;
    boolean isMasked = true;
    for (int other : Bits.members(others).toArray()) {
      long[] row =
          row(
              values[other],
              scope.length == 1 ? root.word(own) : assignments.wordAfter(scope[0], other, own));
      System.arraycopy(row, 0, words, Steps.MEMBER_WORDS * other, row.length);
      falls |= row[2] != 0;
      isMasked &= (row[0] | row[2]) == row[4];
    }
    int at = script.store(words);
    script.mask(levels.of(own), "avoidRising", List.of(otherBit(scope), before.forward), at);
    if (falls) {
      script.mask(levels.of(own), "avoidFalling", List.of(otherBit(scope), before.reverse), at);
    }
    return new Value(
        script.after(
            levels.of(own), "memberValue", List.of(levels.bitOf(own), otherBit(scope)), at),
        isMasked);
  }

  private int otherBit(int[] scope) {
    return scope.length == 1 ? Script.ZERO : levels.bitOf(scope[0]);
  }

  /**
   * The bits that rise towards the highest and their lead, the same for those that fall from the
   * lowest, all bits, and the values.
   */
  private static long[] row(int[] values, long possible) {
    long[] row = new long[Steps.MEMBER_WORDS];
    if (possible == 0) {
      return row;
    }
    int rise = values[Bits.highest(possible)] - Bits.highest(possible);
    int fall = 63 - values[Bits.lowest(possible)] - Bits.lowest(possible);
    row[0] = Bits.filter(possible, bit -> values[bit] == bit + rise);
    row[1] = rise;
    row[2] = Bits.filter(possible & ~row[0], bit -> 63 - values[bit] == bit + fall);
    row[3] = fall;
    row[4] = possible;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      row[Steps.SLOPE_WORDS + (bit >> 3)] |= (long) values[bit] << (bit << 3);
    }
    return row;
  }
}
