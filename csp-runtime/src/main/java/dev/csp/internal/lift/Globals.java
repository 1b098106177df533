package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.lift.heap.ArrayObject;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.GlobalFactory;
import dev.csp.internal.model.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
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
    if (name.equals("allDifferent")) {
      List<Node> members = numbersIn(arguments[0]);
      return members == null
          ? null
          : machine.graph.functions.allDifferent(members.toArray(Node[]::new));
    }
    GlobalFactory factory = machine.lifter.globals.apply(name);
    if (factory == null) {
      return null;
    }
    List<Node> operands = new ArrayList<>();
    List<Supplier<Argument>> described = new ArrayList<>();
    List<Object> key = new ArrayList<>(List.of(name));
    for (int i = 0; i < arguments.length; i++) {
      Signature.Kind kind = factory.signature().parameters().get(i).kind();
      if (kind == Signature.Kind.ROWS) {
        int[][] rows = rowsIn(arguments[i]);
        if (rows == null) {
          return null;
        }
        key.add(arguments[i]);
        described.add(() -> Argument.data(cellsOf(rows), widthOf(rows)));
        continue;
      }
      List<Node> list = numbersIn(arguments[i]);
      if (list == null
          || (kind.isData() ? !list.stream().allMatch(Node::isConstant) : list.isEmpty())) {
        return null;
      }
      operands.addAll(kind.isData() ? List.of() : list);
      key.add(kind.isData() ? list.stream().map(Node::value).toList() : list.size());
      described.add(() -> argumentOf(kind, list));
    }
    try {
      Global global =
          machine.lifter.createdGlobals.computeIfAbsent(
              key, same -> factory.create(described.stream().map(Supplier::get).toList()));
      return machine.graph.functions.apply(global, operands.toArray(Node[]::new));
    } catch (ModelFault mismatch) {
      return null;
    }
  }

  private static Argument argumentOf(Signature.Kind kind, List<Node> list) {
    return kind.isData()
        ? Argument.data(list.stream().mapToLong(Node::value).toArray(), Argument.UNKNOWN_WIDTH)
        : Argument.list(list.size(), 0);
  }

  /** The rows of a table of data that the method has not changed; null for anything else. */
  private int @Nullable [][] rowsIn(Value value) {
    return (value instanceof Known known
            && known.object() instanceof int[][] rows
            && machine.heap.isPlain(rows)
            && Stream.of(rows).allMatch(row -> row != null && row.length == rows[0].length))
        ? rows
        : null;
  }

  private static long[] cellsOf(int[][] rows) {
    return Stream.of(rows).flatMapToInt(IntStream::of).asLongStream().toArray();
  }

  private static int widthOf(int[][] rows) {
    return rows.length == 0 ? Argument.UNKNOWN_WIDTH : rows[0].length;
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
