package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Options;
import dev.csp.internal.lift.heap.Unset;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Grid;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import dev.csp.internal.lift.term.ValueTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The outcomes of an operation for all rows of a table, ready to be applied to any bases. */
final class Recipe {
  /** False if a result is a fresh object that might be changed, and so must not serve two calls. */
  final boolean isReusable;

  private final List<Axis> axes;
  private final Column values;
  private final @Nullable Options options;
  private final Map<Throwable, Column> exceptions = new LinkedHashMap<>();

  Recipe(
      Machine machine,
      List<Axis> axes,
      @Nullable Object[] outcomes,
      Class<?> type,
      boolean sharesResults) {
    this.axes = axes;
    boolean isWhole = type.isPrimitive() && type != double.class && type != float.class;
    Map<Value, Integer> positions = new LinkedHashMap<>();
    Map<Class<?>, long[]> throwing = new LinkedHashMap<>();
    List<Throwable> examples = new ArrayList<>();
    long[] numbers = new long[outcomes.length];
    boolean areOld = true;
    int lastValid = -1;
    for (int row = 0; row < outcomes.length; row++) {
      Object outcome = outcomes[row];
      if (outcome instanceof Tabulation.Thrown thrown) {
        if (throwing.putIfAbsent(thrown.exception().getClass(), new long[outcomes.length])
            == null) {
          examples.add(thrown.exception());
        }
        requireNonNull(throwing.get(thrown.exception().getClass()))[row] = 1;
      }
      if (outcome instanceof Tabulation.Thrown || outcome == Tabulation.ANY) {
        numbers[row] = lastValid < 0 ? 0 : numbers[lastValid];
        continue;
      }
      Value value = Boxed.valueOf(outcome, type);
      Integer position = isWhole ? null : positions.putIfAbsent(value, positions.size());
      numbers[row] =
          isWhole ? ((Node) value).value() : position == null ? positions.size() - 1 : position;
      areOld &=
          outcome == null
              || Jdk.isValue(outcome.getClass())
              || outcome instanceof Enum
              || machine.lifter.reach.hasSeen(outcome);
      if (lastValid < 0) {
        Arrays.fill(numbers, 0, row, numbers[row]);
      }
      lastValid = row;
    }
    if (!isWhole && positions.isEmpty()) {
      positions.put(Unset.VALUE, 0);
    }
    isReusable = areOld || sharesResults;
    options = isWhole ? null : machine.merging.options(new ArrayList<>(positions.keySet()));
    values = new Column(machine.graph, numbers);
    for (Throwable example : examples) {
      exceptions.put(
          example, new Column(machine.graph, requireNonNull(throwing.get(example.getClass()))));
    }
  }

  Value apply(Machine machine, List<Node> bases) {
    for (Map.Entry<Throwable, Column> thrown : exceptions.entrySet()) {
      Node throwsIt = machine.logic.truthOf(thrown.getValue().at(machine.graph, bases));
      machine.control.raiseIf(throwsIt, thrown.getKey().getClass(), thrown.getKey()::toString);
    }
    for (Axis axis : axes) {
      machine.merging.noteIndex(options == null ? 0 : axis.size());
    }
    Node number = values.at(machine.graph, bases);
    return options == null
        ? number
        : Choice.of(
            machine.graph.functions.clamp(number, 0, options.values().size() - 1L), options);
  }

  /** A number for each row: a table over the one axis, or a grid of the last against the others. */
  private final class Column {
    private final @Nullable ValueTable table;
    private final @Nullable Grid grid;

    Column(Graph graph, long[] numbers) {
      Axis last = axes.get(axes.size() - 1);
      if (axes.size() == 1) {
        long[] byPoint = new long[last.places.size()];
        Arrays.setAll(byPoint, point -> numbers[(int) last.places.at(point)]);
        table = graph.table(byPoint);
        grid = null;
      } else {
        long[][] cells = new long[numbers.length / last.size()][];
        Arrays.setAll(
            cells, row -> Arrays.copyOfRange(numbers, row * last.size(), (row + 1) * last.size()));
        table = null;
        grid = new Grid(cells);
      }
    }

    Node at(Graph graph, List<Node> bases) {
      if (grid == null) {
        return graph.functions.lookup(bases.get(0), requireNonNull(table));
      }
      int last = axes.size() - 1;
      Node row = Node.FALSE;
      for (int i = 0; i < last && last > 1; i++) {
        row =
            graph.sums.plus(
                graph.sums.times(axes.get(i).size(), row),
                graph.functions.lookup(bases.get(i), axes.get(i).places));
      }
      return last == 1
          ? grid.at(graph, bases.get(0), axes.get(0).places, bases.get(1), axes.get(1).places)
          : grid.at(graph, row.base(), graph.tableOf(row), bases.get(last), axes.get(last).places);
    }
  }
}
