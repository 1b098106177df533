package dev.csp.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The groups of variables that must all differ. A single {@code x != y} is a group of two. */
public final class DisequalityGraph {
  /** These two hold the search for cliques to about a tenth of a second. */
  private static final int MAX_CLIQUE_STEPS = 2_000_000;

  private static final int MAX_PAIRS = 20_000;

  private final List<int[]> groups = new ArrayList<>();
  private final Map<Integer, List<int[]>> groupsOf = new HashMap<>();

  /** The variables are all different ones. */
  public void add(int... group) {
    groups.add(group);
    for (int variable : group) {
      groupsOf.computeIfAbsent(variable, v -> new ArrayList<>()).add(group);
    }
  }

  public List<int[]> groups() {
    return groups;
  }

  public List<int[]> groupsOf(int variable) {
    return groupsOf.getOrDefault(variable, List.of());
  }

  public boolean mustDiffer(int x, int y) {
    boolean fromX = groupsOf(x).size() <= groupsOf(y).size();
    int other = fromX ? y : x;
    for (int[] group : groupsOf(fromX ? x : y)) {
      for (int member : group) {
        if (member == other) {
          return true;
        }
      }
    }
    return false;
  }

  /** Grows cliques of three or more greedily from the groups of two, within a budget. */
  public List<int[]> cliques() {
    List<int[]> pairs = new ArrayList<>();
    int count = 0;
    for (int[] group : groups) {
      if (group.length == 2 && pairs.size() < MAX_PAIRS) {
        pairs.add(group);
        count = Math.max(count, Math.max(group[0], group[1]) + 1);
      }
    }
    int[][] neighbours = neighboursIn(pairs, count);
    List<int[]> cliques = new ArrayList<>();
    Set<Long> covered = new HashSet<>();
    long budget = MAX_CLIQUE_STEPS;
    for (int[] pair : pairs) {
      if (budget < 0 || covered.contains((long) pair[0] * count + pair[1])) {
        continue;
      }
      int[] clique = grown(pair, neighbours);
      budget -= (long) clique.length * neighbours[pair[0]].length;
      if (clique.length > 2) {
        cliques.add(clique);
        for (int x : clique) {
          for (int y : clique) {
            covered.add((long) x * count + y);
          }
        }
      }
    }
    return cliques;
  }

  /** Adds the least common neighbour for as long as there is one. */
  private static int[] grown(int[] pair, int[][] neighbours) {
    int[] candidates = neighbours[pair[0]].clone();
    int[] clique = Arrays.copyOf(pair, candidates.length + 1);
    int size = 2;
    for (int left = retain(candidates, candidates.length, neighbours[pair[1]]); left > 0; ) {
      clique[size] = candidates[0];
      left = retain(candidates, left, neighbours[clique[size++]]);
    }
    return Arrays.copyOf(clique, size);
  }

  /**
   * Moves those of the first candidates that are in a rising list to the front, and counts them.
   */
  private static int retain(int[] candidates, int count, int[] allowed) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (Arrays.binarySearch(allowed, candidates[i]) >= 0) {
        candidates[kept++] = candidates[i];
      }
    }
    return kept;
  }

  /** For each variable, rising. */
  private static int[][] neighboursIn(List<int[]> pairs, int count) {
    int[] degrees = new int[count];
    for (int[] pair : pairs) {
      degrees[pair[0]]++;
      degrees[pair[1]]++;
    }
    int[][] neighbours = new int[count][];
    for (int variable = 0; variable < count; variable++) {
      neighbours[variable] = new int[degrees[variable]];
    }
    for (int[] pair : pairs) {
      neighbours[pair[0]][--degrees[pair[0]]] = pair[1];
      neighbours[pair[1]][--degrees[pair[1]]] = pair[0];
    }
    for (int[] own : neighbours) {
      Arrays.sort(own);
    }
    return neighbours;
  }
}
