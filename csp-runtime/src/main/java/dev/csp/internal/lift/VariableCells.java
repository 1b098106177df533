package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.heap.ArrayObject;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Heap;
import dev.csp.internal.lift.heap.HeapObject;
import dev.csp.internal.lift.heap.Instance;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Options;
import dev.csp.internal.lift.term.Functions;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Sums;
import dev.csp.internal.lift.term.Value;
import dev.csp.internal.model.SharedLists;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts the variables of one field into the lifter's heap. */
final class VariableCells {
  /** Makes the content of a variable's cell, given what its number stands for. */
  interface Content {
    Value of(int variable, Function<Node, Value> meaning);
  }

  private final Machine machine;
  private final Binding binding;
  private final Content content;
  private final @Nullable Options options;
  private int next;

  VariableCells(Machine machine, Binding binding, Content content) {
    this.machine = machine;
    this.binding = binding;
    this.content = content;
    next = binding.first();
    List<@Nullable Object> objects = binding.options();
    options =
        objects == null
            ? null
            : machine.merging.options(objects.stream().<Value>map(Known::of).toList());
  }

  void set() {
    Heap heap = machine.heap;
    Class<?> type = binding.field().getType();
    int cell = Instance.cellOf(binding.field());
    heap.noteWritten(binding.field());
    SharedLists shared = binding.lists();
    List<Value> lists = shared == null ? null : listsOf(shared);
    for (int i = 0; i < binding.holders().size(); i++) {
      Object holder = binding.holders().get(i);
      HeapObject shadow = heap.shadow(holder);
      if (lists != null) {
        shadow.set(
            cell, binding.hasAllLists() ? window(lists, Node.of(lists.size())) : lists.get(i));
      } else if (type.isArray()) {
        setElements(requireNonNull(((Known) heap.read(binding.field(), holder)).object()));
      } else {
        shadow.set(cell, nextValue(type));
      }
    }
  }

  private void setElements(Object array) {
    Class<?> element = array.getClass().getComponentType();
    for (int i = 0; i < Array.getLength(array); i++) {
      if (element.isArray()) {
        setElements(Array.get(array, i));
      } else {
        machine.heap.shadow(array).set(ArrayObject.cellOf(i), nextValue(element));
      }
    }
  }

  private Value nextValue(Class<?> type) {
    return content.of(
        next++,
        number ->
            options != null
                ? Choice.of(number, options)
                : type == boolean.class ? machine.logic.truthOf(number) : number);
  }

  /**
   * A list ends at the number of places up to which there are no more separators than lists before
   * it.
   */
  private List<Value> listsOf(SharedLists shared) {
    Functions functions = machine.graph.functions;
    Sums sums = machine.graph.sums;
    Node[] row = new Node[shared.length()];
    Node[] separators = new Node[row.length];
    for (int place = 0; place < row.length; place++) {
      Node value = (Node) content.of(next++, number -> number);
      Node isSeparator = machine.logic.equal(value, Node.of(shared.separator()));
      separators[place] = place == 0 ? isSeparator : sums.plus(separators[place - 1], isSeparator);
      row[place] = functions.min(value, Node.of(shared.objectCount() - 1L));
    }
    List<Value> lists = new ArrayList<>();
    Node start = Node.of(0);
    for (int list = 0; list < shared.listCount(); list++) {
      boolean isLast = list == shared.listCount() - 1;
      Node end = Node.of(isLast ? row.length : 0);
      for (int place = 0; place < row.length && !isLast; place++) {
        end = sums.plus(end, machine.logic.less(separators[place], Node.of(list + 1L)));
      }
      List<Value> elements = new ArrayList<>();
      for (int index = 0; index < shared.objectCount(); index++) {
        Node place = functions.clamp(sums.plus(start, Node.of(index)), 0, row.length - 1L);
        Value object = machine.merging.select(place, row.length, at -> row[(int) at]);
        elements.add(Choice.of((Node) object, requireNonNull(options)));
      }
      lists.add(window(elements, functions.clamp(sums.minus(end, start), 0, elements.size())));
      start = sums.plus(end, Node.of(1));
    }
    return lists;
  }

  /** A list of the first few of some elements. */
  private Value window(List<Value> elements, Node size) {
    ArrayObject array = machine.heap.newArray(Object[].class, Node.of(elements.size()));
    for (int i = 0; i < elements.size(); i++) {
      array.set(ArrayObject.cellOf(i), elements.get(i));
    }
    Class<?> type = StandIns.named("Window");
    Instance list = machine.heap.newInstance(type, type);
    list.set(Instance.cellOf(Library.field(type, "whole")), array);
    list.set(Instance.cellOf(Library.field(type, "size")), size);
    return list;
  }
}
