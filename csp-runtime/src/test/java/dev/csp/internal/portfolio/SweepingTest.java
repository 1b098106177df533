package dev.csp.internal.portfolio;

import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.fd.search.Task;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Settings;
import dev.csp.internal.testing.RandomProgram;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SweepingTest {
  private static final long LONG_LEARNING = 100 * Settings.WARM_UP_WORK;

  private static Sweeping sweepOf(TestModel model, Run run) {
    Problem problem =
        new Problem(new PlannedModel(model.presolved()), List.of(), List.of(Task.ROOT));
    return new Sweeping(problem, run, 100);
  }

  private static int[] valuesOf(List<Integer> solution) {
    return solution.stream().mapToInt(Integer::intValue).toArray();
  }

  @Property(tries = 200)
  void getsFromTheWorstSolutionToTheBest(@ForAll long seed) {
    RandomProgram program = new RandomProgram(seed, 9);
    List<List<Integer>> solutions =
        program.model.enumerate().stream()
            .sorted(Comparator.comparingLong(each -> Evaluation.value(program.cost, each::get)))
            .toList();
    Assume.that(!solutions.isEmpty());
    Run run = program.model.run(Engine.AUTO, Goal.BEST);
    run.incumbent().offer(valuesOf(solutions.get(solutions.size() - 1)));
    Sweeping sweep = sweepOf(program.model, run);
    Assume.that(sweep.isDue(LONG_LEARNING));

    for (SubSolver.Step step; (step = sweep.advance()) != SubSolver.Step.FINISHED; ) {
      assertThat(step == SubSolver.Step.PAUSED || program.model.allows(sweep.solution)).isTrue();
    }

    assertThat(run.incumbent().cost())
        .isEqualTo(Evaluation.value(program.cost, solutions.get(0)::get));
  }

  @Example
  void staysOutOfATreeThatItCouldNeverFinish() {
    TestModel model = new TestModel();
    List<Term> x = model.variables(40, 0, 9);
    model.require(list(x).sum().atLeast(number(180)));
    model.minimise(list(x.stream().map(each -> each.times(each)).toList()).sum());
    Run run = model.run(Engine.AUTO, Goal.BEST);
    run.incumbent().offer(x.stream().mapToInt(each -> 5).toArray());

    assertThat(sweepOf(model, run).isDue(LONG_LEARNING)).isFalse();
  }
}
