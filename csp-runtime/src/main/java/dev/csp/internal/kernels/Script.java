package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Sweep} while it is written: its cells, its masks and its constant data. A cell gets its
 * value once on the way down, so nothing is ever undone. Stage k takes a bit of level k - 1, and
 * masks level k.
 */
final class Script {
  /** The highest cost allowed. */
  static final Cell COST_LIMIT = Frames.register(Frames.COST_LIMIT);

  /** The highest six bits of this, shifted up by each distance, differ (de Bruijn, 1946). */
  private static final long DE_BRUIJN = 0x03F79D71B4CB0A89L;

  private static final int DE_BRUIJN_SHIFT = Long.SIZE - 6;

  private final Levels levels;
  private final Layout layout;
  private final Cell[] bits;

  /** For each stage: the names that it gives to cells, in their order, and its mask. */
  private final List<Map<Cell, Cell>> names = new ArrayList<>();

  private final Cell[] masks;
  private final Map<LongBuffer, Integer> tables = new HashMap<>();
  private long[] data = new long[Long.SIZE];
  private int dataLength;
  private int nameCount;

  Script(Levels levels, Store root) {
    this.levels = levels;
    layout = root.layout();
    bits = new Cell[levels.order.length];
    for (int level = 0; level < bits.length; level++) {
      long word = root.word(levels.order[level]);
      bits[level] = newName().within(Bits.lowest(word), Bits.highest(word));
    }
    masks = new Cell[bits.length + 1];
    for (int stage = 0; stage < masks.length; stage++) {
      names.add(new LinkedHashMap<>());
      masks[stage] = Cell.ALL;
    }
  }

  /** The bit that a level has taken. */
  Cell bit(int level) {
    return bits[level];
  }

  Cell bitOf(int variable) {
    return bits[levels.of(variable)];
  }

  /**
   * Has a cell computed once a level has its bit, and handed down from there. Any other cell is
   * computed by each stage that uses it.
   */
  Cell keep(int level, Cell cell) {
    Cell core = cell.core();
    if (core.operandCount() == 0) {
      return cell;
    }
    Cell name = names.get(level + 1).get(core);
    if (name == null) {
      name = newName().within(core.low, core.high);
      names.get(level + 1).put(core, name);
    }
    return name.plus(cell.offset());
  }

