package dev.csp.testing;

import static java.util.stream.Collectors.joining;

import dev.csp.testing.PlantedModel.Rule;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Draws constraints on a model's newest variable and some of those just before it. */
final class PlantedRules {
  private final PlantedModel model;
  private final Random random;
  private final long[] planted;

  PlantedRules(PlantedModel model) {
    this.model = model;
    random = model.random;
    planted = model.planted;
  }

  Rule ofWords() {
    return switch (random.nextInt(9)) {
      case 0, 1 -> allDifferent(2, 0);
      case 2 -> allDifferent(3, random.nextInt(4));
      case 3 -> distances();
      case 4 -> pair();
      case 5 -> table(3, 12);
      case 6 -> formula();
      default -> linear(random.nextInt(3) == 0 ? 14 : 4, random.nextBoolean() ? 8 : 59);
    };
  }

  Rule ofSums() {
    return random.nextBoolean() ? allDifferent(4, 45) : equation(random.nextInt(4, 30), 12);
  }

  /**
   * A product of the two newest variables, with a third in its bound so that no table replaces it.
   */
  Rule product() {
    int last = model.newest();
    long bound = planted[last] * planted[last - 1] - planted[last - 2];
    return new Rule(
        "x%s * x%s - x%s <= %s".formatted(last, last - 1, last - 2, bound),
        x -> x[last] * x[last - 1] - x[last - 2] <= bound);
  }

  Rule any() {
    return switch (random.nextInt(20)) {
      case 0 -> allDifferent(random.nextInt(2, 6), random.nextInt(4));
      case 1 -> distances();
      case 2 -> pair();
      case 3 -> table(3, 20);
      case 4 -> formula();
      case 5 -> linear(random.nextInt(2, 16), random.nextInt(55, 63));
      case 6 -> unitSum();
      case 7 -> count();
      case 8 -> element();
      case 9 -> extremum();
      case 10 -> lexLess();
      case 11 -> either(membership(), pair());
      case 12 -> either(linear(3, 40), clause());
      case 13 -> squares();
      case 14 -> distance();
      case 15 -> hugeProduct();
      case 16 -> inspection();
      case 17 -> ruler();
      case 18 -> either(table(2, 4), count());
      default -> linear(2, 36);
    };
  }

  Rule ofTasks() {
    int[] tasks = scope(random.nextInt(2, 5));
    int[] durations = random.ints(tasks.length, 0, 4).toArray();
    int[] demands = random.ints(tasks.length, 1, 4).toArray();
    String lists = listText(tasks) + ", " + Arrays.toString(durations);
    long capacity = peak(tasks, durations, demands, planted);
    int[] ones = IntStream.of(tasks).map(task -> 1).toArray();
    return switch (random.nextInt(4)) {
      case 0 -> new Rule("nooverlap(" + lists + ")", x -> peak(tasks, durations, ones, x) <= 1);
      case 1 ->
          new Rule(
              "cumulative(%s, %s, %s)".formatted(lists, Arrays.toString(demands), capacity),
              x -> peak(tasks, durations, demands, x) <= capacity);
      case 2 -> either(precedence(tasks[0], tasks[1], 2), precedence(tasks[1], tasks[0], 3));
      default -> precedence(tasks[0], tasks[1], planted[tasks[1]] - planted[tasks[0]]);
    };
  }

  private static Rule precedence(int first, int second, long gap) {
    return new Rule(
        "x%s + %s <= x%s".formatted(first, gap, second), x -> x[first] + gap <= x[second]);
  }

  private static long peak(int[] tasks, int[] durations, int[] demands, long[] x) {
    return IntStream.of(tasks)
        .mapToLong(
            at ->
                IntStream.range(0, tasks.length)
                    .filter(i -> x[tasks[i]] <= x[at] && x[at] < x[tasks[i]] + durations[i])
                    .map(i -> demands[i])
                    .sum())
        .max()
        .orElseThrow();
  }

