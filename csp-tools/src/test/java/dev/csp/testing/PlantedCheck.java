package dev.csp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.solve.Journal;
import dev.csp.internal.solve.Search;
import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Branching;
import dev.csp.options.Engine;
import dev.csp.options.Preprocess;
import dev.csp.options.Propagation;
import dev.csp.options.ValueOrder;
import dev.csp.options.VariableOrder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;

/**
 * Puts a {@link PlantedModel} to every engine and kernel, for every goal, with and without stops.
 */
public final class PlantedCheck implements ObjLongConsumer<String> {
  private static final int STOPS = 5;

  /** Takes the name of a style, and a seed. */
  @Override
  public void accept(String style, long seed) {
    new Run(new PlantedModel(PlantedStyle.valueOf(style), seed), seed % 4 == 0, new Random(seed))
        .checkAll();
  }

  private static final class Run {
    private final PlantedModel model;
    private final Random random;
    private final String text;
    private final Definition definition;
    private final Set<List<Integer>> expected;
    private final long leastCost;

    Run(PlantedModel model, boolean isCompiled, Random random) {
      this.model = model;
      this.random = random;
      text = model.text();
      definition = model.definition(isCompiled ? Models::compiled : Models::interpreted);
      expected = model.solutions();
      leastCost = expected.stream().mapToLong(model::costOf).min().orElseThrow();
    }

    void checkAll() {
      assertThat(expected).contains(model.planted());
      ForcedKernels.check(definition, text, Long.MAX_VALUE, expected);
      long limit = model.costOf(model.planted()) + 1;
      ForcedKernels.check(
          definition, text, limit, expected.stream().filter(x -> model.costOf(x) < limit).toList());
      for (Goal goal : List.of(Goal.ALL, Goal.COUNT, Goal.BEST)) {
        check(goal, settings(Techniques.AUTO), 0);
        check(goal, settings(Techniques.AUTO.with(Engine.LEARN)), 0);
        check(
            goal,
            settings(
                Techniques.AUTO.with(
                    goal.optimises() && random.nextBoolean() ? Engine.LEARN : Engine.PROPAGATE)),
            STOPS);
      }
      check(Goal.solutions(1), settings(Techniques.AUTO), 0);
      for (ArcAlgorithm arc :
          model.hasSmallDomains()
              ? List.of(anyOf(ArcAlgorithm.values()), anyOf(ArcAlgorithm.values()))
              : List.of(ArcAlgorithm.AUTO)) {
        check(random.nextBoolean() ? Goal.ALL : Goal.BEST, settings(textbook(arc)), 0);
      }
    }

    /**
     * Only the order in which the model grew is sure to keep the tree of a weak algorithm small.
     */
    private Techniques textbook(ArcAlgorithm arc) {

      return new Techniques(
          Engine.PROPAGATE,
          Preprocess.AUTO,
          model.hasLongConstraint() || random.nextBoolean()
              ? Propagation.ARC
              : anyOf(Propagation.values()),
          arc,
          VariableOrder.INPUT,
          anyOf(ValueOrder.MIN, ValueOrder.MAX, ValueOrder.SPLIT),
          anyOf(Branching.values()),
          false,
          false);
    }

    @SafeVarargs
    private <T> T anyOf(T... choices) {
      return choices[random.nextInt(choices.length)];
    }

    private Settings settings(Techniques techniques) {
      return new Settings(
          random.nextInt(1, 3),
          Duration.ofSeconds(60),
          random.nextLong(),
          techniques,
          null,
          random.nextInt(4) == 0 ? 0 : 2000,
          1L << random.nextInt(10, 18));
    }

    private void check(Goal goal, Settings settings, int stops) {
      List<List<Integer>> found = new ArrayList<>();
      BigInteger count =
          stops == 0 ? search(goal, settings, null, found) : searchWithStops(goal, settings, found);
      String what = goal + " with " + settings + " and " + stops + " stops on\n" + text;
      assertThat(count).as("the time limit was reached: " + what).isNotNull();
      assertThat(expected.containsAll(found)).as(what).isTrue();
      if (goal.optimises()) {
        assertThat(model.costOf(found.get(found.size() - 1))).as(what).isEqualTo(leastCost);
      } else {
        assertThat(count).as(what).isEqualTo(Math.min(goal.limit(), expected.size()));
        assertThat(Set.copyOf(found).size())
            .as(what)
            .isEqualTo(goal.countsOnly() ? 0 : count.intValue())
            .isEqualTo(found.size());
      }
    }

    private BigInteger searchWithStops(Goal goal, Settings settings, List<List<Integer>> found) {
      try {
        Path file = Files.createTempFile("checkpoint", "");
        Files.delete(file);
        BigInteger count = null;
        for (int run = 0; run <= STOPS && count == null; run++) {
          int pauses = run < STOPS ? random.nextInt(1, 20) : Integer.MAX_VALUE;
          count = search(goal, settings, new Interruptions(file, definition, pauses), found);
        }
        Files.delete(file);
        return count;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Null if it was stopped. */
    private BigInteger search(
        Goal goal, Settings settings, Journal journal, List<List<Integer>> found) {
      try (Search search = new Search(definition, Parameters.NONE, settings, goal)) {
        search.keep(journal);
        for (int[] values = search.next(); values != null; values = search.next()) {
          found.add(IntStream.of(values).boxed().toList());
          if (goal.optimises()) {
            assertThat(search.objective())
                .as(text)
                .isEqualTo(model.objectiveOf(found.get(found.size() - 1)));
          }
        }
        return search.stopReason() == null ? search.count() : null;
      }
    }
  }
}