  /** The entry of a table. Nobody changes the table afterwards. */
  Cell lookUp(long[] table, Cell index) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (long at = Math.max(0, index.low); at <= Math.min(table.length - 1, index.high); at++) {
      least = Math.min(least, table[(int) at]);
      most = Math.max(most, table[(int) at]);
    }
    return least >= most
        ? Cell.of(least)
        : index.plus(store(table)).read(Cell.Kind.DATA_WORD).within(least, most);
  }

  /** The same for a table that is too long to look through, and may hold anything. */
  Cell lookUpUnseen(long[] table, Cell index) {
    return index.plus(append(table)).read(Cell.Kind.DATA_WORD);
  }

  /**
   * Leaves a level only some bits. The one after the last has a bit that stands for the solution.
   */
  void mask(int level, Cell allowed) {
    masks[level] = masks[level].and(allowed);
  }

  /** Fails the nodes of a level at which a test does. */
  void require(int level, Cell test) {
    mask(level + 1, test);
  }

  /** Null if it cannot be compiled. */
  @Nullable Sweep finish() {
    List<Set<Cell>> reads = new ArrayList<>();
    FrameLayout frame = new FrameLayout(lastReads(reads));
    Cell lowestBit = lowestBitOf(Frames.register(Frames.FROM).read(Cell.Kind.FRAME_WORD));
    Frames.Stack[] stacks = new Frames.Stack[masks.length + 1];
    stacks[0] = Frames.Stack.of(Frames.REGISTERS, 1, stacks.length);
    List<Stage> stages = new ArrayList<>();
    for (int stage = 0; stage < masks.length; stage++) {
      Map<Cell, Cell> meanings = new HashMap<>();
      frame.unpack(reads.get(stage), meanings);
      List<Cell> defined = new ArrayList<>();
      if (stage > 0) {
        meanings.put(bits[stage - 1], lowestBit);
        defined.add(bits[stage - 1]);
      }
      for (Map.Entry<Cell, Cell> named : names.get(stage).entrySet()) {
        meanings.put(named.getValue(), named.getKey());
        defined.add(named.getValue());
      }
      List<Cell> words = frame.pack(stage, defined);
      words.add(0, masks[stage].and(Frames.register(Frames.DOMAIN)));
      stacks[stage + 1] = Frames.Stack.of(stacks[stage].ceiling(), words.size(), stacks.length);
      stages.add(new Stage(stacks[stage], stacks[stage + 1], meanings, words));
    }
    int[] operations = new int[stages.size()];
    Stages compiled = StageCompiler.compile(stages, operations);
    int lastLevel = masks[bits.length].is(-1) ? bits.length - 1 : bits.length;
    return compiled == null
        ? null
        : new Sweep(
            levels.order,
            layout,
            compiled,
            Arrays.copyOf(data, dataLength),
            stacks,
            operations,
            lastLevel);
  }

  /** The quick compiler has no instruction for this, and the JDK's code for it branches. */
  private Cell lowestBitOf(Cell word) {
    long[] places = new long[Long.SIZE];
    for (int bit = 0; bit < Long.SIZE; bit++) {
      places[(int) (DE_BRUIJN << bit >>> DE_BRUIJN_SHIFT)] = bit;
    }
    return lookUp(
        places, word.and(word.negated()).times(DE_BRUIJN).shiftedDown(Cell.of(DE_BRUIJN_SHIFT)));
  }

  /**
   * For each named cell that some mask depends on, the last stage that reads it.
   *
   * @param reads gets all cells that each stage reads
   */
  private Map<Cell, Integer> lastReads(List<Set<Cell>> reads) {
    Map<Cell, Integer> lastReads = new HashMap<>();
    for (int stage = masks.length - 1; stage >= 0; stage--) {
      Set<Cell> seen = new HashSet<>();
      reads.add(0, seen);
      noteReads(masks[stage], stage, seen, lastReads);
      List<Map.Entry<Cell, Cell>> named = new ArrayList<>(names.get(stage).entrySet());
      for (int i = named.size() - 1; i >= 0; i--) {
        if (lastReads.containsKey(named.get(i).getValue())) {
          noteReads(named.get(i).getKey(), stage, seen, lastReads);
        }
      }
    }
    return lastReads;
  }

  private static void noteReads(
      Cell cell, int stage, Set<Cell> seen, Map<Cell, Integer> lastReads) {
    if (cell.isConstant() || !seen.add(cell)) {
      return;
    }
    if (cell.kind == Cell.Kind.NAMED) {
      lastReads.putIfAbsent(cell, stage);
    } else if (cell.operandCount() > 0) {
      noteReads(cell.left(), stage, seen, lastReads);
      if (cell.operandCount() == 2) {
        noteReads(cell.right(), stage, seen, lastReads);
      }
    }
  }

  private Cell newName() {
    return Cell.leaf(Cell.Kind.NAMED, nameCount++);
  }

  /** Equal tables are stored once, which keeps the data in the processor's cache. */
  private int store(long[] table) {
    LongBuffer content = LongBuffer.wrap(table);
    Integer at = tables.get(content);
    if (at == null) {
      at = append(table);
      tables.put(content, at);
    }
    return at;
  }

  private int append(long[] table) {
    if (dataLength + table.length > data.length) {
      data = Arrays.copyOf(data, 2 * (dataLength + table.length));
    }
    System.arraycopy(table, 0, data, dataLength, table.length);
    dataLength += table.length;
    return dataLength - table.length;
  }
}
