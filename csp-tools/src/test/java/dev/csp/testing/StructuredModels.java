package dev.csp.testing;

import static java.util.stream.Collectors.joining;

import dev.csp.testing.RandomExpressions.Truth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Random models with a structure that some part of the solver looks for. */
public final class StructuredModels {
  private StructuredModels() {}

  /** An alldiff of differences between ordered variables, whose bounds make Hall intervals. */
  public static RandomModel differences(long seed) {
    RandomModel model = new RandomModel(seed);
    model.declare(4, () -> model.random.longs(7, 0, 11).distinct().toArray());
    int[][] pairs =
        Stream.generate(() -> model.random.ints(0, 4).distinct().limit(2).sorted().toArray())
            .limit(model.random.nextInt(3, 6))
            .toArray(int[][]::new);
    model.constraints.add(
        new Truth("x0 < x1; x2 >= x1; x3 > x2", v -> v[0] < v[1] && v[2] >= v[1] && v[3] > v[2]));
    String terms =
        Stream.of(pairs)
            .map(pair -> "x%s - x%s".formatted(pair[1], pair[0]))
            .collect(joining(", "));
    model.constraints.add(
        new Truth(
            "alldiff(" + terms + ")",
            v ->
                Stream.of(pairs).map(pair -> v[pair[1]] - v[pair[0]]).distinct().count()
                    == pairs.length));
    return model;
  }

  /** An alldiff whose values spread over several words, though each variable fits one. */
  public static RandomModel spread(long seed) {
    RandomModel model = new RandomModel(seed);
    Random random = model.random;
    model.declare(4, () -> random.longs(6, 0, 7).map(step -> 10 * step).distinct().toArray());
    List<String> texts = new ArrayList<>();
    List<ToLongFunction<long[]>> members = new ArrayList<>();
    for (int left = random.nextInt(3, 7); left > 0; left--) {
      int[] v = random.ints(0, 4).distinct().limit(2).sorted().toArray();
      int slope = random.nextInt(-1, 2);
      int lead = 10 * random.nextInt(-3, 4);
      boolean isDistance = random.nextInt(8) == 0;
      texts.add(
          isDistance
              ? "abs(x%s - x%s)".formatted(v[1], v[0])
              : "x%s + %s * x%s + %s".formatted(v[1], slope, v[0], lead));
      members.add(x -> isDistance ? Math.abs(x[v[1]] - x[v[0]]) : x[v[1]] + slope * x[v[0]] + lead);
    }
    model.constraints.add(
        new Truth(
            "alldiff(" + String.join(", ", texts) + ")",
            x ->
                members.stream().mapToLong(member -> member.applyAsLong(x)).distinct().count()
                    == members.size()));
    return model;
  }

  /** Disequations on pairs of variables that are too wide for a word. */
  public static RandomModel disequations(long seed) {
    RandomModel model = new RandomModel(seed);
    Random random = model.random;
    model.declare(4, () -> random.longs(6, -4, 5).map(step -> 25 * step).distinct().toArray());
    for (int left = random.nextInt(3, 12); left > 0; left--) {
      int[] v = random.ints(2, 0, 4).toArray();
      int gap = 25 * random.nextInt(5);
      model.constraints.add(
          switch (random.nextInt(3)) {
            case 0 ->
                new Truth(
                    "abs(x%s - x%s) != %s".formatted(v[0], v[1], gap),
                    x -> Math.abs(x[v[0]] - x[v[1]]) != gap);
            case 1 ->
                new Truth(
                    "x%s * x%s != %s".formatted(v[0], v[1], 25 * gap),
                    x -> x[v[0]] * x[v[1]] != 25L * gap);
            default ->
                new Truth(
                    "x%s mod 75 + x%s != %s".formatted(v[0], v[1], gap),
                    x -> x[v[0]] % 75 + x[v[1]] != gap);
          });
    }
    return model;
  }

