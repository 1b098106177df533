package dev.csp.testing;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Definition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * A random model of 20 to 200 variables around a planted solution, with all of its solutions. It
 * grows a variable at a time, and adds constraints on that one until plain enumeration of the
 * variables so far leaves few assignments. None of this uses the solver's code.
 */
public final class PlantedModel {
  private static final int MAX_SOLUTIONS = 150;
  private static final int MAX_TRIES = 12;

  /** The array that constraints know as {@code data}. */
  static final long[] DATA = {-70, 3, 1000};

  /** This many rows with values of their own make a table too large for bit masks. */
  static final int DECOYS = 2500;

  private static final String PRELUDE =
      "const data[1..3] = "
          + Arrays.toString(DATA)
          + ";\n"
          + "csp picks(list[1..3], index, most) begin constraint { list[index] <= most } end\n"
          + "csp peaks(list[1..4], most) begin constraint { max(list) = most } end\n";

  /**
   * A constraint as text, and as a test of an assignment. Without text it only helps to enumerate.
   */
  record Rule(String text, Predicate<long[]> holds) {}

  final Random random;
  final long[] planted;
  final List<long[]> domains = new ArrayList<>();
  final List<String> statements = new ArrayList<>();

  /** Sets of variables whose sum may not leave the remainder that follows them, modulo 3. */
  final List<int[]> inspected = new ArrayList<>();

  private List<long[]> solutions = new ArrayList<>();
  private String objectiveText = "";
  private ToLongFunction<long[]> objective = x -> 0;
  private boolean maximizes;
  private boolean hasDecoys;

  public PlantedModel(PlantedStyle style, long seed) {
    random = new Random(seed);
    planted = new long[style.size(random)];
    solutions.add(planted.clone());
    style.plant(this);
    while (domains.size() < planted.length) {
      grow(style);
    }
    style.finish(this);
    drawObjective();
  }

  /** Gives the first three variables many more values, in rows of a table that no solution has. */
  void addDecoys() {
    hasDecoys = true;
    Set<List<Long>> rows = new LinkedHashSet<>();
    solutions.forEach(x -> rows.add(List.of(x[0], x[1], x[2])));
    LongStream.range(0, DECOYS).forEach(value -> rows.add(List.of(value, value, value)));
    statements.add("table([x0, x1, x2], " + rows + ")");
    statements.add("x0 + x1 >= " + 2 * DECOYS);
  }

  /** The number of the variable that was added last. */
  int newest() {
    return domains.size() - 1;
  }

  private void grow(PlantedStyle style) {
    long[] domain = style.domain(this, domains.size());
    domains.add(domain);
    int variable = newest();
    planted[variable] = style.plantedValue(this, variable);
    List<long[]> extended = new ArrayList<>();
    for (long[] solution : solutions) {
      for (long value : domain) {
        long[] longer = solution.clone();
        longer[variable] = value;
        extended.add(longer);
      }
    }
    solutions = extended;
    style.rulesOfEach(this).forEach(this::add);
    for (int tries = 0;
        tries < MAX_TRIES && (tries == 0 || solutions.size() > MAX_SOLUTIONS);
        tries++) {
      Rule rule = style.rule(this);
      if (rule != null && rule.holds.test(planted)) {
        add(rule);
      }
    }
    if (solutions.size() > MAX_SOLUTIONS) {
      long value = planted[variable];
      add(new Rule("x" + variable + " = " + value, x -> x[variable] == value));
    }
  }

  private void add(Rule rule) {
    if (!rule.text.isEmpty()) {
      statements.add(rule.text);
    }
    solutions.removeIf(rule.holds.negate());
  }

  /**
   * A sum with prices of any scale up to 61 bits in all, and sometimes terms that are not linear.
   */
  private void drawObjective() {
    maximizes = random.nextBoolean();
    int[] scope = random.ints(0, planted.length).distinct().limit(random.nextInt(3, 20)).toArray();
    long[] prices = PlantedRules.weights(this, scope, random.nextInt(8, 61));
    boolean isLinear = random.nextInt(3) > 0;
    int a = scope[0];
    int b = scope[1];
    objectiveText =
        PlantedRules.sumText(scope, prices)
            + (isLinear ? "" : " + abs(x%s - x%s) - 3 * max(x%1$s, x%2$s)".formatted(a, b));
    objective =
        x ->
            PlantedRules.sum(scope, prices, x).longValueExact()
                + (isLinear ? 0 : Math.abs(x[a] - x[b]) - 3 * Math.max(x[a], x[b]));
  }

  public String text() {
    StringBuilder variables = new StringBuilder();
    for (int i = 0; i < domains.size(); i++) {
      LongStream decoys = LongStream.range(0, hasDecoys && i < 3 ? DECOYS : 0);
      long[] values = LongStream.concat(decoys, LongStream.of(domains.get(i))).toArray();
      variables.append("x" + i + " : " + Domain.of(values) + ";\n");
    }
    return PRELUDE
        + Models.main(variables.toString(), String.join(";\n", statements))
            .replace(
                "main() begin",
                "main() begin " + (maximizes ? "maximize " : "minimize ") + objectiveText + ";");
  }

  /** The model's text as a compiler reads it, and the constraints that no text can state. */
  public Definition definition(Function<String, Definition> compiler) {
    return new InspectedModel(compiler.apply(text()), inspected);
  }

  /** Whether a constraint can be tested only very late, which no weak algorithm survives. */
  boolean hasLongConstraint() {
    return hasDecoys || statements.stream().anyMatch(statement -> statement.startsWith("circuit"));
  }

  /** Whether a table of all pairs of two variables' values is small. */
  boolean hasSmallDomains() {
    return !hasDecoys && domains.stream().allMatch(domain -> domain.length < 100);
  }

  public Set<List<Integer>> solutions() {
    return solutions.stream().map(PlantedModel::boxed).collect(Collectors.toSet());
  }

  public List<Integer> planted() {
    return boxed(planted);
  }

  public long objectiveOf(List<Integer> solution) {
    return objective.applyAsLong(solution.stream().mapToLong(Integer::longValue).toArray());
  }

  /** The objective, with the sign that makes smaller better. */
  public long costOf(List<Integer> solution) {
    return maximizes ? -objectiveOf(solution) : objectiveOf(solution);
  }

  private static List<Integer> boxed(long[] values) {
    return LongStream.of(values).mapToObj(Math::toIntExact).toList();
  }
}
