package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays out the constraints on two or three variables along a sweep, as forward checking. The bits
 * that the levels so far leave a later variable are a field of a cell, and a node fails as soon as
 * a field is empty. One AND serves all fields of a cell.
 */
final class ForwardSteps {
  private final Levels levels;
  private final Assignments assignments;

  /** For each level, what earlier ones leave it, by {@link #key}. */
  private final List<Map<Integer, long[]>> masks = new ArrayList<>();

  /** For each alldiff, the variables that are members on their own. */
  private final List<BitSet> groups = new ArrayList<>();

  /** The place of a level's bits in a cell. */
  private record Field(int level, int shift, int width) {
    long bits() {
      return -1L >>> (Long.SIZE - width) << shift;
    }
  }

  ForwardSteps(Levels levels, SweepModel model) {
    this.levels = levels;
    assignments = model.assignments;
    for (int level = 0; level < levels.order.length; level++) {
      masks.add(new HashMap<>());
    }
    for (List<SweepModel.Operand> group : model.groups) {
      BitSet plain = new BitSet();
      for (SweepModel.Operand member : group) {
        if (member.term() instanceof Term.Variable variable) {
          plain.set(variable.index());
        }
      }
      groups.add(plain);
    }
  }

  /** An alldiff over the last two joins in, since that costs no step and empties fields sooner. */
  void add(SweepModel.Listed table) {
    int[] scope = levels.inOrder(table.scope());
    int last = scope.length - 1;
    int source = levels.of(scope[last - 1]);
    int other = levels.of(scope[0]);
    boolean differ = false;
    for (BitSet group : groups) {
      differ |= group.get(scope[last - 1]) && group.get(scope[last]);
    }
    Layout layout = assignments.root.layout();
    long lead = layout.base(scope[last - 1]) - layout.base(scope[last]);
    int stride = last == 1 ? 0 : width(source);
    long[] allowed = new long[stride * (width(other) - 1) + width(source)];
    for (int[] row : assignments.rows(table.term(), scope, true)) {
      boolean clashes = differ && row[last - 1] + lead == row[last];
      allowed[stride * row[0] + row[last - 1]] |= clashes ? 0 : 1L << row[last];
    }
    long[] earlier = masks.get(levels.of(scope[last])).put(key(source, other), allowed);
    for (int at = 0; earlier != null && at < allowed.length; at++) {
      allowed[at] &= earlier[at];
    }
  }

  /** The deepest levels have the most nodes, so they are packed first. */
  void addTo(Script script) {
    List<Field> fields = new ArrayList<>();
    int used = 0;
    for (int level = masks.size() - 1; level >= 0; level--) {
      if (!masks.get(level).isEmpty()) {
        if (used + width(level) > Long.SIZE) {
          addCell(script, fields);
          fields.clear();
          used = 0;
        }
        fields.add(new Field(level, used, width(level)));
        used += width(level);
      }
    }
    addCell(script, fields);
  }

  /** A field is cleared once its level is past, so that it tells no two frames apart. */
  private void addCell(Script script, List<Field> fields) {
    Map<Integer, long[]> tables = joined(fields);
    Cell cell = Cell.ALL;
    for (int level = 0; level < levels.order.length; level++) {
      long open = 0;
      long highs = 0;
      for (Field field : fields) {
        if (field.level == level) {
          script.mask(level, cell.shiftedDown(Cell.of(field.shift)));
        }
        open |= field.level > level ? field.bits() : 0;
        highs |= Long.highestOneBit(field.bits());
      }
      Cell narrowed = cell;
      for (int other = 0; other <= level; other++) {
        long[] table = tables.get(key(level, other));
        if (table != null) {
          Cell row = other == level ? Cell.ZERO : script.bit(other).times(width(level));
          narrowed = narrowed.and(script.lookUp(table, row.plus(script.bit(level))));
        }
      }
      if (!narrowed.equals(cell)) {
        cell = script.keep(level, narrowed);
        script.require(level, hasNoEmptyField(cell, open & ~highs, open & highs));
      }
    }
  }

  /** For each {@link #key}, one table with the masks of all fields. */
  private Map<Integer, long[]> joined(List<Field> fields) {
    Map<Integer, long[]> tables = new HashMap<>();
    for (Field field : fields) {
      for (Map.Entry<Integer, long[]> entry : masks.get(field.level).entrySet()) {
        long[] allowed = entry.getValue();
        long[] table = tables.get(entry.getKey());
        if (table == null) {
          table = new long[allowed.length];
          Arrays.fill(table, openAfter(fields, entry.getKey() / levels.order.length));
          tables.put(entry.getKey(), table);
        }
        for (int at = 0; at < table.length; at++) {
          table[at] &= allowed[at] << field.shift | ~field.bits();
        }
      }
    }
    return tables;
  }

  private long openAfter(List<Field> fields, int level) {
    long open = 0;
    for (Field field : fields) {
      open |=
          field.level > level ? assignments.root.word(levels.order[field.level]) << field.shift : 0;
    }
    return open;
  }

  /**
   * Takes the highest bit of each field, and the others. A sum carries into the highest if any
   * other is set.
   */
  private static Cell hasNoEmptyField(Cell cell, long lows, long highs) {
    return cell.and(lows).plus(lows).or(cell).not().and(highs).isNotZero().not();
  }

  /**
   * For the one or two levels whose bits give a mask: the later, and the earlier or the same again.
   */
  private int key(int source, int other) {
    return source * levels.order.length + other;
  }

  private int width(int level) {
    return Bits.highest(assignments.root.word(levels.order[level])) + 1;
  }
}
