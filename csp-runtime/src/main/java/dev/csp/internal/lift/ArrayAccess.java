package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.SALOAD;

import dev.csp.internal.lift.heap.ArrayObject;
import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Opaque;
import dev.csp.internal.lift.heap.Unset;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Makes arrays, and reads and writes their elements at known or unknown indices. */
final class ArrayAccess {
  /** An array of unknown length gets a cell for each place that it might have. */
  private static final int MAX_UNKNOWN_LENGTH = 1 << 16;

  private final Machine machine;

  ArrayAccess(Machine machine) {
    this.machine = machine;
  }

  /** Runs an instruction that loads or stores an element. */
  void element(Frame frame, int opcode) {
    if (opcode <= SALOAD) {
      Node index = Machine.node(frame.pop());
      frame.push(load(frame.pop(), index), opcode == LALOAD || opcode == DALOAD);
    } else {
      Value value = frame.pop(opcode == LASTORE || opcode == DASTORE);
      Node index = Machine.node(frame.pop());
      store(frame.pop(), index, value);
    }
  }

  ArrayObject newArray(Class<?> type, Value size) {
    Node length = machine.graph.conditionals.onThisPath(Machine.node(size));
    if (length.low() < 0) {
      machine.control.raiseIf(
          machine.logic.less(length, Node.FALSE),
          NegativeArraySizeException.class,
          () -> "an array's size is negative");
    }
    if (!length.isConstant() && length.high() > MAX_UNKNOWN_LENGTH) {
      throw new Unliftable("it makes an array whose length may be very large");
    }
    return machine.heap.newArray(type, length);
  }

  Value newArrays(Class<?> type, Value[] lengths, int dimension) {
    ArrayObject array = newArray(type, lengths[dimension]);
    for (int i = 0; dimension + 1 < lengths.length && i < array.length.high(); i++) {
      machine.graph.spend(i % 16 == 0 ? 1 : 0);
      array.set(ArrayObject.cellOf(i), newArrays(type.getComponentType(), lengths, dimension + 1));
    }
    return array;
  }

  Node length(Value array) {
    machine.control.requireObject(array);
    return lengthOf(array);
  }

  private Node lengthOf(Value array) {
    if (array instanceof Choice choice) {
      Value table =
          machine.heap.arePlain(choice.options())
              ? machine.tabulation.of(
                  "length",
                  new Class<?>[] {Object.class},
                  int.class,
                  new Value[] {array},
                  each ->
                      each[0] != null && each[0].getClass().isArray()
                          ? Array.getLength(each[0])
                          : 0)
              : null;
      return Machine.node(table != null ? table : machine.merging.map(choice, this::lengthOf));
    }
    if (array instanceof Known known) {
      return Node.of(
          known.object() != null && known.object().getClass().isArray()
              ? Array.getLength(known.object())
              : 0);
    }
    return array instanceof ArrayObject own
        ? own.length
        : Machine.node(array == Unset.VALUE || array instanceof Opaque ? array : Node.FALSE);
  }

  private void requireInside(Value array, Node index) {
    Node length = length(array);
    if (index.low() < 0 || index.high() >= length.low()) {
      Node isOutside =
          machine.logic.or(
              machine.logic.less(index, Node.FALSE),
              machine.logic.not(machine.logic.less(index, length)));
      machine.control.raiseIf(
          isOutside,
          ArrayIndexOutOfBoundsException.class,
          () ->
              "%s is outside %s[0..%s]"
                  .formatted(
                      index.isConstant()
                          ? "index " + index.value()
                          : "an index in " + index.low() + ".." + index.high(),
                      machine.lifter.nameOf(array),
                      length.high() - 1));
    }
  }

  Value load(Value array, Node index) {
    requireInside(array, index);
    if (array instanceof Choice choice) {
      Class<?> type =
          choice.options().classes().size() == 1
              ? choice.options().classes().iterator().next()
              : Object.class;
      Value table =
          type.isArray() && machine.heap.arePlain(choice.options())
              ? tabulatedElement(array, index, type)
              : null;
      return table != null
          ? table
          : machine.merging.select(
              choice.selector(),
              choice.options().values().size(),
              place ->
                  elementOf(
                      choice.options().get((int) place),
                      Machine.node(machine.merging.given(choice.selector(), place, index))));
    }
    return machine.access.onThisPath(elementOf(array, index));
  }

  private Value elementOf(Value array, Node index) {
    Object real = array instanceof Known known ? known.object() : null;
    Value own = real == null ? array : machine.heap.shadowOf(real);
    if (own != null) {
      boolean isInside =
          own instanceof ArrayObject object
              && index.high() >= 0
              && index.low() < object.length.high();
      return isInside ? machine.elements.read((ArrayObject) own, index) : Unset.VALUE;
    }
    Class<?> type = requireNonNull(real).getClass();
    if (!type.isArray()) {
      return Unset.VALUE;
    }
    Value table = index.isConstant() ? null : tabulatedElement(array, index, type);
    return table != null
        ? table
        : machine.merging.select(
            index,
            Array.getLength(real),
            place -> Boxed.valueOf(Array.get(real, (int) place), type.getComponentType()));
  }

  /** An index outside its array has thrown already, and takes the nearest element. */
  private @Nullable Value tabulatedElement(Value array, Node index, Class<?> type) {
    Class<?> element = type.getComponentType();
    machine.merging.noteIndex(Math.min(index.size(), lengthOf(array).high()));
    return machine.tabulation.of(
        type,
        new Class<?>[] {type, int.class},
        element,
        new Value[] {array, index},
        each -> {
          Object row =
              each[0] == null || Array.getLength(each[0]) == 0
                  ? Array.newInstance(element, 1)
                  : each[0];
          return Array.get(row, Math.max(0, Math.min((Integer) each[1], Array.getLength(row) - 1)));
        });
  }

  void store(Value array, Node index, Value value) {
    requireInside(array, index);
    if (array instanceof Choice choice) {
      machine.access.forEachOption(
          choice,
          (option, guard, place) -> {
            Node within = Machine.node(machine.merging.given(choice.selector(), place, index));
            if (option instanceof ArrayObject own
                && within.high() >= 0
                && within.low() < own.length.high()) {
              machine.elements.write(
                  own, guard, within, machine.merging.given(choice.selector(), place, value));
            }
          });
    } else if (machine.access.writable(array) instanceof ArrayObject own) {
      machine.elements.write(own, Node.TRUE, index, value);
    }
  }
}
