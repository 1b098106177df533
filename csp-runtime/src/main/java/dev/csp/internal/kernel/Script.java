package dev.csp.internal.kernel;

import dev.csp.internal.state.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Sweep} while it is written: its steps, its cells and its constant data. */
final class Script {
  /** The first cells are 0, the highest cost allowed, and the bit of each level. */
  static final int ZERO = 0;

  static final int COST_LIMIT = 1;
  static final int FIRST_BIT = 2;
  static final long NO_COST_LIMIT = 1L << 60;

  /** The steps that take more than one unit of work. */
  private static final Map<String, Integer> COSTS =
      Map.of(
          "use", 3, "avoidRising", 3, "avoidFalling", 5, "descend", 2, "keepLow", 2, "keepHigh", 2);

  /** A call to one of the {@link Steps}. */
  record Call(String name, List<Long> arguments) {}

  /** For each level, the steps that follow its choice, and those that mask its values. */
  private final List<List<Call>> takes;

  private final List<List<Call>> masks;
  private final LongStream.Builder cells = LongStream.builder();
  private final LongStream.Builder data = LongStream.builder();
  private int cellCount;
  private int dataLength;

  /** Whether each value that the masks leave the last variable is a solution. */
  boolean endsExactly = true;

  Script(int levels) {
    takes = Stream.<List<Call>>generate(ArrayList::new).limit(levels).toList();
    masks = Stream.<List<Call>>generate(ArrayList::new).limit(levels).toList();
    IntStream.range(0, FIRST_BIT + levels)
        .forEach(cell -> newCell(cell == COST_LIMIT ? NO_COST_LIMIT : 0));
  }

  int newCell(long value) {
    cells.add(value);
    return cellCount++;
  }

  /** Returns where the words start. */
  int store(long[] words) {
    LongStream.of(words).forEach(data);
    dataLength += words.length;
    return dataLength - words.length;
  }

  void onTaking(int level, String step, long... arguments) {
    takes.get(level).add(new Call(step, LongStream.of(arguments).boxed().toList()));
  }

  void onMasking(int level, String step, long... arguments) {
    masks.get(level).add(new Call(step, LongStream.of(arguments).boxed().toList()));
  }

  /**
   * Null if a stage is too long to compile. Stage k takes the value of level k - 1, and masks level
   * k.
   */
  @Nullable Sweep finish(int[] variables, Layout layout) {
    List<List<Call>> stages =
        IntStream.rangeClosed(0, variables.length)
            .mapToObj(
                k ->
                    Stream.concat(
                            k > 0 ? takes.get(k - 1).stream() : Stream.empty(),
                            k < variables.length ? masks.get(k).stream() : Stream.empty())
                        .toList())
            .toList();
    if (stages.stream().anyMatch(calls -> calls.size() > Stages.MAX_CALLS)) {
      return null;
    }
    int[] costs =
        stages.stream()
            .mapToInt(
                calls ->
                    8 + calls.stream().mapToInt(call -> COSTS.getOrDefault(call.name, 1)).sum())
            .toArray();
    return new Sweep(
        variables,
        layout,
        StageCompiler.compile(stages),
        costs,
        cells.build().toArray(),
        data.build().toArray(),
        endsExactly);
  }
}
