package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.BuiltModel;
import dev.csp.internal.solve.Search;
import dev.csp.options.Engine;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import dev.csp.testing.Models;
import dev.csp.testing.RandomDataModel;
import dev.csp.testing.RandomSettings;
import dev.csp.tools.internal.convert.Conversion;
import dev.csp.tools.internal.data.Input;
import dev.csp.tools.internal.data.ModelData;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Models with labels, sets, conditions and levels, against plain enumeration. {@code -Dcsp.seed=N}
 * draws other models.
 */
class RandomDataTest {
  private static final long OFFSET = Long.getLong("csp.seed", 0);

  /** Local search proves nothing, so only a limit ends it where its plan is not at the bound. */
  private static final String LOCAL_TIME = "--time-limit=30ms";

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void solutionsAgreeInEveryEngine(@ForAll long seed) {
    RandomDataModel model = new RandomDataModel(seed + OFFSET);
    Definition definition =
        seed % 10 == 0 ? Models.compiled(model.text(false)) : Models.interpreted(model.text(false));
    for (Engine engine : RandomSettings.COMPLETE_ENGINES) {
      assertThat(
              found(
                  definition,
                  dataOf(model),
                  RandomSettings.draw(engine, new Random(seed)),
                  Goal.ALL))
          .as("%s%n%s%s", engine, model.text(false), model.csv())
          .containsExactlyInAnyOrderElementsOf(model.solutions());
    }
  }

  @Property(tries = 80, seed = "2", shrinking = ShrinkingMode.OFF)
  void optimumAgreesInEveryEngine(@ForAll long seed) {
    RandomDataModel model = new RandomDataModel(seed + OFFSET);
    Definition definition =
        seed % 10 == 0 ? Models.compiled(model.text(true)) : Models.interpreted(model.text(true));
    for (Engine engine : RandomSettings.COMPLETE_ENGINES) {
      assertBest(
          model,
          found(
              definition, dataOf(model), RandomSettings.draw(engine, new Random(seed)), Goal.BEST));
    }
    assertThat(
            found(
                definition,
                dataOf(model),
                Models.settings("--engine=local", LOCAL_TIME),
                Goal.BEST))
        .isSubsetOf(model.solutions())
        .allMatch(solution -> model.levelsOf(solution) != null);
  }

  @Property(tries = 50, seed = "3", shrinking = ShrinkingMode.OFF)
  void convertedModelsMeanTheSame(@ForAll long seed) throws IOException {
    RandomDataModel model = new RandomDataModel(seed + OFFSET);
    for (Dialect target : List.of(Dialect.CSP, Dialect.CSP_DL)) {
      assertThat(found(converted(model, false, target), Map.of(), Models.settings(), Goal.ALL))
          .containsExactlyInAnyOrderElementsOf(model.solutions());
    }
    assertBest(
        model, found(converted(model, true, Dialect.CSP), Map.of(), Models.settings(), Goal.BEST));
  }

  private static void assertBest(RandomDataModel model, List<List<Integer>> found) {
    assertThat(found).isSubsetOf(model.solutions());
    assertThat(found.stream().reduce((earlier, later) -> later).map(model::levelsOf))
        .as(model.text(true) + model.csv())
        .isEqualTo(model.optimum());
  }

  private static Definition converted(RandomDataModel model, boolean withObjective, Dialect target)
      throws IOException {
    StringWriter text = new StringWriter();
    Conversion.write(
        new Source("test.csp", model.text(withObjective)),
        Dialect.CSP,
        dataOf(model),
        target,
        text);
    Definition converted = Models.interpreted(text.toString());
    if (withObjective) {
      assertThat(
              BuiltModel.of(converted, new Network(Parameters.NONE, Deadline.endless()))
                  .network()
                  .objective()
                  .levels()
                  .count())
          .isEqualTo(2);
    }
    return converted;
  }

  private static Map<String, Object> dataOf(RandomDataModel model) {
    return ModelData.bind(
        List.of(new Input(null, new Source("things.csv", model.csv()), false)),
        CheckedModel.schemaOf(new Source("test.csp", model.text(false)), Dialect.CSP),
        warning -> assertThat(warning).isNull());
  }

  private static List<List<Integer>> found(
      Definition definition, Map<String, Object> data, Settings settings, Goal goal) {
    List<List<Integer>> found = new ArrayList<>();
    try (Search search = new Search(definition, Parameters.of(data), settings, goal)) {
      for (int[] values = search.next(); values != null; values = search.next()) {
        found.add(IntStream.of(values).boxed().toList());
      }
    }
    return found;
  }
}