  Rule allDifferent(int size, int maxShift) {
    int[] v = scope(size);
    int[] shifts = random.ints(v.length, 0, maxShift + 1).toArray();
    String members =
        IntStream.range(0, v.length)
            .mapToObj(i -> "x" + v[i] + (maxShift > 0 ? " + " + shifts[i] : ""))
            .collect(joining(", "));
    return new Rule(
        "alldiff(" + members + ")",
        x ->
            IntStream.range(0, v.length).mapToLong(i -> x[v[i]] + shifts[i]).distinct().count()
                == v.length);
  }

  private Rule distances() {
    int[] v = scope(3);
    return new Rule(
        "alldiff(abs(x%s - x%s), x%2$s - x%s, x%1$s)".formatted(v[0], v[1], v[2]),
        x ->
            LongStream.of(Math.abs(x[v[0]] - x[v[1]]), x[v[1]] - x[v[2]], x[v[0]])
                    .distinct()
                    .count()
                == 3);
  }

  /** Differences with different ranges, which make Hall intervals. */
  private Rule ruler() {
    int[] v = scope(4);
    return new Rule(
        "alldiff(x%s - x%s, x%1$s - x%s + 1, x%2$s - x%s + 2)".formatted(v[0], v[1], v[2], v[3]),
        x ->
            LongStream.of(x[v[0]] - x[v[1]], x[v[0]] - x[v[2]] + 1, x[v[1]] - x[v[3]] + 2)
                    .distinct()
                    .count()
                == 3);
  }

  Rule pair() {
    int[] v = scope(2);
    long gap = 30L * random.nextInt(3) + random.nextInt(2);
    long remainder = (planted[v[0]] + 2 * planted[v[1]]) % 3;
    return random.nextBoolean()
        ? new Rule(
            "abs(x%s - x%s) != %s".formatted(v[0], v[1], gap),
            x -> Math.abs(x[v[0]] - x[v[1]]) != gap)
        : new Rule(
            "(x%s + 2 * x%s) mod 3 = %s".formatted(v[0], v[1], remainder),
            x -> (x[v[0]] + 2 * x[v[1]]) % 3 == remainder);
  }

  Rule clause() {
    int[] v = scope(random.nextInt(2, 5));
    long[] values = IntStream.of(v).mapToLong(this::anyValue).toArray();
    return new Rule(
        IntStream.range(0, v.length)
            .mapToObj(i -> "x" + v[i] + " = " + values[i])
            .collect(joining(" or ")),
        x -> IntStream.range(0, v.length).anyMatch(i -> x[v[i]] == values[i]));
  }

  private Rule table(int arity, int rowCount) {
    int[] v = scope(arity);
    Set<List<Long>> rows = new LinkedHashSet<>();
    rows.add(IntStream.of(v).mapToObj(i -> planted[i]).toList());
    for (int row = 0; row < rowCount; row++) {
      rows.add(IntStream.of(v).mapToObj(this::anyValue).toList());
    }
    return new Rule(
        "table(" + listText(v) + ", " + rows + ")",
        x -> rows.contains(IntStream.of(v).mapToObj(i -> x[i]).toList()));
  }

  /** The magnitudes of its terms add up to about 2 to the power of {@code bits}. */
  private Rule linear(int size, int bits) {
    if (random.nextInt(5) == 0) {
      return equation(size, bits);
    }
    int[] v = scope(size);
    long[] weights = weights(model, v, bits);
    BigInteger total = sum(v, weights, planted);
    return random.nextBoolean()
        ? new Rule(
            sumText(v, weights) + " >= " + total, x -> sum(v, weights, x).compareTo(total) >= 0)
        : new Rule(
            sumText(v, weights) + " <= " + total, x -> sum(v, weights, x).compareTo(total) <= 0);
  }

