package dev.csp.internal.lift.heap;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.term.Logic;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The writes to an array since the first at an unknown index, the latest on top. They stay a list
 * so that a read at an unknown index can compare indices pair by pair.
 */
final class Stores implements Value {
  static final Stores NONE = new Stores(null, Node.FALSE, Node.FALSE, Unset.VALUE, false);

  final @Nullable Stores earlier;
  final int count;
  final Node guard;
  final Node index;
  final Value value;

  /** Whether the value is added to the element, and does not replace it. */
  final boolean adds;

  /** For some known indices: the element under all stores, and the one that they leave. */
  final Map<Long, Value[]> results = new HashMap<>(0);

  Stores(@Nullable Stores earlier, Node guard, Node index, Value value, boolean adds) {
    this.earlier = earlier;
    this.guard = guard;
    this.index = index;
    this.value = value;
    this.adds = adds;
    count = earlier == null ? 0 : earlier.count + 1;
  }

  /** Its index as {@link Distinctness} takes it, once that was needed. */
  @Nullable Node key;

  Stores earlier() {
    return requireNonNull(earlier);
  }

  /** The stores that two lists share, and then the others of each under its condition. */
  static Stores merge(Logic logic, Node condition, Stores ifTrue, Stores ifFalse) {
    Stores first = ifTrue;
    Stores second = ifFalse;
    while (first != second) {
      if (first.count > second.count) {
        first = first.earlier();
      } else {
        second = second.earlier();
      }
    }
    Stores merged = ifTrue.since(first, first, condition, logic);
    return ifFalse.since(first, merged, logic.not(condition), logic);
  }

  private Stores since(Stores shared, Stores onto, Node condition, Logic logic) {
    Deque<Stores> own = new ArrayDeque<>();
    for (Stores store = this; store != shared; store = store.earlier()) {
      own.push(store);
    }
    Stores top = onto;
    for (Stores store : own) {
      top =
          new Stores(top, logic.and(condition, store.guard), store.index, store.value, store.adds);
    }
    return top;
  }
}