  /** Tasks with lengths that are variables too, under precedences, disjunctions and a resource. */
  public static RandomModel schedule(long seed) {
    RandomModel model = new RandomModel(seed);
    Random random = model.random;
    model.declare(1, () -> new long[] {random.nextInt(2), 2});
    model.declare(4, () -> LongStream.range(0, random.nextInt(5, 7)).toArray());
    for (int left = random.nextInt(2, 7); left > 0; left--) {
      int[] v = random.ints(4, 1, 5).toArray();
      int[] gaps = random.ints(2, -1, 4).toArray();
      model.constraints.add(
          new Truth(
              "x%s >= x%s + %s or x%s >= x%s + %s"
                  .formatted(v[0], v[1], gaps[0], v[2], v[3], gaps[1]),
              x -> x[v[0]] >= x[v[1]] + gaps[0] || x[v[2]] >= x[v[3]] + gaps[1]));
    }
    int[] demands = random.ints(4, 1, 3).toArray();
    int capacity = random.nextInt(2, 5);
    model.constraints.add(
        new Truth(
            "cumulative([x1, x2, x3, x4], [x0, 1, 2, 3], %s, %s)"
                .formatted(Arrays.toString(demands), capacity),
            x ->
                LongStream.range(0, 9)
                    .allMatch(
                        time ->
                            IntStream.range(0, 4)
                                    .filter(
                                        i ->
                                            x[i + 1] <= time
                                                && time < x[i + 1] + (i == 0 ? x[0] : i))
                                    .map(i -> demands[i])
                                    .sum()
                                <= capacity)));
    return model;
  }

  /** Short clauses and weighted sums of booleans, near the point where they can no longer hold. */
  public static RandomModel clauses(long seed) {
    RandomModel model = new RandomModel(seed);
    Random random = model.random;
    model.declare(11, () -> new long[] {0, 1});
    for (int left = random.nextInt(15, 45); left > 0; left--) {
      int[] v = random.ints(0, 11).distinct().limit(3).toArray();
      int[] values = random.ints(3, 0, 2).toArray();
      model.constraints.add(
          new Truth(
              IntStream.range(0, 3)
                  .mapToObj(i -> "x%s = %s".formatted(v[i], values[i]))
                  .collect(joining(" or ")),
              x -> IntStream.range(0, 3).anyMatch(i -> x[v[i]] == values[i])));
    }
    if (random.nextBoolean()) {
      return model;
    }
    int[] weights = random.ints(11, -3, 9).toArray();
    int total = IntStream.of(weights).sum() / 2;
    boolean isEquation = random.nextBoolean();
    ToLongFunction<long[]> sum =
        x -> IntStream.range(0, 11).mapToLong(i -> weights[i] * x[i]).sum();
    model.constraints.add(
        new Truth(
            weighted(weights) + (isEquation ? " = " : " <= ") + total,
            x -> isEquation ? sum.applyAsLong(x) == total : sum.applyAsLong(x) <= total));
    return model;
  }

  /** Only differences, among values that are all alike unless there are clues. */
  public static RandomModel colouring(long seed) {
    RandomModel model = new RandomModel(seed);
    Random random = model.random;
    int colours = random.nextInt(3, 5);
    model.declare(7, () -> LongStream.rangeClosed(1, colours).toArray());
    int size = model.names.size();
    for (int left = random.nextInt(2, 8); left > 0; left--) {
      int[] group =
          random
              .ints(0, size)
              .distinct()
              .limit(random.nextBoolean() ? 2 : random.nextInt(3, colours + 1))
              .toArray();
      model.constraints.add(
          new Truth(
              group.length == 2
                  ? "x" + group[0] + " != x" + group[1]
                  : IntStream.of(group)
                      .mapToObj(model.names::get)
                      .collect(joining(", ", "alldiff(", ")")),
              x -> IntStream.of(group).mapToLong(i -> x[i]).distinct().count() == group.length));
    }
    for (int left = random.nextInt(-1, 3); left > 0; left--) {
      int variable = random.nextInt(size);
      int value = random.nextInt(1, 4);
      boolean isEqual = random.nextBoolean();
      model.constraints.add(
          new Truth(
              "x" + variable + (isEqual ? " = " : " < ") + value,
              x -> isEqual ? x[variable] == value : x[variable] < value));
    }
    return model;
  }

  /** An alldiff of variables plus numbers, on domains wider than a word. */
  public static RandomModel shifted(long seed) {
    RandomModel model = new RandomModel(seed);
    model.declare(
        4,
        () ->
            LongStream.concat(
                    model.random.longs(5, 0, 6),
                    LongStream.of(model.random.nextBoolean() ? 100 : 1_000_000))
                .distinct()
                .toArray());
    int[] offsets = model.random.ints(4, -2, 3).toArray();
    model.constraints.add(
        new Truth(
            IntStream.range(0, 4)
                .mapToObj(i -> "x" + i + " + " + offsets[i])
                .collect(joining(", ", "alldiff(", ")")),
            x -> IntStream.range(0, 4).mapToLong(i -> x[i] + offsets[i]).distinct().count() == 4));
    return model;
  }

