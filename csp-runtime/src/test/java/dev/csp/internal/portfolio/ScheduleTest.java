package dev.csp.internal.portfolio;

import static dev.csp.internal.testing.TestModel.either;
import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.fd.search.Task;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTest {
  private final TestModel model = new TestModel();
  private List<Labelling> hints = List.of();

  /** The kinds of sub-solver in the order of their first slices, within a number of slices. */
  private List<Class<?>> whoRuns(Engine engine, Goal goal, int slices) throws InterruptedException {
    Exchange exchange = new Exchange(1);
    exchange.open(List.of(Task.ROOT));
    FlatModel flat = model.presolved();
    flat.suggest(hints);
    Problem problem = new Problem(new PlannedModel(flat), List.of(), List.of(Task.ROOT));
    Schedule schedule = new Schedule(problem, model.run(engine, goal), exchange);
    Set<Class<?>> kinds = new LinkedHashSet<>();
    for (int slice = 0; slice < slices; slice++) {
      SubSolver next = schedule.next(0);
      kinds.add(next.getClass());
      if (next.advance() == SubSolver.Step.FINISHED) {
        break;
      }
    }
    return List.copyOf(kinds);
  }

  private void addTasks() {
    List<Term> starts = model.variables(3, 0, 100);
    model.forPairs(
        3,
        (i, j) ->
            either(
                starts.get(i).plus(number(9)).atMost(starts.get(j)),
                starts.get(j).lessThan(starts.get(i))));
  }

  @Test
  void oneSolutionOfDisjunctionsGoesToTheLearner() throws InterruptedException {
    addTasks();

    assertThat(whoRuns(Engine.AUTO, Goal.solutions(1), 3)).containsExactly(Learning.class);
  }

  @Test
  void allSolutionsOfDisjunctionsGoToTheTreeSearch() throws InterruptedException {
    addTasks();

    assertThat(whoRuns(Engine.AUTO, Goal.ALL, 3)).containsExactly(TreeWorker.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void modelOfLongConstraintsGoesToTheLearnerIfItHasAHint(boolean hasHint)
      throws InterruptedException {
    List<Term> x = model.variables(30, 0, 9);
    for (int first = 0; first < 12; first++) {
      model.require(
          TestModel.weighted(new int[] {2, 3, 5, 7}, x.subList(first, first + 4))
              .atMost(number(40)));
    }
    hints =
        hasHint
            ? List.of(new Labelling(List.of(0, 1), Labelling.Pick.INPUT_ORDER, Labelling.Split.MIN))
            : List.of();

    assertThat(whoRuns(Engine.AUTO, Goal.solutions(1), 1))
        .containsExactly(hasHint ? Learning.class : TreeWorker.class);
  }

  @Test
  void puzzleOfDifferencesIsFirstTriedOnBitboards() throws InterruptedException {
    model.require(TestModel.list(model.variables(9, 1, 9)).allDifferent());

    assertThat(whoRuns(Engine.AUTO, Goal.solutions(1), 1)).containsExactly(BitboardTry.class);
  }

  @Test
  void costOfAShortPermutationGoesToTheTreeSearch() throws InterruptedException {
    List<Term> x = model.variables(10, 1, 10);
    model.require(TestModel.list(x).allDifferent());
    model.minimise(
        TestModel.list(
                x.stream()
                    .flatMap(a -> x.stream().filter(b -> !a.equals(b)).map(a::times))
                    .toList())
            .sum());

    assertThat(whoRuns(Engine.AUTO, Goal.BEST, 1)).containsExactly(TreeWorker.class);
  }

  @Test
  void independentPartsAreCountedApart() throws InterruptedException {
    IntStream.range(0, 10)
        .forEach(part -> model.require(model.variable(1, 5).lessThan(model.variable(1, 5))));

    assertThat(whoRuns(Engine.AUTO, Goal.COUNT, 3)).containsExactly(ComponentCounting.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "PROPAGATE"})
  void longOptimisationIsJoinedByDivesAndUnderAutoByLocalSearch(Engine engine)
      throws InterruptedException {
    Random random = new Random(1);
    List<Term> x = model.variables(60, 0, 70);
    model.require(TestModel.list(x).allDifferent());
    model.minimise(
        TestModel.list(
                Stream.generate(
                        () ->
                            Term.apply(
                                Operator.ABS,
                                x.get(random.nextInt(60)).minus(x.get(random.nextInt(60)))))
                    .limit(100)
                    .toList())
            .sum());
    assertThat(whoRuns(engine, Goal.BEST, 1500))
        .isEqualTo(
            engine == Engine.AUTO
                ? List.of(LocalSearching.class, Learning.class, Diving.class)
                : List.of(TreeWorker.class, Diving.class));
  }
}
