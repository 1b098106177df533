package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.model.Definition;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.options.Engine;
import dev.csp.testing.Models;
import dev.csp.testing.RandomModel;
import dev.csp.testing.RandomSettings;
import dev.csp.testing.StructuredModels;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Compares the solver with plain enumeration. {@code -Dcsp.seed=N} draws other models. */
class RandomModelsTest {
  private static final long OFFSET = Long.getLong("csp.seed", 0);

  @Property(tries = 260, seed = "1", shrinking = ShrinkingMode.OFF)
  void mixedModelsAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(RandomModel.mixed(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 130, seed = "2", shrinking = ShrinkingMode.OFF)
  void permutationsAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(RandomModel.permutation(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 160, seed = "5", shrinking = ShrinkingMode.OFF)
  void binaryNetworksAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(RandomModel.binary(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
  void generatedCodeAgreesWithEnumeration(@ForAll long seed) {
    assertAgrees(RandomModel.mixed(seed + OFFSET), Models::compiled, seed);
  }

  @Property(tries = 200, seed = "10", shrinking = ShrinkingMode.OFF)
  void globalsAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(RandomModel.globals(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 260, seed = "11", shrinking = ShrinkingMode.OFF)
  void optimumAgreesWithEnumeration(@ForAll long seed, @ForAll boolean maximizes) {
    RandomModel model = RandomModel.mixed(seed + OFFSET);
    Set<List<Integer>> solutions = Set.copyOf(model.solutions());
    int last = model.text().split("x[0-9] : ", -1).length - 2;
    Definition definition =
        Models.interpreted(
            model
                .text()
                .replace(
                    "main() begin",
                    "main() begin "
                        + (maximizes ? "maximize" : "minimize")
                        + " 3 * x0 mod 7 - abs(x"
                        + last
                        + " - 2);"));
    Comparator<List<Integer>> order =
        Comparator.comparingLong(
            values ->
                (maximizes ? -1 : 1) * (3L * values.get(0) % 7 - Math.abs(values.get(last) - 2L)));
    Random random = new Random(seed);
    for (Engine engine : RandomSettings.COMPLETE_ENGINES) {
      List<List<Integer>> found =
          Models.solutions(definition, RandomSettings.draw(engine, random), Goal.BEST);
      assertThat(found).allMatch(solutions::contains).isSortedAccordingTo(order.reversed());
      assertThat(found.isEmpty()).isEqualTo(solutions.isEmpty());
      solutions.stream()
          .min(order)
          .ifPresent(
              best ->
                  assertThat(order.compare(best, found.get(found.size() - 1)))
                      .as(model.text())
                      .isZero());
    }
  }

  @Property(tries = 100, seed = "15", shrinking = ShrinkingMode.OFF)
  void differencesAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(StructuredModels.differences(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 60, seed = "16", shrinking = ShrinkingMode.OFF)
  void schedulesAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(StructuredModels.schedule(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 60, seed = "17", shrinking = ShrinkingMode.OFF)
  void clausesAndSumsAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(StructuredModels.clauses(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 200, seed = "18", shrinking = ShrinkingMode.OFF)
  void colouringsAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(StructuredModels.colouring(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 30, seed = "19", shrinking = ShrinkingMode.OFF)
  void shiftedVariablesAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(StructuredModels.shifted(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 60, seed = "20", shrinking = ShrinkingMode.OFF)
  void circuitsAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(StructuredModels.circuit(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 80, seed = "21", shrinking = ShrinkingMode.OFF)
  void separableEquationsAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(
        StructuredModels.separable(seed + OFFSET),
        seed % 8 == 0 ? Models::compiled : Models::interpreted,
        seed);
  }

  @Property(tries = 40, seed = "22", shrinking = ShrinkingMode.OFF)
  void wideDisequationsAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(StructuredModels.disequations(seed + OFFSET), Models::compiled, seed);
  }

  @Property(tries = 60, seed = "23", shrinking = ShrinkingMode.OFF)
  void spreadAllDifferentsAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(StructuredModels.spread(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 100, seed = "24", shrinking = ShrinkingMode.OFF)
  void formulasAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(RandomModel.formulas(seed + OFFSET), Models::interpreted, seed);
  }

  @Property(tries = 25, seed = "4", shrinking = ShrinkingMode.OFF)
  void rolledUpConstraintsAgreeWithEnumeration(@ForAll long seed) {
    assertAgrees(RandomModel.writtenOut(seed + OFFSET), Models::compiled, seed);
  }

  private static void assertAgrees(
      RandomModel model, Function<String, Definition> compiler, long seed) {
    String text = model.text();
    Set<List<Integer>> expected = Set.copyOf(model.solutions());
    Definition definition = compiler.apply(text);
    Random random = new Random(seed);
    for (Engine engine :
        List.of(
            Engine.AUTO,
            Engine.PROPAGATE,
            random.nextBoolean() ? Engine.SPLIT : Engine.DEDUCE,
            Engine.LEARN)) {
      Settings settings = RandomSettings.draw(engine, random);
      String context = settings + "\n" + text;
      List<List<Integer>> found = Models.solutions(definition, settings, Goal.ALL);
      assertThat(Set.copyOf(found).equals(expected)).as("the solutions of %s", context).isTrue();
      assertThat(found.size()).as(context).isEqualTo(expected.size());
      Settings counting = RandomSettings.draw(engine, random);
      assertThat(Models.count(definition, counting))
          .as(counting + "\n" + text)
          .isEqualTo(expected.size());
      int wanted = random.nextInt(1, 3);
      assertThat(Models.solutions(definition, settings, Goal.solutions(wanted)))
          .as(context)
          .hasSize(Math.min(wanted, expected.size()))
          .allMatch(expected::contains);
    }
  }
}
