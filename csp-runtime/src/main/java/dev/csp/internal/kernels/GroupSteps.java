package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.LinearSum;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;

/**
 * Lays out an alldiff along a sweep, for one window of 64 values. A cell has the values used so far
 * as bits, and masks each level that completes a member.
 */
final class GroupSteps {
  /** Stands for any value that is not in the window. */
  private static final int OUTSIDE = Long.SIZE;

  private final Levels levels;
  private final Assignments assignments;
  private final Store root;
  private final Script script;
  private final long lowest;

  /** The cells of the used values, and of the same in reverse. */
  private record Used(int forward, int reverse) {}

  /** The window starts at the value {@code lowest}. */
  GroupSteps(Levels levels, Assignments assignments, Script script, long lowest) {
    this.levels = levels;
    this.assignments = assignments;
    root = assignments.root;
    this.script = script;
    this.lowest = lowest;
  }

  /** Takes the members that can have a value in the window. */
  void add(List<Member> members) {
    long taken =
        members.stream()
            .filter(Member::isConstant)
            .mapToLong(member -> 1L << (member.low() - lowest))
            .sum();
    Used used = new Used(script.constant(taken), script.constant(Long.reverse(taken)));
    Map<Integer, List<Member>> byLevel =
        members.stream()
            .filter(member -> !member.isConstant())
            .collect(
                Collectors.groupingBy(
                    member -> levels.of(member.own()), TreeMap::new, Collectors.toList()));
    for (Map.Entry<Integer, List<Member>> entry : byLevel.entrySet()) {
      Used before = used;
      for (Member member : entry.getValue()) {
        used =
            member.isWithin(lowest)
                ? addInner(member, entry.getKey(), before, used)
                : addStraddling(member, entry.getKey(), before, used);
      }
    }
  }

  /** Takes the values used before the level and those used before the member, and adds its own. */
  private Used addInner(Member member, int level, Used before, Used used) {
    Value value =
        member.sum() == null
            ? tabulated(member, "memberValue", before)
            : linear(member, "avoidLinear", before);
    if (!value.isMasked || !used.equals(before)) {
      script.mask(level + 1, "isUnused", List.of(used.forward, value.cell));
    }
    return new Used(
        script.after(level, "with", List.of(used.forward, value.cell)),
        script.after(level, "withInReverse", List.of(used.reverse, value.cell)));
  }

  private Used addStraddling(Member member, int level, Used before, Used used) {
    Value value =
        member.sum() == null
            ? tabulated(member, "memberByte", before)
            : linear(member, "avoidInWindow", before);
    int bit = script.after(level, "bitInWindow", List.of(value.cell));
    if (!value.isMasked || !used.equals(before)) {
      script.mask(level + 1, "areDisjoint", List.of(used.forward, bit));
    }
    return new Used(
        script.after(level, "either", List.of(used.forward, bit)),
        script.after(level, "eitherInReverse", List.of(used.reverse, bit)));
  }

  /** The cell of a member's value, and whether masks keep it from all that earlier levels use. */
  private record Value(int cell, boolean isMasked) {}

  private Value linear(Member member, String avoidance, Used before) {
    LinearSum sum = Objects.requireNonNull(member.sum());
    int[] scope = member.scope();
    int own = member.own();
    long slope = scope.length == 1 ? 0 : sum.coefficientOf(scope[0]);
    long lead =
        sum.constant() + root.layout().base(own) + slope * root.layout().base(scope[0]) - lowest;
    script.mask(levels.of(own), avoidance, List.of(otherBit(scope), before.forward), slope, lead);
    return new Value(
        script.after(
            levels.of(own),
            "linearValue",
            List.of(levels.bitOf(own), otherBit(scope)),
            slope,
            lead),
        true);
  }

  private Value tabulated(Member member, String reading, Used before) {
    int[] scope = member.scope();
    int own = member.own();
    long others = scope.length == 1 ? 1 : root.word(scope[0]);
    long[] words = new long[Steps.MEMBER_WORDS * (Bits.highest(others) + 1)];
    int[][] values = new int[Bits.highest(others) + 1][Long.SIZE];
    assignments.forEachPossible(
        scope,
        LongUnaryOperator.identity(),
        () ->
            values[scope.length == 1 ? 0 : assignments.bits[scope[0]]][assignments.bits[own]] =
                placeOf(assignments.valueOf(member.term())));
    boolean falls = false;
    boolean isMasked = true;
    for (int other : Bits.members(others).toArray()) {
      long[] row =
          row(
              values[other],
              scope.length == 1 ? root.word(own) : assignments.wordAfter(scope[0], other, own));
      System.arraycopy(row, 0, words, Steps.MEMBER_WORDS * other, row.length);
      falls |= row[2] != 0;
      isMasked &= (row[0] | row[2]) == inside(values[other], row[4]);
    }
    int at = script.store(words);
    script.mask(levels.of(own), "avoidRising", List.of(otherBit(scope), before.forward), at);
    if (falls) {
      script.mask(levels.of(own), "avoidFalling", List.of(otherBit(scope), before.reverse), at);
    }
    return new Value(
        script.after(levels.of(own), reading, List.of(levels.bitOf(own), otherBit(scope)), at),
        isMasked);
  }

  private int placeOf(long value) {
    return (value - lowest) >>> 6 == 0 ? (int) (value - lowest) : OUTSIDE;
  }

  private static long inside(int[] values, long bits) {
    return Bits.filter(bits, bit -> values[bit] != OUTSIDE);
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
    long inside = inside(values, possible);
    if (inside != 0) {
      int rise = values[Bits.highest(inside)] - Bits.highest(inside);
      int fall = 63 - values[Bits.lowest(inside)] - Bits.lowest(inside);
      row[0] = Bits.filter(inside, bit -> values[bit] == bit + rise);
      row[1] = rise;
      row[2] = Bits.filter(inside & ~row[0], bit -> 63 - values[bit] == bit + fall);
      row[3] = fall;
    }
    row[4] = possible;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      row[Steps.SLOPE_WORDS + (bit >> 3)] |= (long) values[bit] << (bit << 3);
    }
    return row;
  }
}
