package dev.csp.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded random data for one of the models in {@code models/objectives}. */
record Instance(String name, Map<String, Object> data) {
  static Instance of(String name, long seed) {
    Random random = new Random(seed);
    return new Instance(
        name,
        switch (name) {
          case "strip" ->
              Map.of(
                  "N",
                  18,
                  "WIDTH",
                  24,
                  "width",
                  row(random, 18, 2, 12),
                  "height",
                  row(random, 18, 2, 12));
          case "knapsacks" -> knapsacks(random, 5, 60);
          case "bins" ->
              Map.of("N", 80, "BINS", 45, "CAPACITY", 150, "size", row(random, 80, 20, 100));
          case "teams" ->
              Map.of(
                  "N",
                  48,
                  "TEAMS",
                  8,
                  "PAIRS",
                  120,
                  "skill",
                  row(random, 48, 100, 999),
                  "rivals",
                  pairs(random, 120, 48));
          case "project" ->
              Map.of(
                  "N",
                  45,
                  "RESOURCES",
                  4,
                  "CAPACITY",
                  18,
                  "PAIRS",
                  90,
                  "duration",
                  row(random, 45, 1, 10),
                  "demand",
                  rows(random, 4, 45, 0, 9),
                  "before",
                  pairs(random, 90, 45));
          case "orienteering" ->
              Map.of(
                  "N",
                  35,
                  "LENGTH",
                  220,
                  "distance",
                  distances(rows(random, 35, 2, 0, 99)),
                  "prize",
                  row(random, 35, 1, 30));
          default -> throw new IllegalArgumentException("there is no model " + name);
        });
  }

  int number(String key) {
    return (Integer) requireNonNull(data.get(key));
  }

  int[] list(String key) {
    return (int[]) requireNonNull(data.get(key));
  }

  int[][] table(String key) {
    return (int[][]) requireNonNull(data.get(key));
  }

  String json() {
    return data.entrySet().stream()
        .map(entry -> "\"" + entry.getKey() + "\": " + json(entry.getValue()))
        .collect(joining(", ", "{", "}"));
  }

  private static String json(Object value) {
    return value instanceof int[] list
        ? Arrays.toString(list)
        : value instanceof int[][] table ? Arrays.deepToString(table) : value.toString();
  }

  /** An item's worth follows its weights, which makes the choice hard (Chu and Beasley, 1998). */
  private static Map<String, Object> knapsacks(Random random, int resources, int items) {
    int[][] weight = rows(random, resources, items, 1, 1000);
    int[] worth = new int[items];
    Arrays.setAll(
        worth,
        item ->
            Stream.of(weight).mapToInt(row -> row[item]).sum() / resources + random.nextInt(500));
    return Map.of("N", items, "RESOURCES", resources, "weight", weight, "worth", worth);
  }

  private static int[] row(Random random, int length, int low, int high) {
    return random.ints(length, low, high + 1).toArray();
  }

  private static int[][] rows(Random random, int count, int length, int low, int high) {
    return Stream.generate(() -> row(random, length, low, high)).limit(count).toArray(int[][]::new);
  }

  /** Each has two numbers from 1, the smaller first. */
  private static int[][] pairs(Random random, int count, int highest) {
    return Stream.generate(() -> random.ints(1, highest + 1).distinct().limit(2).sorted().toArray())
        .limit(count)
        .toArray(int[][]::new);
  }

  private static int[][] distances(int[][] points) {
    return Stream.of(points)
        .map(
            from ->
                IntStream.range(0, points.length)
                    .map(
                        to ->
                            (int)
                                Math.round(
                                    Math.hypot(from[0] - points[to][0], from[1] - points[to][1])))
                    .toArray())
        .toArray(int[][]::new);
  }
}
