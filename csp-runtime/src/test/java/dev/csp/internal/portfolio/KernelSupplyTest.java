package dev.csp.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattening;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Run;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.VariableOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KernelSupplyTest {
  private static final List<Integer> ORDER = List.of(3, 9, 0, 7, 1, 8, 2, 6, 4, 5);

  /** A sweep takes over where the values rise, and only there. */
  @ParameterizedTest
  @EnumSource(names = {"MIN", "MAX"})
  void solutionsComeInTheOrderThatAModelAsksFor(Labelling.Split split) throws InterruptedException {
    TestModel queens = TestModel.queens(10);
    Run run =
        queens.run(TestModel.settings(TestModel.techniques(VariableOrder.MIN_DOMAIN)), Goal.ALL);
    FlatModel plain = queens.presolved();
    FlatModel labelled =
        Catalogue.presolve(
            Flattening.simplified(
                new FlatModel(
                    plain.declaredDomains(),
                    plain.visibleCount(),
                    List.of(new Labelling(ORDER, Labelling.Pick.INPUT_ORDER, split))),
                plain.constraints().stream().map(plain::expand).toList(),
                null,
                run.deadline()));
    Exchange exchange = new Exchange(1);
    exchange.open(List.of(Task.ROOT));
    Schedule schedule =
        new Schedule(
            new Problem(new PlannedModel(labelled), List.of(), List.of(Task.ROOT)), run, exchange);
    int sign = split == Labelling.Split.MIN ? 1 : -1;

    List<int[]> found = new ArrayList<>();
    for (SubSolver.Step step = SubSolver.Step.PAUSED; step != SubSolver.Step.FINISHED; ) {
      SubSolver next = schedule.next(0);
      step = next.advance();
      if (step == SubSolver.Step.SOLUTION) {
        found.add(ORDER.stream().mapToInt(variable -> sign * next.solution[variable]).toArray());
      }
    }

    assertThat(found).hasSize(724).isSortedAccordingTo(Arrays::compare);
    assertThat(schedule.tree().selector.best().kernel() != null).isEqualTo(sign > 0);
  }
}
