package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Weights;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.kernels.Literals.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A small binary network as a covering problem. A <em>choice</em> is a set of up to 64 literals of
 * which every solution has exactly one: the values of a variable, or the places of a value in a
 * permutation. Each literal has a row that masks, in every choice, the literals that go with it.
 * Immutable and shared by all workers.
 */
public final class CoverMatrix implements Kernel {
  /** Holds the matrix to 8 MB, past which its rows no longer stay in the cache. */
  private static final int MAX_CELLS = 1 << 20;

  /** The rows one after another. A row is 0 in the choices that its literal settles. */
  final long[] rows;

  /** The number of the literal at {@code 64 * choice + bit}. */
  final int[] literalAt;

  /** For each literal, how many choices it is in. */
  final int[] settled;

  final int choiceCount;
  final int ownerCount;
  private final Layout layout;
  private final Literals literals;
  private final List<List<Literal>> choices;

  /** Choices with more weight come first, and so win ties. */
  private CoverMatrix(Layout layout, Literals literals, int[][] permutations, Weights weights) {
    this.layout = layout;
    this.literals = literals;
    choices = new ArrayList<>();
    IntStream.range(0, literals.owners.length)
        .filter(variable -> literals.owners[variable] == variable)
        .boxed()
        .sorted(Comparator.comparingLong(variable -> -weights.of(variable)))
        .forEach(variable -> choices.add(literals.of(variable)));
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
  public static long literalCount(Plan plan) {
    Store root = plan.newStore();
    int[] open = IntStream.range(0, plan.layout().variableCount()).filter(root::isOpen).toArray();
    long count = IntStream.of(open).mapToLong(root::size).sum();
    long choices =
        open.length
            + Arrays.stream(plan.wiring().countedGroups()).mapToLong(group -> group.length).sum();
    boolean fits = count * choices <= MAX_CELLS && IntStream.of(open).allMatch(root::isWord);
    return fits && plan.wiring().isBinary() && plan.hiddenComponents().length == 0 ? count : 0;
  }

  /**
   * The matrices of a store at its root: without the places of values, and with them if there are
   * any.
   *
   * @param assigns makes an assignment in the store and propagates it
   */
  public static List<Kernel> of(
      Store root, Predicate<KernelSearch.Literal> assigns, int[][] permutations, Weights weights) {
    Literals literals = new Literals(root, assigns);
    CoverMatrix plain = new CoverMatrix(root.layout(), literals, new int[0][], weights);
    CoverMatrix placing = new CoverMatrix(root.layout(), literals, permutations, weights);
    return plain.choiceCount == 0
        ? List.of()
        : placing.choiceCount > plain.choiceCount ? List.of(plain, placing) : List.of(plain);
  }

  @Override
  public KernelSearch newSearch() {
    return new CoverSearch(this);
  }

  KernelSearch.Literal literal(int number) {
    Literal literal = literals.all().get(number);
    return new KernelSearch.Literal(literal.variable, layout.base(literal.variable) + literal.bit);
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
  void assign(int number, int[] values) {
    Literal literal = literals.all().get(number);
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
      for (Literal literal : literals.of(literals.owners[variable])) {
        places.computeIfAbsent(literal.words[variable], value -> new ArrayList<>()).add(literal);
      }
    }
    if (places.size() == open.length) {
      places.values().stream().filter(choice -> choice.size() <= Long.SIZE).forEach(choices::add);
    }
  }

  private void fillColumn(int choice) {
    List<Literal> members = choices.get(choice);
    int[] numbers = new int[members.size()];
    for (int bit = 0; bit < numbers.length; bit++) {
      numbers[bit] = members.get(bit).number;
    }
    for (int literal = 0; literal < settled.length; literal++) {
      rows[literal * choiceCount + choice] = literals.agreeingWith(literal, numbers);
    }
    for (int bit = 0; bit < numbers.length; bit++) {
      int number = numbers[bit];
      literalAt[Long.SIZE * choice + bit] = number;
      rows[number * choiceCount + choice] = 0;
      settled[number]++;
    }
  }
}
