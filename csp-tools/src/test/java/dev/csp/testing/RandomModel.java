package dev.csp.testing;

import static java.util.stream.Collectors.joining;

import dev.csp.testing.RandomExpressions.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A seeded random model as text, with its solutions by plain enumeration. */
public final class RandomModel {
  private static final int MAX_ASSIGNMENTS = 4000;

  final Random random;
  final List<String> names = new ArrayList<>();
  final List<long[]> domains = new ArrayList<>();
  final List<Truth> constraints = new ArrayList<>();
  private final StringBuilder subCsps = new StringBuilder();

  RandomModel(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** Any operators, over domains of every form, with sub-CSPs. */
  public static RandomModel mixed(long seed) {
    RandomModel model = new RandomModel(seed);
    model.declare(model.random.nextInt(1, 7), model::anyDomain);
    long[] planted = model.anyAssignment();
    for (int left = model.random.nextInt(1, 6); left > 0; left--) {
      model.addLikely(
          planted,
          () ->
              model.random.nextInt(6) == 0
                  ? model.call()
                  : model.expressions().truth(model.random.nextInt(3)));
    }
    return model;
  }

  /** One or two globals that must hold, on domains at which they often can. */
  public static RandomModel globals(long seed) {
    RandomModel model = new RandomModel(seed);
    model.declare(5, () -> model.random.longs(5, 0, 5).distinct().toArray());
    long[] planted = model.anyAssignment();
    for (int left = model.random.nextInt(1, 3); left > 0; left--) {
      model.addLikely(planted, () -> model.expressions().global());
    }
    return model;
  }

  /** Deep expressions over several words, which a sweep computes part by part. */
  public static RandomModel formulas(long seed) {
    RandomModel model = new RandomModel(seed);
    model.declare(5, () -> model.random.longs(5, -4, 7).distinct().toArray());
    long[] planted = model.anyAssignment();
    for (int left = model.random.nextInt(1, 3); left > 0; left--) {
      model.addLikely(
          planted,
          () ->
              model.random.nextBoolean()
                  ? model.expressions().arithmetic()
                  : model.expressions().truth(model.random.nextInt(1, 3)));
    }
    return model;
  }

  /** Few values, so that its constraints make small tables. */
  public static RandomModel small(long seed) {
    RandomModel model = new RandomModel(seed);
    model.declare(
        model.random.nextInt(1, 4), () -> model.random.longs(3, -3, 5).distinct().toArray());
    long[] planted = model.anyAssignment();
    for (int left = model.random.nextInt(1, 4); left > 0; left--) {
      model.addLikely(
          planted,
          () -> model.random.nextInt(6) == 0 ? model.call() : model.expressions().truth(1));
    }
    return model;
  }

  /** Nearly a permutation, with sums and distances, which brings in the reasoning on words. */
  public static RandomModel permutation(long seed) {
    RandomModel model = new RandomModel(seed);
    int size = model.random.nextInt(3, 6);
    int low = model.random.nextInt(-2, 3);
    int high = low + size - 1 + (size < 5 ? model.random.nextInt(2) : 0);
    model.declare(size, () -> LongStream.rangeClosed(low, high).toArray());
    model.constraints.add(
        new Truth(
            "alldiff(" + String.join(", ", model.names) + ")",
            values -> LongStream.of(values).distinct().count() == size));
    if (model.random.nextBoolean()) {
      String gaps =
          IntStream.range(1, size)
              .mapToObj(i -> "abs(x%s - x%s)".formatted(i, i - 1))
              .collect(joining(", "));
      model.constraints.add(
          new Truth(
              "alldiff(" + gaps + ")",
              values ->
                  IntStream.range(1, size)
                          .mapToLong(i -> Math.abs(values[i] - values[i - 1]))
                          .distinct()
                          .count()
                      == size - 1));
    }
    long[] planted = LongStream.range(low, low + size).toArray();
    for (int left = model.random.nextInt(3); left > 0; left--) {
      model.addLikely(planted, () -> model.expressions().truth(0));
    }
    return model;
  }

  /** Only constraints on pairs of words, so that the search by a cover matrix is tried. */
  public static RandomModel binary(long seed) {
    RandomModel model = new RandomModel(seed);
    int size = model.random.nextInt(4, 7);
    boolean isPermutation = model.random.nextBoolean();
    long[] domain = LongStream.range(0, isPermutation ? size : 4).toArray();
    for (int i = 0; i < size; i++) {
      model.names.add("x" + i);
      model.domains.add(domain);
    }
    if (isPermutation) {
      model.constraints.add(
          new Truth(
              "alldiff(" + String.join(", ", model.names) + ")",
              values -> LongStream.of(values).distinct().count() == size));
    }
    long[] planted = LongStream.range(0, size).map(i -> i % domain.length).toArray();
    for (int left = model.random.nextInt(1, 6); left > 0; left--) {
      model.addLikely(planted, model::onAPair);
    }
    return model;
  }

  private Truth onAPair() {
    int a = random.nextInt(names.size());
    int b = random.nextInt(names.size());
    if (random.nextInt(4) == 0) {
      return new Truth("x%s = x%s + 1".formatted(a, b), values -> values[a] == values[b] + 1);
    }
    Truth truth =
        new RandomExpressions(random, random, List.of(names.get(a), names.get(b))).truth(1);
    return new Truth(truth.text(), values -> truth.holds().test(new long[] {values[a], values[b]}));
  }

  /** Many written-out constraints of a few forms, which the generator rolls into tables. */
  public static RandomModel writtenOut(long seed) {
    RandomModel model = new RandomModel(seed);
    model.declare(5, () -> LongStream.range(-1, 3).toArray());
    List<long[]> planted = Stream.generate(model::anyAssignment).limit(4).toList();
    for (int attempt = 0; attempt < 3000 && model.constraints.size() < 100; attempt++) {
      Truth truth =
          new RandomExpressions(new Random(seed + 7919L * (attempt % 6)), model.random, model.names)
              .truth(1);
      if (planted.stream().allMatch(truth.holds())) {
        model.constraints.add(truth);
      }
    }
    return model;
  }

  public String text() {
    String variables =
        IntStream.range(0, names.size())
            .mapToObj(i -> names.get(i) + " : " + set(domains.get(i)) + ";")
            .collect(joining("\n"));
    return RandomExpressions.GRID
        + subCsps
        + Models.main(variables, constraints.stream().map(Truth::text).collect(joining(";\n")));
  }

  public List<List<Integer>> solutions() {
    List<List<Integer>> solutions = new ArrayList<>();
    enumerate(new long[names.size()], 0, solutions);
    return solutions;
  }

  private void enumerate(long[] values, int next, List<List<Integer>> solutions) {
    if (next < values.length) {
      for (long value : domains.get(next)) {
        values[next] = value;
        enumerate(values, next + 1, solutions);
      }
    } else if (constraints.stream().allMatch(constraint -> constraint.holds().test(values))) {
      solutions.add(LongStream.of(values).mapToObj(Math::toIntExact).toList());
    }
  }

  void declare(int count, Supplier<long[]> domain) {
    long assignments = 1;
    for (int i = 0; i < count; i++) {
      long[] values = domain.get();
      if (assignments * values.length <= MAX_ASSIGNMENTS) {
        assignments *= values.length;
        names.add("x" + names.size());
        domains.add(values);
      }
    }
  }

  private long[] anyDomain() {
    int low = random.nextInt(-4, 4);
    return switch (random.nextInt(12)) {
      case 0 -> new long[] {0, 1};
      case 1 -> random.longs(5, -8, 56).distinct().toArray();
      case 2 -> random.longs(5, -100, 200).distinct().toArray();
      case 3 -> LongStream.range(low, low + random.nextInt(60, 140)).toArray();
      case 4 -> new long[] {Integer.MIN_VALUE, low, low + 1, low + 3, Integer.MAX_VALUE};
      case 5 -> new long[] {low, low + 1, low + 2, 1_000_000};
      default -> LongStream.range(low, low + random.nextInt(1, 8)).toArray();
    };
  }

  long[] anyAssignment() {
    return domains.stream().mapToLong(domain -> domain[random.nextInt(domain.length)]).toArray();
  }

  /** Prefers a constraint that an assignment satisfies, so that most models have solutions. */
  private void addLikely(long[] planted, Supplier<Truth> drawing) {
    Truth truth = drawing.get();
    for (int attempt = 0; attempt < 3 && !truth.holds().test(planted); attempt++) {
      truth = drawing.get();
    }
    constraints.add(truth);
  }

  private RandomExpressions expressions() {
    return new RandomExpressions(random, random, names);
  }

  /** A call of a new sub-CSP with two hidden variables, alone or as an alternative. */
  private Truth call() {
    String name = "sub" + subCsps.length();
    long[] first = LongStream.of(anyDomain()).limit(6).toArray();
    long[] second = {0, 1, 2};
    Truth body = new RandomExpressions(random, random, List.of("a", "b", "s", "t")).truth(1);
    subCsps.append(
        "csp %s(a, b) begin var s : %s; t : %s; constraint { %s } end\n"
            .formatted(name, set(first), set(second), body.text()));
    int a = random.nextInt(names.size());
    int b = random.nextInt(names.size());
    Predicate<long[]> holds =
        values ->
            LongStream.of(first)
                .anyMatch(
                    s ->
                        LongStream.of(second)
                            .anyMatch(
                                t -> body.holds().test(new long[] {values[a], values[b], s, t})));
    String text = "%s(%s, %s)".formatted(name, names.get(a), names.get(b));
    if (random.nextBoolean()) {
      return new Truth(text, holds);
    }
    Truth other = expressions().truth(0);
    return new Truth("{ " + text + " } OR { " + other.text() + " }", holds.or(other.holds()));
  }

  private static String set(long[] values) {
    return LongStream.of(values).mapToObj(Long::toString).collect(joining(", ", "{", "}"));
  }
}
