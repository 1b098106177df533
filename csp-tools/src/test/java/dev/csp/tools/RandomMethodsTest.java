package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.host.CallFailure;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Way;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.Search;
import dev.csp.testing.Classes;
import dev.csp.testing.Models;
import dev.csp.testing.RandomMethods;
import dev.csp.tools.internal.compile.MemoryClassLoader;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * The method is the truth. Random bodies are compiled by javac and called on every assignment, and
 * each of the three ways must find just those solutions. {@code -Dcsp.methods} sets their number.
 */
class RandomMethodsTest {
  private static final int METHODS = Integer.getInteger("csp.methods", 300);
  private static final long FIRST_SEED = Long.getLong("csp.seed", 0);
  private static final int BATCH = 100;
  private static final int[] VALUES_OF_X = {-1, 0, 1, 3};
  private static final int ASSIGNMENTS = 4 * 27 * 3 * 2;
  private static final List<String> ENGINES = List.of("auto", "propagate", "learn");

  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();

  /** The value of each assignment that passes, and whether any throws one kind or the other. */
  private record Truth(
      Map<List<Integer>, Long> passing, boolean throwsFalse, boolean throwsOther) {}

  @Test
  void allWaysAgreeWithEnumeration() throws Exception {
    for (long first = FIRST_SEED; first < FIRST_SEED + METHODS; first += BATCH) {
      long[] seeds =
          LongStream.range(first, Math.min(first + BATCH, FIRST_SEED + METHODS)).toArray();
      List<String> sources = new ArrayList<>(List.of(RandomMethods.base()));
      LongStream.of(seeds).forEach(seed -> sources.add(RandomMethods.model("Probe" + seed, seed)));
      ClassLoader loader = Classes.load(Classes.compile(List.of("-nowarn"), sources));
      for (long seed : seeds) {
        compareAllWays(loader, seed);
      }
    }
    System.out.println("methods by the way that they took: " + counts);
    assertThat(faults).isEmpty();
    assertThat(counts.get("telling"))
        .as("methods whose result depends on the variables")
        .isGreaterThan(METHODS / 2);
    assertThat(counts.get("COMPILED")).isGreaterThan(METHODS / 20);
    assertThat(counts.get("batched")).isGreaterThan(METHODS / 30);
    assertThat(counts.get("LIFTED")).isGreaterThan(METHODS / 2);
    assertThat(counts.getOrDefault("CALLED", 0)).isLessThan(METHODS / 20);
  }

  private void compareAllWays(ClassLoader loader, long seed) throws Exception {
    Truth truth = enumerate(loader.loadClass("Probe" + seed));
    long values = truth.passing.values().stream().distinct().count();
    counts.merge(
        "telling",
        values > 1 || (values == 1 && truth.passing.size() < ASSIGNMENTS) ? 1 : 0,
        Integer::sum);
    Definition definition = MemoryClassLoader.definitionOf(loader, "Probe" + seed + "Solver");
    for (Way way : Way.values()) {
      String engine =
          ENGINES.get((int) ((seed + List.of(Way.values()).indexOf(way)) % ENGINES.size()));
      try {
        compare(definition, way, engine, truth);
      } catch (AssertionError | RuntimeException fault) {
        faults.add(
            "seed %s, %s, %s: %s%n%s"
                .formatted(seed, way, engine, fault, RandomMethods.model("Probe", seed)));
        return;
      }
    }
  }

