package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.code.Code;
import dev.csp.internal.lift.heap.Join;
import dev.csp.internal.lift.heap.Path;
import dev.csp.internal.lift.heap.Unset;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One activation of a method: the path that runs in it, and those that wait. */
final class Frame {
  final Code code;
  final @Nullable Frame caller;
  final int depth;

  /** The locals, and then the stack. As in the JVM, a long or a double takes two slots. */
  final @Nullable Value[] slots;

  int top;
  int at;

  /** Whether data have decided a branch, which suggests that a recursion is getting somewhere. */
  boolean hasKnownBranch;

  /** How many activations of the same method below it had no such branch. */
  int blindRecursions;

  @Nullable List<Join.State> returned;
  @Nullable Map<Integer, Rounds> loops;

  /** That of the loop which it has last been at the head of. */
  Batching.@Nullable Tally tally;

  /** Null unless it is a copy that runs one round of a loop. */
  final @Nullable Round round;

  /** The waiting paths, the highest rank first. */
  private @Nullable List<Waiting> waiting;

  /** The paths that wait to go on at an instruction. */
  record Waiting(int rank, int target, boolean isBackEdge, List<Join.State> states) {}

  Frame(Code code, @Nullable Frame caller, Value[] arguments) {
    this.code = code;
    this.caller = caller;
    depth = caller == null ? 0 : caller.depth + 1;
    slots = new Value[code.slotCount];
    for (int i = 0; i < arguments.length; i++) {
      push(arguments[i], code.argumentTypes[i]);
    }
    top = code.localCount;
    round = null;
  }

  Frame(Frame original, Round round) {
    this.round = round;
    code = original.code;
    caller = original.caller;
    depth = original.depth;
    slots = original.slots.clone();
    top = original.top;
    at = original.at;
  }

  void noteReturn(Path path, Value result) {
    returned = returned == null ? new ArrayList<>() : returned;
    returned.add(new Join.State(path, new Value[] {result}));
  }

  static boolean isWide(Class<?> type) {
    return type == long.class || type == double.class;
  }

  void push(Value value) {
    slots[top++] = value;
  }

  void push(Value value, boolean isWide) {
    push(value);
    if (isWide) {
      push(Unset.VALUE);
    }
  }

  void push(Value value, Class<?> type) {
    if (type != void.class) {
      push(value, isWide(type));
    }
  }

  Value pop() {
    return requireNonNull(slots[--top]);
  }

  Value pop(boolean isWide) {
    top -= isWide ? 1 : 0;
    return pop();
  }

  Value[] pop(Class<?>[] types) {
    Value[] values = new Value[types.length];
    for (int i = types.length - 1; i >= 0; i--) {
      values[i] = pop(isWide(types[i]));
    }
    return values;
  }

  /** Copies the top slots to below some others, as the dup instructions do. */
  void duplicate(int count, int skipped) {
    int from = top - count - skipped;
    System.arraycopy(slots, from, slots, from + count, count + skipped);
    System.arraycopy(slots, top, slots, from, skipped == 0 ? 0 : count);
    top += count;
  }

  /** Whether no waiting path comes before a rank or has it. */
  boolean isNext(int rank) {
    return waiting == null || waiting.isEmpty() || rank < waiting.get(waiting.size() - 1).rank;
  }

  /** Has a path with the present slots wait for its turn at an instruction. */
  void park(Path path, int target) {
    park(new Join.State(path, Arrays.copyOf(slots, top)), target);
  }

  void park(Join.State state, int target) {
    waiting = waiting == null ? new ArrayList<>() : waiting;
    boolean isDeadEnd = code.flow.isDeadEnd(target);
    int rank = isDeadEnd ? -1 : code.flow.rank(at, target);
    int place = waiting.size();
    while (place > 0 && waiting.get(place - 1).rank < rank) {
      place--;
    }
    if (place == 0 || waiting.get(place - 1).rank != rank || isDeadEnd) {
      waiting.add(
          place++, new Waiting(rank, target, code.flow.isBackEdge(at, target), new ArrayList<>(2)));
    }
    waiting.get(place - 1).states.add(state);
  }

  /** Null if none wait. */
  @Nullable Waiting takeNext() {
    return waiting == null || waiting.isEmpty() ? null : waiting.remove(waiting.size() - 1);
  }

  void restore(@Nullable Value[] saved) {
    System.arraycopy(saved, 0, slots, 0, saved.length);
    top = saved.length;
  }
}
