package dev.csp.internal.kernels;

import dev.csp.internal.fd.state.Layout;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Sweep} while it is written: its steps and its constant data. A <em>cell</em> is a number
 * that gets its value once on the way down, so nothing is ever undone. Stage k takes a bit of level
 * k - 1, and masks level k.
 */
final class Script {
  /**
   * The first cells are 0, the highest cost allowed, the idle bit of stage 0, and the bit of each
   * level.
   */
  static final int ZERO = 0;

  static final int COST_LIMIT = 1;
  private static final int FIRST_BIT = 3;

  /** A call to one of the {@link Steps}. */
  record Step(String name, List<Integer> cells, List<Long> constants) {}

  /** For each stage, the cells that it defines, and its masks. */
  private final List<Map<Step, Integer>> definitions;

  private final List<List<Step>> masks;
  private final Map<Integer, Long> constants = new HashMap<>(Map.of(ZERO, 0L));
  private long[] data = new long[Long.SIZE];
  private int dataLength;
  private int cellCount;

  Script(int levels) {
    definitions =
        Stream.<Map<Step, Integer>>generate(LinkedHashMap::new).limit(levels + 1L).toList();
    masks = Stream.<List<Step>>generate(ArrayList::new).limit(levels + 1L).toList();
    cellCount = bitOf(levels);
  }

  static int bitOf(int level) {
    return FIRST_BIT + level;
  }

  int constant(long value) {
    constants.put(cellCount, value);
    return cellCount++;
  }

  /** Returns where the words start. */
  int store(long[] words) {
    if (dataLength + words.length > data.length) {
      data = Arrays.copyOf(data, 2 * (dataLength + words.length));
    }
    System.arraycopy(words, 0, data, dataLength, words.length);
    dataLength += words.length;
    return dataLength - words.length;
  }

  /** Returns the cell that a step gives once a level has its bit. */
  int after(int level, String step, List<Integer> cells, long... arguments) {
    return definitions
        .get(level + 1)
        .computeIfAbsent(step(step, cells, arguments), absent -> cellCount++);
  }

  /** The level after the last has one bit, which stands for the solution. */
  void mask(int level, String step, List<Integer> cells, long... arguments) {
    masks.get(level).add(step(step, cells, arguments));
  }

  /** Null if a stage is too large to compile. */
  @Nullable Sweep finish(int[] variables, Layout layout) {
    List<RoutineWriter.Shelf> shelves = shelves();
    List<Routine> routines = new ArrayList<>();
    for (int stage = 0; stage < masks.size(); stage++) {
      RoutineWriter writer = new RoutineWriter(constants, shelves.get(stage), bitOf(stage - 1));
      definitions.get(stage).forEach((step, cell) -> writer.define(cell, step));
      masks.get(stage).forEach(writer::mask);
      Routine routine = writer.finish(shelves.get(stage).stack(), shelves.get(stage + 1));
      if (routine == null) {
        return null;
      }
      routines.add(routine);
    }
    Stages stages = StageCompiler.compile(routines);
    return stages == null
        ? null
        : new Sweep(
            variables,
            layout,
            stages,
            Arrays.copyOf(data, dataLength),
            shelves.stream().map(RoutineWriter.Shelf::stack).toArray(Frames.Stack[]::new),
            routines.stream().mapToInt(routine -> routine.loop().size()).toArray(),
            masks.get(variables.length).isEmpty() ? variables.length - 1 : variables.length);
  }

  /**
   * For each stage and one more, the cells that it must be handed. It drops the steps whose cells
   * nothing reads.
   */
  private List<RoutineWriter.Shelf> shelves() {
    Deque<List<Integer>> handed = new ArrayDeque<>(List.of(List.of()));
    BitSet live = new BitSet();
    for (int stage = masks.size() - 1; stage >= 0; stage--) {
      masks.get(stage).forEach(step -> step.cells.forEach(live::set));
      Map<Step, Integer> defined = definitions.get(stage);
      List<Step> steps = new ArrayList<>(defined.keySet());
      Collections.reverse(steps);
      for (Step step : steps) {
        if (live.get(defined.getOrDefault(step, ZERO))) {
          step.cells.forEach(live::set);
        } else {
          defined.remove(step);
        }
      }
      defined.values().forEach(live::clear);
      constants.keySet().forEach(live::clear);
      live.clear(COST_LIMIT);
      live.clear(bitOf(stage - 1));
      handed.addFirst(live.stream().boxed().toList());
    }
    List<RoutineWriter.Shelf> shelves = new ArrayList<>();
    int floor = Frames.REGISTERS;
    for (List<Integer> cells : handed) {
      Frames.Stack stack = new Frames.Stack(floor, 1 + cells.size());
      shelves.add(new RoutineWriter.Shelf(stack, cells));
      floor = stack.ceiling();
    }
    return shelves;
  }

  private static Step step(String name, List<Integer> cells, long[] arguments) {
    return new Step(name, cells, LongStream.of(arguments).boxed().toList());
  }
}
