package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Unset;
import dev.csp.internal.lift.term.Cone;
import dev.csp.internal.lift.term.Facts;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import dev.csp.internal.lift.term.ValueTable;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs real code on unknown arguments: once for each combination of the values that they can have.
 * Arguments that depend on the same node vary together, and a table serves every later call whose
 * arguments are the same functions of other nodes.
 */
final class Tabulation {
  /** The result for a row that no path takes. */
  static final Object ANY = new Object();

  /** So many rows cost as much as one term. */
  private static final int ROWS_PER_TERM = 16;

  private final Machine machine;

  /** The real code. It may also throw what the code threw, wrapped as reflection does. */
  interface Operation {
    @Nullable Object run(@Nullable Object[] arguments) throws ReflectiveOperationException;
  }

  Tabulation(Machine machine) {
    this.machine = machine;
  }

  /** The same for an operation on numbers or on the outside of plain objects. */
  @Nullable Value of(
      Object name, Class<?>[] types, Class<?> result, Value[] arguments, Operation operation) {
    return of(name, types, result, arguments, new Snapshot(machine), operation);
  }

  /**
   * The result of an operation, on the path on which it does not throw.
   *
   * @param name tells the operation from others
   * @return null if the arguments cannot be made, or have too many values
   */
  @Nullable Value of(
      Object name,
      Class<?>[] types,
      Class<?> result,
      Value[] arguments,
      Snapshot snapshot,
      Operation operation) {
    Snapshot.Maker[] makers = snapshot.of(Arrays.asList(arguments), i -> types[i], true);
    if (makers == null) {
      return null;
    }
    if (snapshot.leaves.isEmpty()) {
      Object outcome = run(operation, makers, new long[0]);
      if (outcome instanceof Thrown thrown) {
        throw machine.control.raise(
            new Known(thrown.exception), thrown.exception.getClass(), thrown.exception::toString);
      }
      return outcome == ANY ? Unset.VALUE : Boxed.valueOf(outcome, result);
    }
    List<Node> bases = new ArrayList<>();
    List<Object> key = snapshot.shape;
    key.add(name);
    Cone cone = Cone.ifNarrower(machine.graph, snapshot.leaves);
    if (cone != null) {
      key.add(cone.shape());
      snapshot.leaves.clear();
      snapshot.leaves.addAll(cone.roots());
    }
    for (Node leaf : snapshot.leaves) {
      if (leaf.base().size() > Graph.MAX_POINTS) {
        return null;
      }
      if (!bases.contains(leaf.base())) {
        bases.add(leaf.base());
      }
      key.add(bases.indexOf(leaf.base()));
      key.add(machine.graph.tableOf(leaf));
      if (snapshot.keepsToThePath) {
        key.addAll(List.of(leaf.base().domain(), Facts.left(leaf.base())));
      }
    }
    Recipe recipe = bases.size() > snapshot.maxBases ? null : machine.lifter.recipes.get(key);
    if (recipe == null && bases.size() <= snapshot.maxBases) {
      recipe =
          tabulate(
              bases,
              snapshot,
              result,
              row -> run(operation, makers, cone == null ? row : cone.valuesAt(row)));
      if (recipe != null && recipe.isReusable && snapshot.isReusable) {
        machine.lifter.recipes.put(key, recipe);
      }
    }
    return recipe == null ? null : recipe.apply(machine, bases);
  }

  /** A number for each option of a choice. */
  Node numbered(Choice choice, long[] numbers) {
    Node selector = choice.selector();
    if (selector.base().size() > Graph.MAX_POINTS) {
      return Machine.node(
          machine.merging.select(selector, numbers.length, place -> Node.of(numbers[(int) place])));
    }
    Object key = List.of(machine.graph.tableOf(selector), numbers);
    ValueTable table = machine.lifter.numberedTables.get(key);
    if (table == null) {
      ValueTable positions = machine.graph.tableOf(selector);
      long[] values = new long[positions.size()];
      Arrays.setAll(values, point -> numbers[(int) positions.at(point)]);
      table = machine.graph.table(values);
      machine.lifter.numberedTables.put(key, table);
    }
    return machine.graph.functions.lookup(selector.base(), table);
  }

  /** What a row throws. */
  record Thrown(Throwable exception) {}

  private static @Nullable Object run(Operation operation, Snapshot.Maker[] makers, long[] row) {
    @Nullable Object[] arguments;
    try {
      arguments = Snapshot.make(makers, row);
    } catch (ReflectiveOperationException alreadyThrown) {
      return ANY;
    }
    try {
      return operation.run(arguments);
    } catch (InvocationTargetException wrapped) {
      if (wrapped.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      return new Thrown(requireNonNull(wrapped.getCause()));
    } catch (IllegalArgumentException ruledOutByACast) {
      return ANY;
    } catch (ReflectiveOperationException closed) {
      throw new Unliftable("a call is refused: " + closed.getMessage());
    }
  }

  private @Nullable Recipe tabulate(
      List<Node> bases,
      Snapshot snapshot,
      Class<?> result,
      Function<long[], @Nullable Object> rows) {
    List<Axis> axes = new ArrayList<>();
    long count = 1;
    for (Node base : bases) {
      axes.add(Axis.of(machine.lifter, base, snapshot));
      count *= axes.get(axes.size() - 1).size();
      if (count > snapshot.maxRows || count == 0) {
        return null;
      }
    }
    machine.graph.spend(count / ROWS_PER_TERM);
    @Nullable Object[] outcomes = new Object[(int) count];
    long[] leafValues = new long[snapshot.leaves.size()];
    for (int row = 0; row < outcomes.length; row++) {
      int rest = row;
      for (int i = axes.size() - 1; i >= 0; i--) {
        axes.get(i).fill(rest % axes.get(i).size(), leafValues);
        rest /= axes.get(i).size();
      }
      machine.graph.spend(0);
      outcomes[row] = rows.apply(leafValues);
    }
    return new Recipe(machine, axes, outcomes, result, snapshot.sharesResults);
  }
}
