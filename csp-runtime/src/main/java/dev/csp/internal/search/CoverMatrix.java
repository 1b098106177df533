package dev.csp.internal.search;

import dev.csp.internal.plan.Plan;
import dev.csp.internal.propagation.Weights;
import dev.csp.internal.search.Literals.Literal;
import dev.csp.internal.state.Bits;
import dev.csp.internal.state.Layout;
import dev.csp.internal.state.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A small binary network as a covering problem. A <em>choice</em> is a set of up to 64 literals of
 * which every solution has exactly one: the values of a variable, or the places of a value in a
 * permutation. Each literal has a row that masks, in every choice, the literals that go with it.
 * Immutable and shared by all workers.
 */
final class CoverMatrix {
  private static final int MAX_CELLS = 1 << 20;

  /** The rows one after another. A row is 0 in the choices that its literal settles. */
  final long[] rows;

  /** The number of the literal at {@code 64 * choice + bit}. */
  final int[] literalAt;

  /** For each literal, how many choices it is in. */
  final int[] settled;

  final int choiceCount;
  final int ownerCount;
  private final Literals literals;
  private final List<List<Literal>> choices;

  /** Choices with more weight come first, and so win ties. */
  CoverMatrix(Literals literals, int[][] permutations, Weights weights) {
    this.literals = literals;
    choices = new ArrayList<>();
    IntStream.range(0, literals.owners.length)
        .filter(variable -> literals.owners[variable] == variable)
        .boxed()
        .sorted(Comparator.comparingLong(variable -> -weights.of(variable)))
        .forEach(
            variable ->
                choices.add(
                    literals.all().stream()
                        .filter(literal -> literal.variable == variable)
                        .toList()));
    ownerCount = choices.size();
    for (int[] group : permutations) {
      addPlaces(group);
    }
    choiceCount = choices.size();
    literalAt = new int[Long.SIZE * choiceCount];
    settled = new int[literals.all().size()];
    rows = new long[settled.length * choiceCount];
    for (int choice = 0; choice < choiceCount; choice++) {
      fillColumn(choice);
    }
  }

  /** The number of literals that a plan's matrix would have; 0 if it cannot have one. */
  static long literalCount(Plan plan) {
    Store root = plan.newStore();
    int[] open = IntStream.range(0, plan.layout().variableCount()).filter(root::isOpen).toArray();
    long count = IntStream.of(open).mapToLong(root::size).sum();
    long choices =
        open.length
            + Arrays.stream(plan.wiring().countedGroups()).mapToLong(group -> group.length).sum();
    boolean fits = count * choices <= MAX_CELLS && IntStream.of(open).allMatch(root::isWord);
    return fits && plan.wiring().isBinary() && plan.hiddenComponents().length == 0 ? count : 0;
  }

  Literal literal(int number) {
    return literals.all().get(number);
  }

  /** The literals of a choice that the current domains allow. */
  long candidates(int choice, Store store) {
    long candidates = 0;
    List<Literal> members = choices.get(choice);
    for (int bit = 0; bit < members.size(); bit++) {
      candidates |= literals.isAllowed(members.get(bit), store) ? 1L << bit : 0;
    }
    return candidates;
  }

  /** Writes the values that a literal decides. */
  void assign(int number, Layout layout, int[] values) {
    Literal literal = literal(number);
    for (int variable : literals.followers(literal.variable)) {
      if (variable < values.length) {
        values[variable] = (int) (layout.base(variable) + Bits.lowest(literal.words[variable]));
      }
    }
  }

  /** Adds a choice for each value, if the group's open variables need all the values they have. */
  private void addPlaces(int[] group) {
    int[] open = IntStream.of(group).filter(variable -> literals.owners[variable] >= 0).toArray();
    Map<Long, List<Literal>> places = new TreeMap<>();
    for (int variable : open) {
      for (Literal literal : literals.all()) {
        if (literal.variable == literals.owners[variable]) {
          places.computeIfAbsent(literal.words[variable], value -> new ArrayList<>()).add(literal);
        }
      }
    }
    if (places.size() == open.length) {
      places.values().stream().filter(choice -> choice.size() <= Long.SIZE).forEach(choices::add);
    }
  }

  private void fillColumn(int choice) {
    List<Literal> members = choices.get(choice);
    for (Literal literal : literals.all()) {
      long mask = 0;
      for (int bit = 0; bit < members.size(); bit++) {
        mask |= literals.agree(literal, members.get(bit)) ? 1L << bit : 0;
      }
      rows[literal.number * choiceCount + choice] = mask;
    }
    for (int bit = 0; bit < members.size(); bit++) {
      int number = members.get(bit).number;
      literalAt[Long.SIZE * choice + bit] = number;
      rows[number * choiceCount + choice] = 0;
      settled[number]++;
    }
  }
}
