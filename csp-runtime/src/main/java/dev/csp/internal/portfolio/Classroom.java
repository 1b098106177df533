package dev.csp.internal.portfolio;

import dev.csp.internal.base.Interval;
import dev.csp.internal.lcg.Formula;
import dev.csp.internal.lcg.Learner;
import dev.csp.internal.lcg.LearnerTrace;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.SearchCounts;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Learners that look for one solution or the best, each with a seed of its own. They share the best
 * solution and their short clauses, and the first to finish ends it for all.
 */
final class Classroom {
  private static final int WORK_PER_PAUSE = 200_000;
  private static final int MAX_SHARED_LENGTH = 8;
  private static final int MAX_SHARED_GLUE = 3;

  /** A learner that falls further behind than this misses the oldest clauses. */
  private static final int SHARED_CLAUSES = 4096;

  private final Problem problem;
  private final Incumbent best;
  private final boolean sharesClauses;
  private final List<Seat> seats = new CopyOnWriteArrayList<>();
  private final long[][] clauses = new long[SHARED_CLAUSES][];
  private final int[] authors = new int[SHARED_CLAUSES];
  private long clauseCount;
  private volatile boolean isFinished;
  private Incumbent.@Nullable Entry reported;

  Classroom(Problem problem, Incumbent best, boolean sharesClauses) {
    this.problem = problem;
    this.best = best;
    this.sharesClauses = sharesClauses;
  }

  /**
   * Whether no solution beats the best. Read it before {@link #takeNews}, so that the last one is
   * not missed.
   */
  boolean isFinished() {
    return isFinished;
  }

  /** For the calling thread: the best solution, if it has changed since the last call. */
  int @Nullable [] takeNews() {
    Incumbent.Entry entry = best.entry();
    boolean isNew = entry != null && !entry.equals(reported);
    reported = entry;
    return (entry != null && isNew) ? entry.values : null;
  }

  SearchCounts tally() {
    return seats.stream().map(seat -> seat.published).reduce(SearchCounts.ZERO, SearchCounts::plus);
  }

  /** The place of the learner with a number. It costs nothing until its first step. */
  Seat seat(int number) {
    Seat seat = new Seat(number);
    seats.add(seat);
    return seat;
  }

  private synchronized void share(long[] clause, int author) {
    int slot = (int) (clauseCount++ % SHARED_CLAUSES);
    clauses[slot] = clause;
    authors[slot] = author;
  }

  /** One learner, for one thread at a time. */
  final class Seat {
    private final int number;
    private volatile SearchCounts published = SearchCounts.ZERO;
    private @Nullable Learner learner;
    private long knownCost = Interval.INFINITY;
    private long clausesSeen;
    private long runsSeen;

    private Seat(int number) {
      this.number = number;
    }

    long work() {
      return learner == null ? 0 : learner.work();
    }

    /** Encodes the model, unless that is done. */
    void prepare() {
      if (learner == null && !isFinished) {
        learner = newLearner();
        if (learner == null) {
          isFinished = true;
        }
      }
    }

    /** Searches on to the next solution or pause. */
    void step() {
      prepare();
      if (learner == null) {
        return;
      }
      catchUp(learner);
      Learner.Step step =
          learner.advance(Math.min(WORK_PER_PAUSE, problem.settings().warmUpWork()));
      published = SearchCounts.of(learner.effort());
      if (step == Learner.Step.SOLUTION) {
        int[] solution = learner.solution();
        knownCost = problem.costOf(solution);
        best.offer(solution, knownCost);
        LearnerTrace.announceSolution(problem);
      }
      if (step == Learner.Step.SOLUTION && problem.goal().optimises()) {
        learner.improve(knownCost);
      } else if (step != Learner.Step.PAUSED) {
        isFinished = true;
      }
    }

    private @Nullable Learner newLearner() {
      Formula formula =
          Encoder.encode(problem.network(), problem.constraints(), problem.objective());
      Learner.Observer sharing =
          (clause, glue, level) -> {
            if (sharesClauses
                && (clause.length <= 2
                    || (clause.length <= MAX_SHARED_LENGTH && glue <= MAX_SHARED_GLUE))) {
              share(clause, number);
            }
          };
      return formula == null
          ? null
          : new Learner(
              formula,
              problem.settings().seed() + number,
              problem.settings().warmUpWork(),
              LearnerTrace.orElse(problem, sharing));
    }

    private void catchUp(Learner own) {
      Incumbent.Entry entry = best.entry();
      if (entry != null && entry.cost < knownCost && problem.goal().optimises()) {
        knownCost = entry.cost;
        own.improveOn(entry.values, entry.cost);
      }
      if (sharesClauses && own.runs() > runsSeen) {
        runsSeen = own.runs();
        own.adopt(newClauses());
      }
    }

    private List<long[]> newClauses() {
      List<long[]> news = new ArrayList<>();
      synchronized (Classroom.this) {
        for (clausesSeen = Math.max(clausesSeen, clauseCount - SHARED_CLAUSES);
            clausesSeen < clauseCount;
            clausesSeen++) {
          int slot = (int) (clausesSeen % SHARED_CLAUSES);
          if (authors[slot] != number) {
            news.add(clauses[slot]);
          }
        }
      }
      return news;
    }
  }
}
