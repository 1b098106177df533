package dev.csp.internal.portfolio;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.run.SearchCounts;

/**
 * One thread's part of an enumeration by learners. Like a {@link TreeWorker}, it takes tasks from
 * the exchange and gives a branch to any thread that waits. Its learner keeps the figures.
 */
final class LearningWorker extends SubSolver {
  private final Learning learner;
  private final Exchange exchange;
  private final Deadline deadline;
  private final boolean isLead;
  private boolean isIdle = true;

  /** It keeps a finished task until its next slice, by when its solutions have been delivered. */
  private boolean hasTask;

  LearningWorker(Learning learner, Exchange exchange, Deadline deadline, boolean isLead) {
    this.learner = learner;
    this.exchange = exchange;
    this.deadline = deadline;
    this.isLead = isLead;
  }

  @Override
  Step advance() throws InterruptedException {
    if (isIdle && !takesTask()) {
      deadline.check();
      return (isLead && exchange.isExhausted()) ? Step.FINISHED : Step.PAUSED;
    }
    Step step = learner.advance();
    isIdle = step == Step.FINISHED;
    Task spare = exchange.wantsTask() ? learner.giveAway() : null;
    if (spare != null) {
      exchange.offer(spare);
    }
    return step == Step.SOLUTION ? found(learner.solution) : Step.PAUSED;
  }

  private boolean takesTask() throws InterruptedException {
    if (hasTask) {
      exchange.finishTask();
    }
    Task task = exchange.pollTask(isLead);
    hasTask = task != null;
    if (task != null) {
      learner.start(task);
    }
    return hasTask;
  }

  @Override
  String name() {
    return learner.name();
  }

  @Override
  long work() {
    return learner.work();
  }

  @Override
  SearchCounts counts() {
    return SearchCounts.ZERO;
  }
}
