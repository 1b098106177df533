package dev.csp.internal.portfolio;

import dev.csp.internal.fd.search.Strategy;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.fd.search.Worker;
import dev.csp.internal.run.SearchCounts;
import java.math.BigInteger;
import java.util.List;

/**
 * One thread's part of the tree search. It takes tasks from the exchange, and gives its shallowest
 * open branch to any thread that waits. The first one also has the strategies compared.
 */
final class TreeWorker extends SubSolver {
  private final TreeSearch search;
  private final Exchange exchange;
  private final Worker worker;
  private final boolean isLead;

  /** It keeps a finished task until its next slice, by when its solutions have been delivered. */
  private boolean hasTask;

  private volatile boolean isDismissed;

  TreeWorker(TreeSearch search, Exchange exchange, int thread, long slice) {
    this.search = search;
    this.exchange = exchange;
    isLead = thread == 0;
    worker =
        new Worker(search.plan, search.newState(), search.run, search.sharedTree, thread, slice);
    if (search.sharedTree != null && !isLead) {
      // In a shared tree every thread starts at the root.
      exchange.addBusy();
      start(new Task(List.of(), 0));
    }
  }

  boolean isIdle() {
    return worker.isIdle();
  }

  @Override
  Step advance() throws InterruptedException {
    if (worker.isIdle()) {
      handBack();
      Task task = exchange.pollTask(isLead);
      if (task == null) {
        search.run.deadline().check();
        return (isLead && exchange.isExhausted()) ? Step.FINISHED : Step.PAUSED;
      }
      start(task);
    }
    if (isLead && search.selector.reviews(worker.state)) {
      attend();
      return Step.PAUSED;
    }
    Worker.Step step = worker.advance();
    if (step == Worker.Step.PAUSED) {
      if (isLead) {
        search.selector.foresee(work(), 1 - worker.counts().remaining());
      }
      attend();
    }
    return step == Worker.Step.SOLUTION ? found(worker.solution()) : Step.PAUSED;
  }

  private void start(Task task) {
    hasTask = true;
    worker.start(task);
  }

  private void attend() {
    Strategy best = search.selector.best();
    if (!best.equals(worker.state.strategy())) {
      worker.state.use(best);
      if (worker.isHandedOver()) {
        // The kernel that has lost might take long over its subtree.
        worker.dissolve().forEach(exchange::offer);
      }
    }
    Task task = (search.sharedTree == null && exchange.wantsTask()) ? worker.giveAway() : null;
    if (task != null) {
      exchange.offer(task);
    }
  }

  @Override
  void handBack() {
    if (!worker.isIdle()) {
      worker.dissolve().forEach(exchange::offer);
    }
    if (hasTask) {
      hasTask = false;
      exchange.finishTask();
    }
  }

  @Override
  long work() {
    return worker.state.work();
  }

  @Override
  SearchCounts counts() {
    return worker.counts();
  }

  @Override
  BigInteger counted() {
    return isDismissed ? BigInteger.ZERO : search.multiplier.multiply(worker.counted());
  }

  /** Makes its count void. */
  void dismiss() {
    isDismissed = true;
  }

  @Override
  void publish() {
    worker.publish();
  }
}