  private Rule equation(int size, int bits) {
    int[] v = scope(size);
    long[] weights = weights(model, v, bits);
    BigInteger total = sum(v, weights, planted);
    return new Rule(sumText(v, weights) + " = " + total, x -> sum(v, weights, x).equals(total));
  }

  private Rule unitSum() {
    int[] v = scope(random.nextInt(3, 5));
    long[] signs = random.longs(v.length, 0, 2).map(bit -> 2 * bit - 1).toArray();
    BigInteger total = sum(v, signs, planted);
    return new Rule(sumText(v, signs) + " = " + total, x -> sum(v, signs, x).equals(total));
  }

  private Rule formula() {
    int[] v = scope(4);
    long factor = 1L << random.nextInt(26);
    boolean isProduct = random.nextBoolean();
    ToLongFunction<long[]> value =
        x ->
            factor * x[v[0]]
                + (isProduct
                    ? (x[v[1]] % 50) * (x[v[2]] % 50 - x[v[3]] % 7)
                    : Math.max(x[v[1]] + x[v[2]], x[v[3]]) / 2);
    String part =
        isProduct ? "(x%s mod 50) * (x%s mod 50 - x%s mod 7)" : "max(x%s + x%s, x%s) div 2";
    long bound = value.applyAsLong(planted);
    return new Rule(
        factor + " * x" + v[0] + " + " + part.formatted(v[1], v[2], v[3]) + " <= " + bound,
        x -> value.applyAsLong(x) <= bound);
  }

  private Rule count() {
    int[] v = scope(random.nextInt(3, 7));
    long value = anyValue(v[0]);
    ToLongFunction<long[]> count = x -> IntStream.of(v).filter(i -> x[i] == value).count();
    long times = count.applyAsLong(planted);
    return new Rule(
        "count(%s, %s) = %s".formatted(listText(v), value, times),
        x -> count.applyAsLong(x) == times);
  }

  /** An index into an array of numbers, and one into an array of variables. */
  private Rule element() {
    int[] v = scope(4);
    boolean isData = random.nextBoolean();
    ToLongFunction<long[]> picked =
        x -> {
          int place = (int) (Math.abs(x[v[0]]) % 3);
          return isData ? PlantedModel.DATA[place] + x[v[1]] + x[v[2]] : x[v[1 + place]];
        };
    long bound = picked.applyAsLong(planted);
    return new Rule(
        isData
            ? "data[1 + abs(x%s) mod 3] + x%s + x%s <= %s".formatted(v[0], v[1], v[2], bound)
            : "picks(%s, 1 + abs(x%s) mod 3, %s)"
                .formatted(listText(Arrays.copyOfRange(v, 1, 4)), v[0], bound),
        x -> picked.applyAsLong(x) <= bound);
  }

  private Rule extremum() {
    int[] v = scope(4);
    long most = IntStream.of(v).mapToLong(i -> planted[i]).max().orElseThrow();
    return new Rule(
        random.nextBoolean()
            ? "peaks(%s, %s)".formatted(listText(v), most)
            : "max(%s) = %s".formatted(listText(v), most),
        x -> IntStream.of(v).mapToLong(i -> x[i]).max().orElseThrow() == most);
  }

  private Rule lexLess() {
    int[] v = scope(4);
    return new Rule(
        "lexless([x%s, x%s], [x%s, x%s])".formatted(v[0], v[1], v[2], v[3]),
        x -> x[v[0]] < x[v[2]] || (x[v[0]] == x[v[2]] && x[v[1]] < x[v[3]]));
  }

  private Rule membership() {
    int[] v = scope(3);
    long total = planted[v[0]] + planted[v[1]] - planted[v[2]];
    return new Rule(
        "x%s + x%s - x%s in {%s, 0..2}".formatted(v[0], v[1], v[2], total % 1000),
        x ->
            LongStream.of(total % 1000, 0, 1, 2)
                .anyMatch(member -> member == x[v[0]] + x[v[1]] - x[v[2]]));
  }

