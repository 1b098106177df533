package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lays out the constraints on two variables along a sweep, as forward checking: the bits that the
 * levels so far leave a later variable are a field of a cell, and a node fails as soon as a field
 * is empty. One AND serves all fields of a cell.
 */
final class PairSteps {
  private final Levels levels;
  private final SweepModel model;

  /** For each later level and each earlier one, the mask that each bit of the earlier leaves. */
  private final Map<Integer, SortedMap<Integer, long[]>> masks =
      new TreeMap<>(Comparator.reverseOrder());

  /** For each alldiff, its members. */
  private final List<Set<Term>> groups;

  /** The place of a level's bits in a cell, and its masks by earlier level. */
  private record Field(int level, int shift, int width, Map<Integer, long[]> masks) {
    long bits() {
      return -1L >>> (Long.SIZE - width) << shift;
    }
  }

  PairSteps(Levels levels, SweepModel model) {
    this.levels = levels;
    this.model = model;
    groups =
        model.groups.stream()
            .map(group -> group.stream().map(SweepModel.Listed::term).collect(Collectors.toSet()))
            .toList();
  }

  /** An alldiff over the same two joins in, since that costs no step and empties cells sooner. */
  void add(SweepModel.Listed table) {
    int[] scope = levels.inOrder(table.scope());
    List<Term> pair = List.of(new Term.Variable(scope[0]), new Term.Variable(scope[1]));
    boolean differ = groups.stream().anyMatch(group -> group.containsAll(pair));
    Layout layout = model.assignments.root.layout();
    long[] allowed = new long[Bits.highest(model.assignments.root.word(scope[0])) + 1];
    int[] bits = model.assignments.bits;
    model.assignments.forEachRow(
        table.term(),
        scope,
        true,
        () -> {
          int first = bits[scope[0]];
          int second = bits[scope[1]];
          boolean areEqual = layout.base(scope[0]) + first == layout.base(scope[1]) + second;
          allowed[first] |= (differ && areEqual) ? 0 : 1L << second;
        });
    masks
        .computeIfAbsent(levels.of(scope[1]), level -> new TreeMap<>())
        .merge(levels.of(scope[0]), allowed, PairSteps::intersection);
  }

  /** The deepest levels have the most nodes, so they are packed first. */
  void addTo(Script script) {
    List<Field> fields = new ArrayList<>();
    int used = 0;
    for (int level : masks.keySet()) {
      if (used + width(level) > Long.SIZE) {
        addCell(script, fields);
        fields.clear();
        used = 0;
      }
      fields.add(new Field(level, used, width(level), Objects.requireNonNull(masks.get(level))));
      used += width(level);
    }
    addCell(script, fields);
  }

  private void addCell(Script script, List<Field> fields) {
    int cell = Script.ZERO;
    for (int level = 0; level < levels.order.length; level++) {
      long[] table = new long[width(level)];
      Arrays.fill(table, -1);
      long tested = 0;
      long highs = 0;
      boolean narrows = false;
      for (Field field : fields) {
        long[] allowed = field.masks.get(level);
        if (field.level == level) {
          script.mask(level, "shifted", List.of(cell), field.shift);
        } else if (allowed != null) {
          narrows = true;
          Arrays.setAll(table, bit -> table[bit] & (allowed[bit] << field.shift | ~field.bits()));
          tested |= field.level > level + 1 ? field.bits() : 0;
          highs |= Long.highestOneBit(field.bits());
        }
      }
      if (narrows) {
        int mask = script.after(level, "lookUp", List.of(Script.bitOf(level)), script.store(table));
        cell = cell == Script.ZERO ? mask : script.after(level, "both", List.of(cell, mask));
      }
      if (tested != 0) {
        script.mask(level + 1, "hasNoEmptyField", List.of(cell), tested & ~highs, tested & highs);
      }
    }
  }

  private int width(int level) {
    return Bits.highest(model.assignments.root.word(levels.order[level])) + 1;
  }

  private static long[] intersection(long[] first, long[] second) {
    return IntStream.range(0, first.length).mapToLong(bit -> first[bit] & second[bit]).toArray();
  }
}
