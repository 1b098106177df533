package dev.csp.internal.kernels;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Bits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Lays out an alldiff along a sweep, for one window of 64 values. A cell has the values used so far
 * as bits, and masks each level that completes a member.
 */
final class GroupSteps {
  private final Levels levels;
  private final Script script;
  private final long lowest;

  /** A set of values, and the same in reverse. */
  private record Values(Cell forward, Cell reverse) {}

  /** The values that the levels before the one in hand use. */
  private Values before = new Values(Cell.ZERO, Cell.ZERO);

  /** Whether masks keep the member in hand from all of those. */
  private boolean isMasked;

  /** The window starts at the value {@code lowest}. */
  GroupSteps(Levels levels, Script script, long lowest) {
    this.levels = levels;
    this.script = script;
    this.lowest = lowest;
  }

  void add(List<Member> members) {
    SortedMap<Integer, List<Member>> byLevel = new TreeMap<>();
    long taken = 0;
    for (Member member : members) {
      if (member.isConstant()) {
        taken |= bitOf(member.low);
      } else if (member.meets(lowest)) {
        byLevel.computeIfAbsent(levels.of(member.own()), level -> new ArrayList<>()).add(member);
      }
    }
    before = new Values(Cell.of(taken), Cell.of(Long.reverse(taken)));
    for (Map.Entry<Integer, List<Member>> entry : byLevel.entrySet()) {
      addLevel(entry.getKey(), entry.getValue());
    }
  }

  private void addLevel(int level, List<Member> members) {
    Cell added = Cell.ZERO;
    Cell reverse = before.reverse;
    Cell clashes = Cell.ZERO;
    for (Member member : members) {
      Values value = valueOf(member, level);
      clashes = clashes.or(value.forward.and(isMasked ? added : added.or(before.forward)));
      added = added.or(value.forward);
      reverse = reverse.or(value.reverse);
    }
    script.require(level, clashes.isNotZero().not());
    before = new Values(script.keep(level, before.forward.or(added)), script.keep(level, reverse));
  }

  /** Masks the member's level as far as it can, and returns its value. */
  private Values valueOf(Member member, int level) {
    if (member.lead == null && member.values != null) {
      return tabulated(member, member.values, level);
    }
    boolean isWithin = member.isWithin(lowest);
    isMasked = member.lead != null;
    if (member.lead != null) {
      // Within one window, two values that are 64 apart never both occur.
      Cell lead = member.lead.plus(-lowest);
      Cell used = before.forward;
      Cell taken =
          isWithin
              ? used.rotatedDown(lead)
              : used.shiftedDown(lead)
                  .and(isInWindow(lead))
                  .or(used.shiftedUp(lead.negated()).and(isInWindow(lead.negated())));
      script.mask(level, taken.not());
    }
    Cell value =
        member.lead == null ? requireNonNull(member.computed) : member.lead.plus(script.bit(level));
    Cell place = value.plus(-lowest);
    Cell counts = isWithin ? Cell.ALL : isInWindow(place);
    return new Values(
        Cell.ONE.shiftedUp(place).and(counts),
        Cell.of(Long.MIN_VALUE).shiftedDown(place).and(counts));
  }

  /**
   * Where a member's value rises step by step with the bit, the bits to drop are the used values,
   * turned by a lead. Where it falls, they are the same in reverse. So {@code abs(x - y)} is masked
   * whole.
   */
  private Values tabulated(Member member, long[] values, int level) {
    int others = member.possible.length;
    int width = (int) script.bit(level).high + 1;
    long[] forward = new long[others * width];
    long[] reverse = new long[forward.length];
    Slopes rising = new Slopes(others);
    Slopes falling = new Slopes(others);
    isMasked = true;
    for (int other = 0; other < others; other++) {
      long inside = 0;
      for (long rest = member.possible[other]; rest != 0; rest = Bits.withoutLowest(rest)) {
        int bit = Bits.lowest(rest);
        long value = values[Long.SIZE * other + bit];
        if (bitOf(value) != 0) {
          forward[other * width + bit] = bitOf(value);
          reverse[other * width + bit] = Long.MIN_VALUE >>> (value - lowest);
          inside |= 1L << bit;
        }
      }
      inside = rising.take(other, inside, Long.highestOneBit(inside), forward, width);
      isMasked &= falling.take(other, inside, Long.lowestOneBit(inside), reverse, width) == 0;
    }
    Cell other = member.scope.length == 1 ? Cell.ZERO : script.bitOf(member.scope[0]);
    script.mask(
        level,
        rising.bitsOf(before.forward, other).or(falling.bitsOf(before.reverse, other)).not());
    Cell index = other.times(width).plus(script.bit(level));
    return new Values(script.lookUp(forward, index), script.lookUp(reverse, index));
  }

  /**
   * For each bit of a member's other variable: own bits whose values are those bits, turned by a
   * lead.
   */
  private final class Slopes {
    final long[] bits;
    final long[] leads;

    Slopes(int others) {
      bits = new long[others];
      leads = new long[others];
    }

    /** Takes those of some bits that have the lead of an anchor, and returns the others. */
    long take(int other, long candidates, long anchor, long[] values, int width) {
      if (candidates != 0) {
        int lead = Bits.lowest(values[other * width + Bits.lowest(anchor)]) - Bits.lowest(anchor);
        leads[other] = lead;
        for (long rest = candidates; rest != 0; rest = Bits.withoutLowest(rest)) {
          long bit = Long.lowestOneBit(rest);
          bits[other] |=
              values[other * width + Bits.lowest(rest)] == Long.rotateLeft(bit, lead) ? bit : 0;
        }
      }
      return candidates & ~bits[other];
    }

    Cell bitsOf(Cell used, Cell other) {
      return used.rotatedDown(script.lookUp(leads, other)).and(script.lookUp(bits, other));
    }
  }

  /** No bit for a value outside the window. */
  private long bitOf(long value) {
    return (value - lowest) >>> 6 == 0 ? 1L << (value - lowest) : 0;
  }

  private static Cell isInWindow(Cell place) {
    return place.or(Cell.of(Long.SIZE - 1).minus(place)).isNegative().not();
  }
}
