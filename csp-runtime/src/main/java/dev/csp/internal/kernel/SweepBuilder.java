package dev.csp.internal.kernel;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.network.Term;
import dev.csp.internal.plan.Comparison;
import dev.csp.internal.plan.LinearSum;
import dev.csp.internal.state.Bits;
import dev.csp.internal.state.Store;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Lays out the pieces of a network along an order of its variables. */
final class SweepBuilder {
  private final Pieces pieces;
  private final Assignments assignments;
  private final Store root;
  private final int[] order;
  private final int[] levels;
  private final Script script;

  SweepBuilder(Pieces pieces, List<Integer> variables) {
    this.pieces = pieces;
    assignments = pieces.assignments;
    root = assignments.root;
    order = variables.stream().mapToInt(Integer::intValue).toArray();
    levels = new int[assignments.bits.length];
    IntStream.range(0, order.length).forEach(level -> levels[order[level]] = level);
    script = new Script(order.length);
  }

  /** Null if the values of an alldiff do not fit a word, or a stage is too long. */
  @Nullable Sweep build() {
    pieces.tables.forEach(this::addTable);
    pieces.sums.forEach(this::addSum);
    Elimination.implied(pieces.sums, order).forEach(this::addSum);
    new Tails(order, root, pieces.sums).addTo(script);
    return pieces.groups.stream().allMatch(this::addGroup)
        ? script.finish(order, root.layout())
        : null;
  }

  /**
   * The rows form a trie. Its first level needs no step down, since the bit can stand for the node.
   */
  private void addTable(Pieces.Listed table) {
    int[] scope = inOrder(table.scope());
    List<int[]> rows = assignments.rows(table.term(), scope, true);
    rows.sort(Arrays::compare);
    int[] nodes = new int[rows.size()];
    int from = Script.ZERO;
    for (int place = 0; place < scope.length; place++) {
      long[] masks =
          new long[place == 1 ? Long.SIZE : rows.isEmpty() ? 1 : nodes[nodes.length - 1] + 1];
      long[] firstChildren = new long[masks.length];
      for (int row = 0, children = 0; row < nodes.length; row++) {
        int node = nodes[row];
        int bit = rows.get(row)[place];
        firstChildren[node] = masks[node] == 0 ? children : firstChildren[node];
        children += (masks[node] >>> bit & 1) == 0 ? 1 : 0;
        masks[node] |= 1L << bit;
        nodes[row] = place == 0 ? bit : children - 1;
      }
      from = addColumn(scope, place, from, masks, firstChildren);
    }
  }

  /** Returns the cell of the next node. */
  private int addColumn(int[] scope, int place, int from, long[] masks, long[] firstChildren) {
    int level = levels[scope[place]];
    int masksAt = script.store(masks);
    if (place > 0 || (root.word(scope[0]) & ~masks[0]) != 0) {
      script.onMasking(level, "mask", from, masksAt);
    }
    if (place == 0 || place == scope.length - 1) {
      return bitOf(scope[place]);
    }
    int to = script.newCell(0);
    script.onTaking(
        level, "descend", bitOf(scope[place]), from, to, masksAt, script.store(firstChildren));
    return to;
  }

  /** Each term must leave room for the least and the most that the later ones can add. */
  private void addSum(Pieces.Sum sum) {
    int[] scope = inOrder(sum.coefficients().keySet());
    long[] coefficients =
        IntStream.of(scope)
            .mapToLong(variable -> sum.coefficients().getOrDefault(variable, 0L))
            .toArray();
    long total =
        sum.total()
            - IntStream.range(0, scope.length)
                .mapToLong(i -> coefficients[i] * root.layout().base(scope[i]))
                .sum();
    long[] least = new long[scope.length + 1];
    long[] most = new long[scope.length + 1];
    for (int i = scope.length - 1; i >= 0; i--) {
      long atLowest = coefficients[i] * Bits.lowest(root.word(scope[i]));
      long atHighest = coefficients[i] * Bits.highest(root.word(scope[i]));
      least[i] = least[i + 1] + Math.min(atLowest, atHighest);
      most[i] = most[i + 1] + Math.max(atLowest, atHighest);
    }
    int from = Script.ZERO;
    for (int i = 0; i < scope.length; i++) {
      int level = levels[scope[i]];
      if (sum.isCost() || most[0] - most[i + 1] + least[i + 1] > total) {
        bound(
            level,
            from,
            1,
            coefficients[i],
            total - least[i + 1],
            sum.isCost() ? Script.COST_LIMIT : Script.ZERO);
      }
      if (sum.isEquation() && least[0] - least[i + 1] + most[i + 1] < total) {
        bound(level, from, -1, coefficients[i], most[i + 1] - total, Script.ZERO);
      }
      if (i < scope.length - 1) {
        int to = script.newCell(0);
        script.onTaking(level, "add", bitOf(scope[i]), from, to, coefficients[i]);
        from = to;
      }
    }
  }

