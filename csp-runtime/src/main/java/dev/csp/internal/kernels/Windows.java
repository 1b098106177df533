package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Cuts the values of an alldiff into windows of 64, each of which {@link GroupSteps} keeps in a
 * cell.
 */
final class Windows {
  /**
   * Each word of values adds steps to every member, so a wider alldiff is left to the general
   * engine.
   */
  private static final int MAX_WINDOWS = 4;

  private final Script script;
  private final Levels levels;
  private final Assignments assignments;

  Windows(Script script, Levels levels, Assignments assignments) {
    this.script = script;
    this.levels = levels;
    this.assignments = assignments;
  }

  /** False if a sweep cannot take the group. */
  boolean add(List<SweepModel.Listed> group) {
    List<Member> members =
        group.stream()
            .map(listed -> Member.of(listed.term(), levels.inOrder(listed.scope()), assignments))
            .toList();
    List<Long> constants = members.stream().filter(Member::isConstant).map(Member::low).toList();
    long low = members.stream().mapToLong(Member::low).min().orElse(0);
    long high = members.stream().mapToLong(Member::high).max().orElse(0);
    if (members.stream().anyMatch(member -> member.low() > member.high())
        || high - low >= MAX_WINDOWS * Long.SIZE
        || constants.stream().distinct().count() < constants.size()) {
      return false;
    }
    for (long start : LongStream.iterate(low, at -> at <= high, at -> at + Long.SIZE).toArray()) {

      new GroupSteps(levels, assignments, script, start)
          .add(members.stream().filter(member -> member.meets(start)).toList());
    }
    if (high - low >= Long.SIZE) {
      members.stream()
          .filter(member -> member.scope().length == 2 && member.sum() != null)
          .forEach(this::confine);
    }
    return true;
  }

  /** Keeps a member to its range, since outside it no window would see a clash. */
  private void confine(Member member) {
    int other = member.scope()[0];
    long word = assignments.root.word(other);
    long[] possible = new long[Bits.highest(word) + 1];
    Arrays.setAll(
        possible,
        bit -> (word >>> bit & 1) == 0 ? 0 : assignments.wordAfter(other, bit, member.own()));
    script.mask(
        levels.of(member.own()), "lookUp", List.of(levels.bitOf(other)), script.store(possible));
  }
}
