package dev.csp.internal.kernels;

import dev.csp.internal.kernels.Routine.Call;
import dev.csp.internal.kernels.Routine.Constant;
import dev.csp.internal.kernels.Routine.Local;
import dev.csp.internal.kernels.Routine.Operand;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the {@link Routine} of a stage. Each turn of its loop takes one bit from the top frame of
 * a stack, runs the stage's steps, and pushes a frame on the next stack unless they leave no bit.
 * Nothing in a turn branches, so a failed node costs no wrong prediction.
 */
final class RoutineWriter {
  private static final Local FROM = new Local(Frames.FROM);
  private static final Local TO = new Local(Frames.TO);
  private static final Local DOMAIN = new Local(Frames.DOMAIN);
  private static final Local COST_LIMIT = new Local(Frames.COST_LIMIT);
  private static final Local NODES = new Local(Frames.NODES);
  private static final Local BITS = new Local(Frames.REGISTERS);
  private static final Local MASK = new Local(Frames.REGISTERS + 1);
  private static final Constant ZERO = new Constant(0);
  private static final Constant ONE = new Constant(1);

  /** A stack whose frames have these cells after their bits. */
  record Shelf(Frames.Stack stack, List<Integer> cells) {}

  private final Map<Integer, Operand> operands = new HashMap<>();
  private final List<Call> loop = new ArrayList<>();
  private int localCount = MASK.number() + 1;

  /** Starts a turn, which gives a cell the bit that it takes. */
  RoutineWriter(Map<Integer, Long> constants, Shelf source, int bitCell) {
    constants.forEach((cell, value) -> operands.put(cell, new Constant(value)));
    operands.put(Script.COST_LIMIT, COST_LIMIT);
    call(BITS, "read", FROM, ZERO);
    for (int i = 0; i < source.cells.size(); i++) {
      call(newLocal(source.cells.get(i)), "read", FROM, new Constant(i + 1L));
    }
    call(newLocal(bitCell), "lowest", BITS);
    call(FROM, "pop", FROM, BITS, new Constant(source.stack.width()));
    call(BITS, "same", DOMAIN);
  }

  void define(int cell, Script.Step step) {
    loop.add(new Call(newLocal(cell), step.name(), operandsOf(step)));
  }

  void mask(Script.Step step) {
    loop.add(new Call(MASK, step.name(), operandsOf(step)));
    call(BITS, "both", BITS, MASK);
  }

  /** Null if the stage is too large for one method. */
  @Nullable Routine finish(Frames.Stack source, Shelf target) {
    for (int i = 0; i < target.cells.size(); i++) {
      call(null, "write", TO, new Constant(i + 1L), operand(target.cells.get(i)));
    }
    call(TO, "push", TO, BITS, new Constant(target.stack.width()));
    call(NODES, "add", NODES, ONE, ONE);
    call(
        null,
        "canGoOn",
        FROM,
        TO,
        new Constant(source.floor()),
        new Constant(target.stack.ceiling()));
    List<Call> before =
        Stream.of(FROM, TO, DOMAIN, COST_LIMIT, NODES)
            .map(local -> new Call(local, "read", List.of(ZERO, new Constant(local.number()))))
            .toList();
    List<Call> after =
        Stream.of(FROM, TO, NODES)
            .map(
                local ->
                    new Call(null, "write", List.of(ZERO, new Constant(local.number()), local)))
            .toList();
    return (localCount <= Routine.MAX_LOCALS && loop.size() <= Routine.MAX_CALLS)
        ? new Routine(before, loop, after, localCount)
        : null;
  }

  private void call(@Nullable Local result, String name, Operand... arguments) {
    loop.add(new Call(result, name, List.of(arguments)));
  }

  private Local newLocal(int cell) {
    Local local = new Local(localCount++);
    operands.put(cell, local);
    return local;
  }

  private Operand operand(int cell) {
    return Objects.requireNonNull(operands.get(cell));
  }

  private List<Operand> operandsOf(Script.Step step) {
    return Stream.concat(
            step.cells().stream().map(this::operand), step.constants().stream().map(Constant::new))
        .toList();
  }
}
