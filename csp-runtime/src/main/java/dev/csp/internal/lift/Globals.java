package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.constraints.circuit.Circuit;
import dev.csp.internal.constraints.count.Count;
import dev.csp.internal.constraints.cumulative.Cumulative;
import dev.csp.internal.constraints.lex.LexLess;
import dev.csp.internal.lift.heap.ArrayObject;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.term.Functions;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the methods of {@code Constraints} their global constraints. */
final class Globals {
  private final Machine machine;

  /** The one enum whose constants the arguments have, since ordinals of two would be confused. */
  private @Nullable Class<?> enumeration;

  Globals(Machine machine) {
    this.machine = machine;
  }

  /** Null where the method's own code is to be followed, as for arguments that do not fit. */
  @Nullable Value call(String name, Value[] arguments) {
    List<List<Node>> lists = new ArrayList<>();
    for (int i = 0; i < arguments.length - (name.equals("table") ? 1 : 0); i++) {
      List<Node> list = numbersIn(arguments[i]);
      if (list == null) {
        return null;
      }
      lists.add(list);
    }
    Node[] all = lists.stream().flatMap(List::stream).toArray(Node[]::new);
    int length = lists.get(0).size();
    boolean areAlike = lists.stream().limit(3).allMatch(list -> list.size() == length);
    Functions functions = machine.graph.functions;
    Global global =
        switch (length == 0 ? "" : name) {
          case "count" -> new Count(length);
          case "lexLess" -> new LexLess(length, lists.get(1).size());
          case "circuit" -> new Circuit(length, 0);
          case "noOverlap", "cumulative" ->
              areAlike ? new Cumulative(length, lists.size() == 2) : null;
          case "table" -> tableOf(arguments[1], length);
          default -> null;
        };
    return name.equals("allDifferent")
        ? functions.allDifferent(all)
        : global == null ? null : functions.apply(global, all);
  }

  /** A row of another length matches nothing. */
  private @Nullable Global tableOf(Value rows, int arity) {
    if (!(rows instanceof Known known)
        || !(known.object() instanceof int[][] table)
        || !machine.heap.isPlain(table)
        || Arrays.asList(table).contains(null)) {
      return null;
    }
    return machine.lifter.tuples.computeIfAbsent(
        List.of(known, arity),
        key -> {
          int[] cells =
              Stream.of(table)
                  .filter(row -> row.length == arity)
                  .flatMapToInt(IntStream::of)
                  .toArray();
          return new Table(arity, cells.length / arity, cells, 0);
        });
  }

  /** The elements of an array of known length, or a single value, with ordinals for enums. */
  private @Nullable List<Node> numbersIn(Value value) {
    Object real = value instanceof Known known ? known.object() : null;
    boolean isArray = value instanceof ArrayObject || (real != null && real.getClass().isArray());
    Node length = isArray ? machine.arrays.length(value) : Node.TRUE;
    List<Node> numbers = new ArrayList<>();
    for (int i = 0; length.isConstant() && i < length.value(); i++) {
      Node number = numberOf(isArray ? machine.arrays.load(value, Node.of(i)) : value);
      if (number == null) {
        return null;
      }
      numbers.add(number);
    }
    return length.isConstant() ? numbers : null;
  }

  @SuppressWarnings("EnumOrdinal") // Any numbering would do, and a variable's values have this one.
  private @Nullable Node numberOf(Value value) {
    if (value instanceof Choice choice) {
      boolean areOfOneEnum =
          choice.options().values().stream().allMatch(option -> numberOf(option) != null);
      return areOfOneEnum
          ? Machine.node(machine.merging.map(choice, option -> requireNonNull(numberOf(option))))
          : null;
    }
    if (value instanceof Known known && known.object() instanceof Enum<?> constant) {
      enumeration = enumeration == null ? constant.getDeclaringClass() : enumeration;
      return enumeration == constant.getDeclaringClass() ? Node.of(constant.ordinal()) : null;
    }
    return value instanceof Node number ? number : null;
  }
}
