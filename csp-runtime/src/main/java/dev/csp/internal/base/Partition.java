package dev.csp.internal.base;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Disjoint sets of numbers (union-find with path halving). Each number starts alone. */
public final class Partition {
  private int[] parents = new int[0];

  public void join(int first, int second) {
    int firstRoot = root(first);
    int secondRoot = root(second);
    parents[Math.max(firstRoot, secondRoot)] = Math.min(firstRoot, secondRoot);
  }

  /** The smallest member of a number's set. */
  public int root(int number) {
    if (number >= parents.length) {
      int known = parents.length;
      parents = Arrays.copyOf(parents, 2 * number + 1);
      for (int i = known; i < parents.length; i++) {
        parents[i] = i;
      }
    }
    int member = number;
    while (parents[member] != member) {
      parents[member] = parents[parents[member]];
      member = parents[member];
    }
    return member;
  }

  /** The given numbers, grouped by their sets. */
  public int[][] classesOf(IntStream numbers) {
    Map<Integer, IntStream.Builder> classes = new LinkedHashMap<>();
    numbers.forEach(n -> classes.computeIfAbsent(root(n), root -> IntStream.builder()).add(n));
    return classes.values().stream()
        .map(members -> members.build().toArray())
        .toArray(int[][]::new);
  }
}