  /** {@code sign * (sum + coefficient * bit) <= limit + raise}. */
  private void bound(int level, int sum, int sign, long coefficient, long limit, int raise) {
    script.onMasking(
        level,
        sign * coefficient > 0 ? "keepLow" : "keepHigh",
        sum,
        sign,
        Math.abs(coefficient),
        limit,
        raise);
  }

  private boolean addGroup(List<Pieces.Listed> members) {
    LongSummaryStatistics range = new LongSummaryStatistics();
    members.forEach(
        member ->
            assignments.forEachPossible(
                inOrder(member.scope()), () -> range.accept(assignments.valueOf(member.term()))));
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
    int used =
        script.newCell(LongStream.of(constants).map(value -> 1L << (value - range.getMin())).sum());
    for (int variable : order) {
      int before = used;
      for (Pieces.Listed member : members) {
        if (member.scope().contains(variable)
            && member.scope().stream().allMatch(other -> levels[other] <= levels[variable])) {
          used =
              risesStepwise(member, variable)
                  ? addLinearMember(member, range.getMin(), before, used)
                  : addMember(member, range.getMin(), before, used);
        }
      }
    }
    return true;
  }

  private static boolean risesStepwise(Pieces.Listed member, int own) {
    Comparison linear = Comparison.ofVariables(member.term().atMost(Term.constant(0)));
    return linear != null && linear.sum().coefficientOf(own) == 1;
  }

  private int addLinearMember(Pieces.Listed member, long lowest, int before, int from) {
    int[] scope = inOrder(member.scope());
    int own = scope[scope.length - 1];
    LinearSum sum =
        requireNonNull(Comparison.ofVariables(member.term().atMost(Term.constant(0)))).sum();
    long slope = scope.length == 1 ? 0 : sum.coefficientOf(scope[0]);
    int other = scope.length == 1 ? Script.ZERO : bitOf(scope[0]);
    long lead =
        sum.constant() + root.layout().base(own) + slope * root.layout().base(scope[0]) - lowest;
    int to = script.newCell(0);
    script.onMasking(levels[own], "avoidLinear", other, before, slope, lead);
    script.onTaking(
        levels[own], "useLinear", bitOf(own), other, from, to, slope, lead, before == from ? 0 : 1);
    script.endsExactly &= before == from || levels[own] < order.length - 1;
    return to;
  }

  /**
   * Takes the cells of the values used before its level and before itself, and returns the next.
   */
  private int addMember(Pieces.Listed member, long lowest, int before, int from) {
    int[] scope = inOrder(member.scope());
    int own = scope[scope.length - 1];
    long others = scope.length == 1 ? 1 : root.word(scope[0]);
    long[] words = new long[Steps.MEMBER_WORDS * (Bits.highest(others) + 1)];
    int[][] values = new int[Bits.highest(others) + 1][Long.SIZE];
    assignments.forEachPossible(
        scope,
        () ->
            values[scope.length == 1 ? 0 : assignments.bits[scope[0]]][assignments.bits[own]] =
                (int) (assignments.valueOf(member.term()) - lowest));
    boolean falls = false;
    boolean isMasked = before == from;
    for (int other : Bits.members(others).toArray()) {
      long[] row =
          memberRow(
              values[other],
              scope.length == 1 ? root.word(own) : assignments.wordAfter(scope[0], other, own));
      System.arraycopy(row, 0, words, Steps.MEMBER_WORDS * other, row.length);
      falls |= row[2] != 0;
      isMasked &= (row[0] | row[2]) == row[4];
    }
    int at = script.store(words);
    int other = scope.length == 1 ? Script.ZERO : bitOf(scope[0]);
    int to = script.newCell(0);
    script.onMasking(levels[own], "avoidRising", other, before, at);
    if (falls) {
      script.onMasking(levels[own], "avoidFalling", other, before, at);
    }
    script.onTaking(levels[own], "use", bitOf(own), other, from, to, at);
    script.endsExactly &= isMasked || levels[own] < order.length - 1;
    return to;
  }

  /**
   * The bits that rise towards the highest and their lead, the same for those that fall from the
   * lowest, all bits, and the values.
   */
  private static long[] memberRow(int[] values, long possible) {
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

  private int bitOf(int variable) {
    return Script.FIRST_BIT + levels[variable];
  }

  private int[] inOrder(Collection<Integer> variables) {
    return variables.stream()
        .mapToInt(variable -> levels[variable])
        .sorted()
        .map(level -> order[level])
        .toArray();
  }
}
