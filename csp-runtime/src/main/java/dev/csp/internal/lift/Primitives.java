package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.HeapObject;
import dev.csp.internal.lift.heap.KeyIndex;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Scaled;
import dev.csp.internal.lift.heap.Sharing;
import dev.csp.internal.lift.heap.SlotList;
import dev.csp.internal.lift.heap.Unset;
import dev.csp.internal.lift.standin.Keys;
import dev.csp.internal.lift.standin.Slots;
import dev.csp.internal.lift.term.LongOperator;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The native methods of the stand-ins: what they cannot say in plain Java. */
final class Primitives {
  /** The length of an array that grows as it is written. */
  private static final Node UNBOUNDED = Node.of(Integer.MAX_VALUE - 1);

  /** What these do holds on every path, and so would outlast a trial. */
  private static final Set<String> LASTING =
      Set.of("append", "prepend", "numberOf", "share", "unshare", "onEveryPath");

  private final Machine machine;
  private @Nullable Sharing sharing;

  Primitives(Machine machine) {
    this.machine = machine;
  }

  /** Null unless the class has only native methods. */
  @Nullable Value allocate(Class<?> type) {
    if (type == Slots.class) {
      return machine.heap.newSlotList(type);
    }
    return type == Keys.class ? machine.heap.newKeyIndex(type) : null;
  }

  Value call(Callee callee, Value[] arguments) {
    if (machine.trial != null
        && LASTING.contains(callee.name)
        && (callee.isStatic || machine.trial.isOlder((HeapObject) arguments[0]))) {
      throw new Unliftable("a round changes a collection");
    }
    if (callee.isStatic) {
      return ofUnknowns(callee.name, arguments);
    }
    return arguments[0] instanceof SlotList slots
        ? ofSlots(callee.name, slots, arguments)
        : ofKeys(callee.name, (KeyIndex) arguments[0], arguments);
  }

  private Value ofUnknowns(String name, Value[] arguments) {
    return switch (name) {
      case "apply" -> machine.lambdas.applyBoxed(arguments);
      case "test" -> machine.calls.unbox(machine.lambdas.applyBoxed(arguments), boolean.class);
      case "isKnown" -> Node.of(arguments[0] instanceof Node number && number.isConstant());
      case "isExact" -> Node.of(Scaled.of(arguments[0], machine.graph) != null);
      case "lowest" -> Node.of(Machine.node(arguments[0]).low());
      case "highest" -> Node.of(Machine.node(arguments[0]).high());
      case "elementsOf" ->
          machine.containers.elementsOf(requireNonNull(((Known) arguments[0]).object()));
      case "unset", "unsetInt" -> Unset.VALUE;
      case "growing" ->
          machine.heap.newArray(
              (Class<?>) requireNonNull(((Known) arguments[0]).object()), UNBOUNDED);
      case "onEveryPath" -> machine.paths.onEveryPath(() -> machine.lambdas.applyBoxed(arguments));
      case "share" ->
          sharing()
              .share(
                  (HeapObject) arguments[0],
                  () -> machine.lambdas.applyBoxed(Arrays.copyOfRange(arguments, 1, 3)));
      case "unshare" -> {
        sharing().forget(arguments[0]);
        yield Unset.VALUE;
      }
      default -> throw new Unliftable(String.valueOf(((Known) arguments[0]).object()));
    };
  }

  private Sharing sharing() {

    sharing = sharing == null ? new Sharing(machine.paths) : sharing;
    return sharing;
  }

  private Value ofSlots(String name, SlotList slots, Value[] arguments) {
    return switch (name) {
      case "first" -> Node.of(slots.first());
      case "end" -> Node.of(slots.end());
      case "append" -> fill(slots, slots.append(), arguments[1]);
      case "prepend" -> fill(slots, slots.prepend(), arguments[1]);
      case "has" -> pick(slots, arguments[1], slots::has);
      case "get" -> pick(slots, arguments[1], slot -> slots.get(SlotList.elementCell(slot)));
      case "set" -> write(slots, Machine.node(arguments[1]), SlotList::elementCell, arguments[2]);
      case "drop" -> write(slots, Machine.node(arguments[1]), SlotList::guardCell, Node.FALSE);
      case "certainCount" ->
          Node.of(
              IntStream.range(slots.first(), slots.end())
                  .filter(slot -> slots.has(slot) == Node.TRUE)
                  .count());
      default -> slotOf(slots, Machine.node(arguments[1]));
    };
  }