  private Rule squares() {
    int[] v = scope(3);
    ToLongFunction<long[]> value = x -> x[v[0]] * x[v[0]] + x[v[1]] * x[v[1]] - x[v[2]] * x[v[2]];
    long total = value.applyAsLong(planted);
    return new Rule(
        "x%s^2 + x%s^2 - x%s^2 = %s".formatted(v[0], v[1], v[2], total),
        x -> value.applyAsLong(x) == total);
  }

  private Rule distance() {
    int[] v = scope(3);
    long offset = Math.abs(planted[v[0]] - planted[v[1]]) - planted[v[2]];
    return new Rule(
        "abs(x%s - x%s) = x%s + %s".formatted(v[0], v[1], v[2], offset),
        x -> Math.abs(x[v[0]] - x[v[1]]) == x[v[2]] + offset);
  }

  private Rule hugeProduct() {
    int[] v = scope(3);
    Function<long[], BigInteger> value =
        x ->
            IntStream.of(v)
                .mapToObj(i -> BigInteger.valueOf(x[i]))
                .reduce(BigInteger.ONE.shiftLeft(60), BigInteger::multiply);
    BigInteger bound = value.apply(planted);
    return new Rule(
        "2^60 * x%s * x%s * x%s <= %s".formatted(v[0], v[1], v[2], bound),
        x -> value.apply(x).compareTo(bound) <= 0);
  }

  private Rule inspection() {
    int[] v = scope(3);
    ToLongFunction<long[]> remainder = x -> Math.floorMod(x[v[0]] + x[v[1]] + x[v[2]], 3);
    int forbidden = (int) (remainder.applyAsLong(planted) + 1) % 3;
    model.inspected.add(new int[] {v[0], v[1], v[2], forbidden});
    return new Rule("", x -> remainder.applyAsLong(x) != forbidden);
  }

  private static Rule either(Rule first, Rule second) {
    return new Rule(
        "(" + first.text() + ") or (" + second.text() + ")", first.holds().or(second.holds()));
  }

  /** The newest variable first, and others from a window just before it. */
  private int[] scope(int size) {
    int newest = model.newest();
    int first = Math.max(0, newest - size - 1);
    return IntStream.concat(
            IntStream.of(newest),
            random.ints(first, newest).distinct().limit(Math.min(size - 1, newest - first)))
        .toArray();
  }

  private long anyValue(int variable) {
    long[] domain = model.domains.get(variable);
    return domain[random.nextInt(domain.length)];
  }

  /** Often one term takes most of the magnitude, and the others are small. */
  static long[] weights(PlantedModel model, int[] scope, int bits) {
    boolean isLopsided = model.random.nextBoolean();
    long[] weights = new long[scope.length];
    for (int i = 0; i < scope.length; i++) {
      long magnitude =
          LongStream.of(model.domains.get(scope[i])).map(Math::abs).max().orElseThrow();
      long share = isLopsided ? (i == 0 ? 1L << (bits - 1) : 0) : (1L << bits) / scope.length;
      long most = Math.max(3, share / Math.max(1, magnitude));
      weights[i] =
          model.random.nextLong(most / 2, most + 1) * (model.random.nextInt(3) == 0 ? -1 : 1);
    }
    return weights;
  }

  static BigInteger sum(int[] scope, long[] weights, long[] x) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < scope.length; i++) {
      sum = sum.add(BigInteger.valueOf(weights[i]).multiply(BigInteger.valueOf(x[scope[i]])));
    }
    return sum;
  }

  static String sumText(int[] scope, long[] weights) {
    return IntStream.range(0, scope.length)
        .mapToObj(i -> weights[i] + " * x" + scope[i])
        .collect(joining(" + "));
  }

  static String listText(int[] scope) {
    return IntStream.of(scope).mapToObj(i -> "x" + i).collect(joining(", ", "[", "]"));
  }
}
