package dev.csp.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.fd.search.Task;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.testing.TestModel;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TreeWorkerTest {
  /**
   * A helper delivers its solutions after a slice. Were it no longer busy by then, the others could
   * end the search without them.
   */
  @Test
  void workerThatLeavesAKernelStaysBusyUntilItsNextSlice() throws InterruptedException {
    int departures = 0;
    for (int seed = 0; seed < 40; seed++) {
      TestModel queens = TestModel.queens(7 + seed % 3);
      Settings hasty =
          new Settings(
              1, null, seed, Techniques.AUTO, null, Settings.MAX_COPIED_CELLS, 50L * (seed + 1));
      Problem problem =
          new Problem(new PlannedModel(queens.presolved()), List.of(), List.of(Task.ROOT));
      Exchange exchange = new Exchange(1);
      exchange.open(problem.tasks());
      Schedule schedule = new Schedule(problem, queens.run(hasty, Goal.ALL), exchange);
      TreeWorker worker = (TreeWorker) schedule.next(0);

      while (worker.advance() != SubSolver.Step.FINISHED) {
        if (worker.isIdle()) {
          List<Task> open = finishAll(exchange);
          assertThat(exchange.isExhausted()).isFalse();
          departures += open.isEmpty() ? 0 : 1;
          open.forEach(exchange::offer);
        }
      }
    }
    assertThat(departures).isPositive();
  }

  /** Does what another thread would with the tasks in the queue. */
  private static List<Task> finishAll(Exchange exchange) throws InterruptedException {
    List<Task> taken = new ArrayList<>();
    while (exchange.queuedShare() > 0) {
      taken.add(exchange.pollTask(true));
      exchange.finishTask();
    }
    return taken;
  }
}
