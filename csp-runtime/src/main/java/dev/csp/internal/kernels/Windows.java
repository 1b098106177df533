package dev.csp.internal.kernels;

import dev.csp.internal.base.Interval;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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
  private final SweepModel model;
  private final FormulaSteps formulas;
  private final List<Member> members = new ArrayList<>();
  private long low;
  private long high;

  Windows(Script script, Levels levels, SweepModel model, FormulaSteps formulas) {
    this.script = script;
    this.levels = levels;
    this.model = model;
    this.formulas = formulas;
  }

  /** False if a sweep cannot take the group. */
  boolean add(List<SweepModel.Operand> group) {
    read(group, false);
    if (high - low >= Long.SIZE) {
      read(group, true);
      members.forEach(this::confine);
    }
    Set<Long> constants = new HashSet<>();
    for (Member member : members) {
      if (member.low > member.high || (member.isConstant() && !constants.add(member.low))) {
        return false;
      }
    }
    if (high - low >= MAX_WINDOWS * Long.SIZE) {
      return false;
    }
    for (long start = low; start <= high; start += Long.SIZE) {
      new GroupSteps(levels, script, start).add(members);
    }
    return true;
  }

  private void read(List<SweepModel.Operand> group, boolean narrows) {
    members.clear();
    low = Interval.INFINITY;
    high = -Interval.INFINITY;
    for (SweepModel.Operand operand : group) {
      Member member = new Member(operand, levels, script, model, formulas, narrows);
      members.add(member);
      low = Math.min(low, member.low);
      high = Math.max(high, member.high);
    }
  }

  /** Keeps a member to its range, since outside it no window would see a clash. */
  private void confine(Member member) {
    if (member.scope.length == 2) {
      script.mask(
          levels.of(member.own()), script.lookUp(member.possible, script.bitOf(member.scope[0])));
    }
  }
}
