package dev.csp.internal.portfolio;

import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.solve.Resumption;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The learning engine for one solution or the best: a learner on the calling thread, and more once
 * it has proved long.
 */
final class Portfolio implements Searcher {
  private final Problem problem;
  private final Classroom classroom;
  private final Classroom.Seat lead;
  private final HelperThreads helpers = new HelperThreads();
  private volatile @Nullable Throwable failure;

  Portfolio(Problem problem) {
    this.problem = problem;
    classroom = new Classroom(problem, problem.best(), problem.settings().threads() > 1);
    lead = classroom.seat(0);
    lead.prepare();
    Optional.ofNullable(problem.resumption()).ifPresent(Resumption::begin);
  }

  @Override
  public int @Nullable [] next() {
    while (true) {
      boolean isFinished = classroom.isFinished();
      int[] better = classroom.takeNews();
      if (better != null || isFinished) {
        return better;
      }
      HelperThreads.rethrow(failure);
      problem.saveIfDue();
      lead.step();
      if (!helpers.areStarted() && lead.work() >= 10 * problem.settings().warmUpWork()) {
        helpers.start(problem.settings().threads() - 1, this::help);
      }
    }
  }

  @Override
  public BigInteger counted() {
    return BigInteger.ZERO;
  }

  @Override
  public SearchCounts tally() {
    return classroom.tally().plus(SearchCounts.ahead(1));
  }

  @Override
  public boolean hasHelpers() {
    return helpers.areStarted();
  }

  @Override
  public void close() {
    helpers.close();
  }

  private void help(int number) {
    try {
      Classroom.Seat seat = classroom.seat(number);
      while (!helpers.areClosed() && !classroom.isFinished()) {
        seat.step();
      }
    } catch (RuntimeException | Error cause) {
      failure = cause;
    }
  }
}