  private Value fill(SlotList slots, int slot, Value element) {
    machine.paths.write(slots, SlotList.guardCell(slot), Node.TRUE);
    machine.paths.write(slots, SlotList.elementCell(slot), element);
    return Unset.VALUE;
  }

  private Value pick(SlotList slots, Value position, LongFunction<Value> content) {
    Node slot = Machine.node(position);
    if (slot.isConstant()) {
      return content.apply(slot.value());
    }
    Node index = machine.graph.sums.minus(slot, Node.of(slots.first()));
    return machine.merging.select(
        index, (long) slots.end() - slots.first(), place -> content.apply(place + slots.first()));
  }

  private Value write(SlotList slots, Node position, IntUnaryOperator cells, Value value) {
    for (int slot = (int) Math.max(slots.first(), position.low());
        slot < slots.end() && slot <= position.high();
        slot++) {
      Node hits = machine.logic.equal(position, Node.of(slot));
      int cell = cells.applyAsInt(slot);
      machine.paths.write(
          slots,
          cell,
          machine.merging.conditional(
              hits, machine.merging.given(position, slot, value), slots.get(cell)));
    }
    return Unset.VALUE;
  }

  /** The slot of the element that has so many before it. */
  private Node slotOf(SlotList slots, Node rank) {
    Deque<Node[]> candidates = new ArrayDeque<>();
    Node before = Node.FALSE;
    machine.graph.spend((slots.end() - slots.first()) / 256);
    for (int slot = slots.first(); slot < slots.end() && before.low() <= rank.high(); slot++) {
      Node has = slots.has(slot);
      if (has != Node.FALSE) {
        Node isIt =
            before.high() < rank.low()
                ? Node.FALSE
                : machine.logic.and(has, machine.logic.equal(before, rank));
        if (isIt != Node.FALSE) {
          candidates.push(new Node[] {isIt, Node.of(slot)});
        }
        before = machine.graph.functions.of(LongOperator.ADD, before, has);
      }
    }
    Value found = Unset.VALUE;
    for (Node[] candidate : candidates) {
      found = machine.merging.conditional(candidate[0], candidate[1], found);
    }
    return found instanceof Node slot
        ? machine.graph.functions.clamp(slot, slots.first(), slots.end() - 1L)
        : Node.of(slots.first());
  }

  private Value ofKeys(String name, KeyIndex index, Value[] arguments) {
    return switch (name) {
      case "count" -> Node.of(index.keys().size());
      case "key" -> index.keys().get(Machine.known(arguments[1]));
      case "inHashOrder" -> new Known(index.hashOrder());
      default -> numberOf(index, arguments[1], Machine.known(arguments[2]));
    };
  }

  private Node numberOf(KeyIndex index, Value key, int maxValues) {
    Value listed = key;
    if (!machine.equality.isHashable(key)) {
      Snapshot snapshot = new Snapshot(machine);
      snapshot.copiesObjects = true;
      snapshot.sharesResults = true;
      snapshot.maxRows = maxValues;
      listed =
          machine.tabulation.of(
              List.of(Keys.class, maxValues),
              new Class<?>[] {Object.class},
              Object.class,
              new Value[] {key},
              snapshot,
              real -> real[0]);
    }
    if (listed == null || !machine.equality.isHashable(listed)) {
      return Node.of(-1);
    }
    if (!(listed instanceof Choice choice)) {
      return Node.of(index.numberOf(listed));
    }
    Node number = machine.tabulation.numbered(choice, index.numbersOf(choice.options()));
    return machine.graph.functions.clamp(number, 0, index.keys().size() - 1L);
  }
}
