package dev.csp.spark.internal;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Stopped;
import dev.csp.internal.model.Network;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.solve.BuiltModel;
import dev.csp.internal.solve.Job;
import dev.csp.internal.solve.Standing;
import dev.csp.internal.solve.Steering;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the best plan in rounds of {@link Attempt}s, one for each core. All of a round start
 * from the best plan of the one before. After a round without a better plan they get twice as long,
 * so in the end one has time for a proof.
 */
public final class Improving<S> {
  /** The driver searches this long itself, which settles small models. */
  private static final Duration HEAD_START = Duration.ofMillis(300);

  private final JavaSparkContext spark;
  private final JobSource<S> jobs;
  private final int cores;
  private final Deadline deadline;
  private Duration budget;
  private int attempts;
  private long improvedAtNanos;
  private SearchCounts counts = SearchCounts.ZERO;

  // The reports with the best plan, with the highest bound, and that has ended the search.
  private Attempt.Report best;
  private Attempt.Report surest;
  private Attempt.@Nullable Report last;

  /** Starts the clock, and searches a little on the driver. */
  public Improving(JavaSparkContext spark, JobSource<S> jobs, Duration budget, int cores) {
    this.spark = spark;
    this.jobs = jobs;
    this.budget = budget;
    this.cores = cores;
    deadline = new Deadline(jobs.get().settings().timeLimit());
    best =
        new Attempt(
                jobs, attempts++, withinLimit(Collections.min(List.of(HEAD_START, budget))), null)
            .run();
    surest = best;
    take(best);
  }

  /** Goes on until the solver's time limit, gap or patience ends the search, or a proof does. */
  public Standing run() {
    Steering steering = jobs.get().steering();
    boolean isGoodEnough = false;
    while (last == null && !isGoodEnough && !deadline.isReached()) {
      budget = improves() ? budget : budget.multipliedBy(2);
      isGoodEnough =
          best.best() != null
              && steering.isMetBy(
                  best.objectives(), surest.bounds(), deadline.elapsedNanos() - improvedAtNanos);
    }
    boolean isOptimal =
        (last != null && last.isOptimal())
            || (best.best() != null && surest.lowestCost() == best.cost());
    return new Standing(
        best.best() == null ? BigInteger.ZERO : BigInteger.ONE,
        best.objectives(),
        isOptimal ? best.objectives() : surest.bounds(),
        isOptimal,
        (isOptimal || isGoodEnough) ? null : last != null ? last.doubt() : Stopped.TIMED_OUT,
        counts,
        Duration.ofNanos(deadline.elapsedNanos()));
  }

  /**
   * Goes on for as long as rounds find better plans, and says whether the search is settled by a
   * proof.
   */
  boolean settles() {
    boolean goesOn = true;
    while (last == null && goesOn) {
      goesOn = improves();
    }
    return last != null && last.doubt() == null && (last.isOptimal() || best.best() == null);
  }

  /** Null if there is none. */
  @Nullable List<Integer> best() {
    return best.best();
  }

  /** The best solution, if there is one. */
  public List<S> solutions() {
    Job<S> job = jobs.get();
    Network network = new Network(job.parameters(), Deadline.endless());
    network.skipMethods();
    BuiltModel.of(job.definition(), network);
    return Stream.ofNullable(best.best())
        .map(values -> job.solution(network, values.stream().mapToInt(Integer::intValue).toArray()))
        .toList();
  }

  private boolean improves() {
    long before = best.cost();

    int first = attempts;
    attempts += cores;
    JobSource<S> source = jobs;
    Duration time = withinLimit(budget);
    List<Integer> start = best.best();
    JavaRDD<byte[]> reports =
        spark
            .parallelize(IntStream.range(first, attempts).boxed().toList(), cores)
            .map(number -> Packing.pack(new Attempt(source, number, time, start).run()));
    SparkJobs.collectUntil(reports, bytes -> reportIn(bytes).isLast())
        .forEach(bytes -> take(reportIn(bytes)));
    return best.cost() < before;
  }

  private static Attempt.Report reportIn(byte[] bytes) {
    return Packing.unpack(bytes, Attempt.Report.class);
  }

  private void take(Attempt.Report report) {
    if (report.cost() < best.cost()) {
      best = report;
      improvedAtNanos = deadline.elapsedNanos();
    }
    surest = report.lowestCost() > surest.lowestCost() ? report : surest;
    last = report.isLast() ? report : last;
    counts = counts.plus(SearchCounts.of(report.nodes(), report.failures(), 0, 0));
  }

  private Duration withinLimit(Duration time) {
    Duration left = deadline.remaining();
    return left == null ? time : Collections.min(List.of(time, left));
  }
}
