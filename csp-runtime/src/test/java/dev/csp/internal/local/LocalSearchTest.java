package dev.csp.internal.local;

import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.solve.Search;
import dev.csp.internal.testing.RandomProgram;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalSearchTest {
  /** A warm-up of 5 microseconds makes it give up after some hundred thousand moves. */
  private static final Settings HASTY =
      new Settings(
          1, null, 0, Techniques.AUTO.with(Engine.LOCAL), null, Settings.MAX_COPIED_CELLS, 5000);

  private static List<int[]> improvements(TestModel model) {
    try (Search search = new Search(model, Parameters.NONE, HASTY, Goal.BEST)) {
      List<int[]> found = Stream.generate(search::next).takeWhile(Objects::nonNull).toList();
      assertThat(found.isEmpty() || search.stopReason().contains("proves nothing")).isTrue();
      return found;
    }
  }

  @Property(tries = 60, seed = "1")
  void smallModelIsSolvedAsWellAsByEnumerationButWithoutAProof(@ForAll int seed) {
    RandomProgram program = new RandomProgram(seed, 20);

    List<int[]> found = improvements(program.model);

    assertThat(found).allMatch(program.model::allows);
    assertThat(
            found.stream()
                .mapToLong(each -> Evaluation.value(program.cost, variable -> each[variable]))
                .min())
        .as("%s", program.model)
        .isEqualTo(
            program.model.enumerate().stream()
                .mapToLong(each -> Evaluation.value(program.cost, each::get))
                .min());
  }

  @Test
  void tourOfPointsOnALineGoesThereAndBack() {
    TestModel model = new TestModel();
    List<Term> next = model.variables(20, 0, 19);
    Terms length = new Terms();
    IntStream.range(0, 20)
        .forEach(i -> length.add(Term.apply(Operator.ABS, next.get(i).minus(number(i)))));
    model.require(Catalogue.CIRCUIT.of(list(next), numbers(0))).minimise(length.sum());

    List<int[]> found = improvements(model);

    assertThat(Evaluation.value(length.sum(), variable -> found.get(found.size() - 1)[variable]))
        .isEqualTo(38);
    assertThat(improvements(model)).containsExactlyElementsOf(found);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void oneSolutionEndsTheSearch(int threads) {
    TestModel queens = TestModel.queens(40);

    assertThat(
            queens.solutions(
                new Settings(threads, null, 0, HASTY.techniques(), null), Goal.solutions(1)))
        .singleElement()
        .matches(rows -> queens.allows(rows.stream().mapToInt(Integer::intValue).toArray()));
  }

  @Test
  void countIsRefused() {
    assertThatThrownBy(() -> TestModel.queens(4).count(HASTY))
        .isInstanceOf(ModelFault.class)
        .hasMessageContaining("cannot count");
  }
}