  private void compare(Definition definition, Way way, String engine, Truth truth) {
    boolean optimises = definition.solutionsWanted() == Definition.BEST_SOLUTION;
    try {
      Found all = search(definition, way, engine, Goal.ALL);
      assertThat(truth.throwsOther).as("an exception was expected").isFalse();
      assertThat(all.solutions).hasSize(truth.passing.size());
      assertThat(truth.passing.keySet().containsAll(all.solutions)).isTrue();
      assertThat(Set.copyOf(all.solutions)).hasSameSizeAs(all.solutions);
      if (optimises && !truth.passing.isEmpty()) {
        Found best = search(definition, way, engine, Goal.BEST);
        Collection<Long> values = truth.passing.values();
        assertThat(best.objective)
            .isEqualTo(best.maximizes ? Collections.max(values) : Collections.min(values));
      }
    } catch (CallFailure thrown) {
      assertThat(truth.throwsOther).as("%s", thrown).isTrue();
    } catch (ModelFault fault) {
      boolean isTooWide = optimises && fault.getMessage().matches(".*fit 6. bits.*");
      boolean alwaysFails = truth.passing.isEmpty() && truth.throwsFalse && !truth.throwsOther;
      boolean isUnreachable =
          truth.passing.isEmpty() && fault.getMessage().contains("fails whatever");
      assertThat(isTooWide || alwaysFails || isUnreachable).as("%s", fault).isTrue();
    }
  }

  private record Found(List<List<Integer>> solutions, Long objective, boolean maximizes) {}

  private Found search(Definition definition, Way way, String engine, Goal goal) {
    Settings settings =
        Models.settings("--engine", engine, "--threads", "1", "--time-limit", "20s");
    try (Search search = new Search(definition, Parameters.NONE, settings, goal)) {
      search.network().limitTo(way);
      if (way == Way.LIFTED) {
        search
            .network()
            .batchAlways(rounds -> counts.merge("batched", Long.signum(rounds), Integer::sum));
      }
      search.onBuilt(
          network -> note(network.methods().get(0), way == Way.COMPILED && !goal.optimises()));
      List<List<Integer>> found = new ArrayList<>();
      for (int[] values = search.next(); values != null; values = search.next()) {
        found.add(IntStream.of(values).boxed().toList());
      }
      assertThat(search.stopReason()).isNull();
      Objective objective = search.network().objective();
      return new Found(found, search.objective(), objective != null && objective.maximizes());
    }
  }

  /** The lifter's own trial must not be what saves an answer. */
  private void note(Way.Report report, boolean isCounted) {
    assertThat(report.reason()).doesNotContain("is not what its code says");
    if (isCounted) {
      counts.merge(report.way().name(), 1, Integer::sum);
      if (report.way() == Way.CALLED) {
        counts.merge("because" + report.reason().replaceFirst("in line \\d+", ""), 1, Integer::sum);
      }
    }
  }

  private static Truth enumerate(Class<?> model) throws ReflectiveOperationException {
    Constructor<?> constructor = model.getDeclaredConstructor();
    Method rule = model.getDeclaredMethod("rule");
    Field[] fields = new Field[4];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = model.getSuperclass().getDeclaredField(List.of("x", "a", "hue", "on").get(i));
    }
    AccessibleObject.setAccessible(fields, true);
    AccessibleObject.setAccessible(new AccessibleObject[] {constructor, rule}, true);
    Map<List<Integer>, Long> passing = new HashMap<>();
    Set<Boolean> thrownMeansFalse = new HashSet<>();
    for (int code = 0; code < ASSIGNMENTS; code++) {
      List<Integer> values =
          List.of(
              VALUES_OF_X[code / 162],
              code / 54 % 3,
              code / 18 % 3,
              code / 6 % 3,
              code / 2 % 3,
              code % 2);
      Object instance = constructor.newInstance();
      fields[0].set(instance, values.get(0));
      fields[1].set(instance, new int[] {values.get(1), values.get(2), values.get(3)});
      fields[2].set(instance, fields[2].getType().getEnumConstants()[values.get(4)]);
      fields[3].set(instance, values.get(5) == 1);
      try {
        Object result = rule.invoke(instance);
        if (!result.equals(false)) {
          passing.put(values, result instanceof Number number ? number.longValue() : 1L);
        }
      } catch (InvocationTargetException thrown) {
        thrownMeansFalse.add(
            thrown.getCause() instanceof ArithmeticException
                || thrown.getCause() instanceof IndexOutOfBoundsException);
      }
    }
    return new Truth(passing, thrownMeansFalse.contains(true), thrownMeansFalse.contains(false));
  }
}
