package dev.csp.internal.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.testing.RandomCall;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Engine;
import dev.csp.options.Propagation;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every global, in every use and every engine, against its plain Java method. */
class CatalogueTest {
  /** It draws until so many calls have had solutions, which some constraints seldom do. */
  private static final int SATISFIABLE_DRAWS = 20;

  private static final int MAX_DRAWS = 500;

  private static final List<Techniques> ENGINES =
      Stream.concat(
              Stream.of(Engine.values())
                  .filter(engine -> engine != Engine.LOCAL)
                  .map(Techniques.AUTO::with),
              Stream.of(
                  TestModel.techniques(ArcAlgorithm.AC3), TestModel.techniques(Propagation.NONE)))
          .toList();

  @ParameterizedTest
  @EnumSource
  void everyEngineFindsAndCountsJustTheSolutions(Catalogue called) {
    for (RandomCall.Use use : RandomCall.Use.values()) {
      int satisfiable = 0;
      for (int seed = 0; satisfiable < SATISFIABLE_DRAWS && seed < MAX_DRAWS; seed++) {
        TestModel model = RandomCall.draw(called, use, seed);
        List<List<Integer>> expected = model.enumerate();
        satisfiable += expected.isEmpty() ? 0 : 1;
        for (Techniques engine : ENGINES) {
          List<List<Integer>> found = model.solutions(TestModel.settings(engine), Goal.ALL);
          assertThat(Set.copyOf(found).equals(Set.copyOf(expected)))
              .as("%s on %s", engine, model)
              .isTrue();
          assertThat(model.count(TestModel.settings(engine)))
              .as("%s on %s", engine, model)
              .isEqualTo(expected.size())
              .isEqualTo(found.size());
        }
      }
      assertThat(satisfiable)
          .as("the draws of %s that have solutions", use)
          .isEqualTo(SATISFIABLE_DRAWS);
    }
  }

  @ParameterizedTest
  @EnumSource
  void nameLeadsBackToItsEntry(Catalogue called) {
    String name = called.signature().name().toUpperCase(Locale.ROOT);

    assertThat(Catalogue.named(name)).isEqualTo(called.entry().hasOwnSyntax() ? null : called);
  }

  @ParameterizedTest
  @EnumSource
  void miniZincReachesEachGlobalThatIsCalledByName(Catalogue called) {
    Entry<?> entry = called.entry();

    assertThat(
            entry.hasOwnSyntax()
                || entry.flatZincNames().stream().anyMatch(entry.miniZincLibrary()::contains))
        .isTrue();
  }
}
