package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.Solver;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Way;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.Job;
import dev.csp.internal.solve.Search;
import dev.csp.testing.Classes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Loops that the lifter does not run round by round, and sets that become an alldiff, against calls
 * of the same method.
 */
class LongLoopsTest {
  private static final String PROBE =
      """
      record Item(String kind, int size) { boolean clashes(Item other) { return kind.equals(other.kind) && size != other.size; } }
      @Param List<Item> items = List.of(new Item("a", 2), new Item("b", 0), new Item("a", 3), new Item("a", 1), new Item("b", 2));
      @Param int[][] cost = {{3, 1, 4}, {1, 5, 9}, {2, 6, 5}, {3, 5, 8}, {9, 7, 9}};
      @Var(size = "5") @Domain("0..2") int[] x;
      boolean apart(int i) { for (int j = 0; j < i; j++) if (x[j] == x[i] + 1) return false; return true; }
      %s
      """;

  static Stream<String> batchedMethods() {
    return """
        @Constraint boolean m() { for (int i = 0; i < 5; i++) for (int j = i + 1; j < 5; j++) if (items.get(i).clashes(items.get(j)) && x[i] == x[j]) return false; return true; }
        @Constraint boolean m() { for (int i = 0; i < 5; i++) { if (x[i] == 0) continue; for (int j = 0; j < i; j++) if (x[j] != 0 && cost[i][x[j]] < cost[j][x[i]] - 3) return false; } return true; }
        @Constraint boolean m() { return IntStream.range(0, 5).allMatch(i -> IntStream.range(i + 1, 5).filter(j -> items.get(i).kind().equals(items.get(j).kind())).noneMatch(j -> x[i] == x[j])); }
        @Constraint boolean m() { return apart(4) != apart(3); }
        @Constraint boolean m() { int k = 0; for (Item item : items) { if (x[k] > item.size()) return false; k++; } return true; }
        @Constraint boolean m() { for (int j = 0; j < 5; j++) if (6 / (x[j] + items.get(j).size() - 1) == 2) return false; return true; }
        @Constraint boolean m() { for (int j = 0; j < 5; j++) { if (items.get(j).size() == 1) break; if (x[j] == 1) return false; } return true; }
        @Constraint boolean m() { for (int j = 0; j < 5; j++) if (x[j] == 2) return true; return x[0] == x[4]; }
        @Minimize int m() { int t = 0; for (int i = 0; i < 5; i++) for (int j = i + 1; j < 5; j++) { Item b = items.get(j); if (b.size() > 0) { if (x[i] != x[j]) t += b.size(); else t -= cost[j][x[i]]; } } return t; }
        @Maximize long m() { long[] t = {0}; int hits = 0; for (int j = 0; j < 5; j++) { t[0] += (long) cost[j][x[j]] * x[4 - j]; if (x[j] == 1) hits++; } return t[0] + 20 * hits; }
        """
        .lines();
  }

  static Stream<String> otherMethods() {
    return """
        @Minimize int m() { int most = 0; for (int j = 0; j < 5; j++) most = Math.max(most, cost[j][x[j]]); return most; }
        @Constraint boolean m() { int last = -1; for (int j = 0; j < 5; j++) { if (x[j] == last) return false; last = x[j]; } return true; }
        @Constraint boolean m() { int t = 0; for (int j = 0; j < 5; j++) { t += x[j]; if (t > 2 + j) return false; } return true; }
        @Constraint boolean m() { Item best = null; for (int j = 0; j < 5; j++) if (x[j] == 1) best = items.get(j); return best == null || best.size() > 1; }
        @Constraint boolean m() { for (int j = 0; j < 5; j++) { if (x[j] == 2) return true; if (x[j] == 1) return false; } return true; }
        @Constraint boolean m() { Set<Integer> seen = new HashSet<>(); for (int j = 0; j < 5; j++) if (!seen.add(40 * x[j] + x[4 - j] + j % 2)) return false; return true; }
        @Constraint boolean m() { boolean[] seen = new boolean[99]; for (int j = 0; j < 5; j++) if (x[j] > 0) { int key = 40 * x[j] + x[(j + 1) % 5]; if (seen[key]) return false; seen[key] = true; } return true; }
        @Constraint boolean m() { boolean[] seen = new boolean[99]; for (int j = 0; j < 5; j++) { int key = 40 * x[j] + x[(j + 1) % 5]; if (j != 2 && x[0] < j && seen[key]) return false; seen[key] = true; } return true; }
        @Minimize int m() { boolean[] seen = new boolean[99]; int fresh = 0; for (int j = 0; j < 5; j++) { int key = 40 * x[j] + x[(j + 2) % 5]; fresh += seen[key] ? -j : 1; seen[key] = true; } return fresh; }
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("batchedMethods")
  void roundsThatDoNotDependOnEachOtherAreBatched(String method) {
    assertThat(batchedRoundsOf(method)).isPositive();
  }

  @ParameterizedTest
  @MethodSource("otherMethods")
  void otherLoopsKeepTheirMeaning(String method) {
    assertThat(batchedRoundsOf(method)).isNotNegative();
  }

  /** Fails unless lifting gives the solutions and the objectives that calls give. */
  private static long batchedRoundsOf(String method) {
    Definition model = Job.of(Classes.probe(PROBE.formatted(method)).build()).definition();
    long[] rounds = {0};
    Map<List<Integer>, Long> called = solutions(model, Way.CALLED, count -> {});
    assertThat(called).isNotEmpty();
    assertThat(solutions(model, Way.LIFTED, count -> rounds[0] += count)).isEqualTo(called);
    return rounds[0];
  }

  private static Map<List<Integer>, Long> solutions(
      Definition model, Way way, LongConsumer rounds) {
    try (Search search = new Search(model, Parameters.NONE, Settings.plain(null), Goal.ALL)) {
      search.network().limitTo(way);
      search.network().batchAlways(rounds);
      Map<List<Integer>, Long> found = new HashMap<>();
      for (int[] values = search.next(); values != null; values = search.next()) {
        Objective objective = search.network().objective();
        found.put(
            IntStream.of(values).boxed().toList(),
            objective == null ? 0 : objective.valueIn(values));
      }
      assertThat(search.network().methods()).allMatch(report -> report.way() == way);
      return found;
    }
  }

  @Test
  void setOfManyKeysBecomesOneAlldiff() {
    Solver<?> solver =
        Classes.probe(
                """
                @Var(size = "300") @Domain("-1..24") int[] slot;
                @Var(size = "300") @Domain("0..19") int[] room;
                @Constraint boolean apart() {
                  Set<List<Integer>> taken = new HashSet<>();
                  for (int i = 0; i < 300; i++) if (slot[i] >= 0 && !taken.add(List.of(slot[i], room[i]))) return false;
                  return true;
                }
                """)
            .build();
    assertThat(Classes.ways(solver)).containsExactly(new Way.Report("apart()", Way.LIFTED, 1, ""));
  }
}
