package dev.csp.internal.constraints.diffn;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.interval.SimpleBound;
import dev.csp.internal.model.Term;
import dev.csp.internal.presolve.DisequalityGraph;
import dev.csp.internal.presolve.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Implies a {@link Diffn} for each set of rectangles of fixed sizes that disjunctions keep apart
 * pair by pair.
 */
final class RectangleCliques implements Rule {
  /** A rectangle, by the variables of its position. The first has the lower number. */
  private record Corner(int x, int y) {}

  @Override
  public void apply(Flattener flattener) {
    FlatModel model = flattener.model();
    Map<Corner, Integer> numbers = new LinkedHashMap<>();
    // For each position, the least that any other must lie after it.
    Map<Integer, Long> sizes = new HashMap<>();
    DisequalityGraph pairs = new DisequalityGraph();
    for (Expression constraint : model.constraints()) {
      flattener.deadline().tick();
      List<SimpleBound> ways =
          constraint instanceof Clause clause ? waysOf(clause, model) : List.of();
      int[] positions = ways.isEmpty() ? null : positionsOf(ways);
      if (positions != null) {
        ways.forEach(
            way -> sizes.merge(way.y(), Math.min(way.gap(), Integer.MAX_VALUE), Math::min));
        numbers.putIfAbsent(new Corner(positions[0], positions[2]), numbers.size());
        numbers.putIfAbsent(new Corner(positions[1], positions[3]), numbers.size());
        pairs.add(
            requireNonNull(numbers.get(new Corner(positions[0], positions[2]))),
            requireNonNull(numbers.get(new Corner(positions[1], positions[3]))));
      }
    }
    List<Corner> corners = List.copyOf(numbers.keySet());
    for (int[] clique : corners.isEmpty() ? List.<int[]>of() : pairs.cliques()) {
      int count = clique.length;
      int[] arguments = new int[4 * count];
      for (int i = 0; i < 2 * count; i++) {
        Corner corner = corners.get(clique[i % count]);
        arguments[i] = i < count ? corner.x : corner.y;
        arguments[2 * count + i] =
            flattener.variable(Term.constant(requireNonNull(sizes.get(arguments[i]))));
      }
      model.implied().add(new Call(new Diffn(count), arguments));
    }
  }

  /** The four alternatives of a clause, if each puts one variable after another; else none. */
  private static List<SimpleBound> waysOf(Clause clause, FlatModel model) {
    List<SimpleBound> ways = new ArrayList<>();
    for (int i = 0; clause.literals().length == 4 && i < 4; i++) {
      SimpleBound way = SimpleBound.of(model.conditionOf(clause.literals()[i]), model);
      if (way == null || way.scope().length < 2 || way.gap() <= 0) {
        return List.of();
      }
      ways.add(way);
    }
    return ways;
  }

  /**
   * The two variables of one axis and the two of the other, each rising; null unless each pair
   * comes in both orders. Any matching of the axes' variables is sound, and this is the one that
   * arrays give.
   */
  private static int @Nullable [] positionsOf(List<SimpleBound> ways) {
    List<SimpleBound> rising =
        ways.stream()
            .filter(way -> way.y() < way.x())
            .sorted(Comparator.comparingInt(SimpleBound::y))
            .toList();
    if (rising.size() != 2
        || !rising.stream()
            .allMatch(
                way ->
                    ways.stream().anyMatch(back -> back.x() == way.y() && back.y() == way.x()))) {
      return null;
    }
    int[] positions = {rising.get(0).y(), rising.get(0).x(), rising.get(1).y(), rising.get(1).x()};
    return IntStream.of(positions).distinct().count() == 4 ? positions : null;
  }
}