  /** Long equations, which a sweep meets in the middle and combines. */
  public static RandomModel equations(long seed) {
    RandomModel model = new RandomModel(seed);
    Random random = model.random;
    for (int i = 0; i < 13; i++) {
      long low = random.nextInt(-1, 2);
      model.names.add("x" + i);
      model.domains.add(new long[] {low, low + random.nextInt(1, 3)});
    }
    long[] planted = model.anyAssignment();
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      int[] weights = random.ints(13, -4, 9).toArray();
      ToLongFunction<long[]> sum =
          x -> IntStream.range(0, 13).mapToLong(i -> weights[i] * x[i]).sum();
      long total = sum.applyAsLong(planted);
      model.constraints.add(
          new Truth(weighted(weights) + " = " + total, x -> sum.applyAsLong(x) == total));
    }
    return model;
  }

  /** A circuit along the edges of a random graph, in which some successors are given. */
  public static RandomModel circuit(long seed) {
    RandomModel model = new RandomModel(seed);
    Random random = model.random;
    int length = random.nextInt(3, 8);
    for (int place = 0; place < length; place++) {
      model.names.add("x" + place);
      model.domains.add(
          random.longs(random.nextInt(8) == 0 ? 1 : 7, 1, length + 1).distinct().toArray());
    }
    model.constraints.add(
        new Truth(
            "circuit([" + String.join(", ", model.names) + "])",
            x ->
                LongStream.iterate(x[0], place -> x[(int) place - 1])
                            .limit(length)
                            .distinct()
                            .count()
                        == length
                    && LongStream.of(x).distinct().count() == length));
    return model;
  }

  /** An equation of powers and other functions of one variable each, on domains with holes. */
  public static RandomModel separable(long seed) {
    RandomModel model = new RandomModel(seed);
    Random random = model.random;
    int size = random.nextInt(3, 6);
    int low = random.nextBoolean() ? 0 : -12;
    for (int i = 0; i < size; i++) {
      model.names.add("x" + i);
      model.domains.add(
          LongStream.concat(
                  random.longs(size == 3 ? 24 : 7, low, 13),
                  LongStream.of(random.nextBoolean() ? 70 : 1))
              .distinct()
              .toArray());
    }
    List<Map.Entry<String, LongUnaryOperator>> forms =
        List.of(
            Map.entry("x^2", x -> x * x),
            Map.entry("x^3", x -> x * x * x),
            Map.entry("x * (x - 9)", x -> x * (x - 9)),
            Map.entry("abs(x * x - 30) div 4", x -> Math.abs(x * x - 30) / 4),
            Map.entry("x", x -> x));
    List<String> texts = new ArrayList<>();
    List<ToLongFunction<long[]>> summands = new ArrayList<>();
    for (int i = random.nextInt(size, size + 2); i > 0; i--) {
      int variable = i % size;
      int factor = random.nextInt(1, 3) * (random.nextBoolean() ? 1 : -1);
      Map.Entry<String, LongUnaryOperator> form = forms.get(random.nextInt(forms.size()));
      texts.add("%s * (%s)".formatted(factor, form.getKey().replace("x", "x" + variable)));
      summands.add(x -> factor * form.getValue().applyAsLong(x[variable]));
    }
    ToLongFunction<long[]> sum =
        x -> summands.stream().mapToLong(summand -> summand.applyAsLong(x)).sum();
    long total = sum.applyAsLong(model.anyAssignment());
    model.constraints.add(
        new Truth(String.join(" + ", texts) + " = " + total, x -> sum.applyAsLong(x) == total));
    if (random.nextBoolean()) {
      model.constraints.add(new Truth("x0 != x2", x -> x[0] != x[2]));
    }
    return model;
  }

  /**
   * A few inequalities with weights of any scale, which leave about half of the assignments each.
   */
  public static RandomModel knapsack(long seed) {
    RandomModel model = new RandomModel(seed);
    Random random = model.random;
    model.declare(9, () -> random.longs(3, -1, 3).distinct().toArray());
    int size = model.names.size();
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      int[] weights = random.ints(size, -5, random.nextBoolean() ? 20 : 50_000).toArray();
      ToLongFunction<long[]> sum =
          x -> IntStream.range(0, size).mapToLong(i -> weights[i] * x[i]).sum();
      long room = sum.applyAsLong(model.anyAssignment());
      model.constraints.add(
          new Truth(weighted(weights) + " <= " + room, x -> sum.applyAsLong(x) <= room));
    }
    return model;
  }

  /** The text of a weighted sum of the first variables. */
  public static String weighted(int[] weights) {
    return IntStream.range(0, weights.length)
        .mapToObj(i -> weights[i] + " * x" + i)
        .collect(joining(" + "));
  }
}
