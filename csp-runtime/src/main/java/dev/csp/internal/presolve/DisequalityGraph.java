package dev.csp.internal.presolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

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
    Map<Integer, Set<Integer>> neighbours = new HashMap<>();
    List<int[]> pairs = groups.stream().filter(g -> g.length == 2).limit(MAX_PAIRS).toList();
    for (int[] pair : pairs) {
      neighbours.computeIfAbsent(pair[0], v -> new TreeSet<>()).add(pair[1]);
      neighbours.computeIfAbsent(pair[1], v -> new TreeSet<>()).add(pair[0]);
    }
    List<int[]> cliques = new ArrayList<>();
    Set<List<Integer>> covered = new HashSet<>();
    long budget = MAX_CLIQUE_STEPS;
    for (int[] pair : pairs) {
      if (budget < 0 || covered.contains(List.of(pair[0], pair[1]))) {
        continue;
      }
      List<Integer> clique = new ArrayList<>(List.of(pair[0], pair[1]));
      for (int candidate : neighbours.getOrDefault(pair[0], Set.of())) {
        budget -= clique.size();
        if (neighbours.getOrDefault(candidate, Set.of()).containsAll(clique)) {
          clique.add(candidate);
        }
      }
      if (clique.size() > 2) {
        clique.forEach(x -> clique.forEach(y -> covered.add(List.of(x, y))));
        cliques.add(clique.stream().mapToInt(Integer::intValue).toArray());
      }
    }
    return cliques;
  }
}
