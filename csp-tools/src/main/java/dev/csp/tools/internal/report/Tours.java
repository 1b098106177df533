package dev.csp.tools.internal.report;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.constraints.circuit.Circuit;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the orders in a plan: list variables, circuits, and permutations whose cost is that of
 * their neighbours.
 */
final class Tours {
  private final Plan plan;
  private final Set<String> drawn;
  private final List<Map<String, Object>> pictures = new ArrayList<>();

  private Tours(Plan plan, Set<String> drawn) {
    this.plan = plan;
    this.drawn = drawn;
  }

  /** Adds the names of their variables to those that are drawn. */
  static List<Map<String, Object>> of(Plan plan, Set<String> drawn) {
    Tours tours = new Tours(plan, drawn);
    plan.network.declarations().stream()
        .filter(each -> each.lists() != null)
        .forEach(tours::addLists);
    for (Plan.Rule rule : plan.rules) {
      if (Forms.globalOf(rule.term()) instanceof Circuit circuit && plan.knows(rule.term())) {
        tours.addCircuit(rule.term().operands(), circuit.first());
      }
    }
    Objective objective = plan.network.objective();
    if (objective != null) {
      Set<List<Integer>> pairs = new HashSet<>();
      tours.collectPairs(objective.term(), pairs, new HashSet<>());
      plan.network
          .declarations()
          .forEach(declaration -> tours.addIfPermutation(declaration, pairs));
    }
    return tours.pictures;
  }

  private void addLists(Declaration declaration) {
    int[][] lists = requireNonNull(requireNonNull(declaration.lists()).read(plan::valueOf));
    List<Map<String, Object>> routes = new ArrayList<>();
    for (int[] list : lists) {
      String name =
          !declaration.owners().isEmpty()
              ? plan.labelsOf(declaration, 0).get(routes.size())
              : lists.length > 1 ? Integer.toString(routes.size()) : "";
      routes.add(
          Map.of(
              "name",
              name,
              "stops",
              IntStream.of(list).mapToObj(declaration.type()::text).toList()));
    }
    add(declaration.name(), "open", routes);
  }

  /** A place that is its own successor is left out. */
  private void addCircuit(List<Term> successors, long first) {
    int[] next =
        successors.stream()
            .mapToInt(successor -> (int) (plan.valueOf(successor) - first))
            .toArray();
    int start =
        IntStream.range(0, next.length)
            .filter(place -> next[place] != place)
            .findFirst()
            .orElse(-1);
    List<String> stops = new ArrayList<>();
    for (int place = start;
        place >= 0 && (place != start || stops.isEmpty());
        place = next[place]) {
      stops.add(plan.subjectOf(successors.get(place), (int) (first + place)));
    }
    int[] scope = start < 0 ? new int[0] : plan.fewVariablesOf(successors.get(start));
    add(
        scope.length == 1 ? plan.network.declarationOf(scope[0]).name() : "circuit",
        "closed",
        List.of(Map.of("name", "", "stops", stops)));
  }

  /** The pairs of variables that the summands of a term are functions of. */
  private void collectPairs(Term written, Set<List<Integer>> pairs, Set<Term> opened) {
    Term term = plan.meaningOf(written);
    if (Forms.isLinear(term) && (!(written instanceof Term.Variable) || opened.add(written))) {
      term.operands().forEach(operand -> collectPairs(operand, pairs, opened));
    } else if (!Forms.isLinear(term)) {
      Optional.of(IntStream.of(plan.fewVariablesOf(term)).boxed().toList())
          .filter(scope -> scope.size() == 2)
          .ifPresent(pairs::add);
    }
  }

  /** A cost for all pairs is that of a placement, and of no order. */
  private void addIfPermutation(Declaration declaration, Set<List<Integer>> pairs) {
    int first = declaration.offset();
    int last = first + declaration.dimensions().size() - 1;
    boolean isOrder =
        declaration.dimensions().rank() == 1
            && !drawn.contains(declaration.name())
            && last - first >= 3
            && IntStream.range(first, last)
                .allMatch(variable -> pairs.contains(List.of(variable, variable + 1)))
            && !pairs.contains(List.of(first, first + 2))
            && IntStream.rangeClosed(first, last).mapToLong(plan::valueOf).distinct().count()
                == last - first + 1;
    if (isOrder) {
      List<String> stops = IntStream.rangeClosed(first, last).mapToObj(plan::textOf).toList();
      add(
          declaration.name(),
          pairs.contains(List.of(first, last)) ? "closed" : "open",
          List.of(Map.of("name", "", "stops", stops)));
    }
  }

  private void add(String name, String form, List<Map<String, Object>> routes) {
    drawn.add(name);
    pictures.add(
        Map.of("kind", "tour", "title", name + ", in order", "form", form, "routes", routes));
  }
}
