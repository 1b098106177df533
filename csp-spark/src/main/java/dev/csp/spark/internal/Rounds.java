package dev.csp.spark.internal;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Interval;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.run.Goal;
import dev.csp.internal.solve.BuiltModel;
import dev.csp.internal.solve.CutCheck;
import dev.csp.internal.solve.Job;
import dev.csp.internal.solve.Snapshot;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * A search as a row of Spark jobs. Spark schedules and retries their tasks; this class only adds up
 * what they return.
 */
public final class Rounds<S> {
  /** Tasks differ widely in size, so each core needs many for the load to even out. */
  private static final int TASKS_PER_CORE = 32;

  /** Where solutions are listed, each task is a partition of its own, which Spark must start. */
  private static final int LISTING_TASKS_PER_CORE = 16;

  /** A task that has outlasted its budget is large, and comes back in at least so many parts. */
  private static final int MIN_PIECES = 8;

  /** If every bundle of a large cluster came back in more parts, they would swamp the driver. */
  private static final int MAX_PIECES = 256;

  /**
   * The driver searches this long itself, which settles small models and finds a good order to
   * split by.
   */
  private static final Duration HEAD_START = Duration.ofMillis(300);

  /** A solution, and the value of each level of its objective. */
  public record Found<S>(S solution, List<Long> objectives) {}

  private final JavaSparkContext spark;
  private final JobSource<S> jobs;
  private final Duration budget;
  private final int wantedTasks;
  private final Consumer<List<Double>> timings;

  /** After each round, the consumer gets the seconds of its tasks. */
  public Rounds(
      JavaSparkContext spark,
      JobSource<S> jobs,
      Duration budget,
      int cores,
      Consumer<List<Double>> timings) {
    this.spark = spark;
    this.jobs = jobs;
    this.budget = budget;
    this.timings = timings;
    wantedTasks = TASKS_PER_CORE * cores;
    if (jobs.get().settings().timeLimit() != null) {
      throw new IllegalArgumentException(
          "on Spark only run() takes a time limit; cancel other jobs through Spark");
    }
  }

  public BigInteger count() {
    Snapshot snapshot = headStart(Goal.COUNT, null).snapshot();
    BigInteger count = snapshot.count();
    for (List<Task> open = snapshot.tasks(); !open.isEmpty(); ) {
      List<Shift.Report> reports =
          round(
              shift(Goal.COUNT),
              Bundles.of(open, cores()),
              snapshot.weight(),
              null,
              report -> false);
      count =
          reports.stream().map(report -> report.snapshot().count()).reduce(count, BigInteger::add);
      open = leftOver(reports);
    }
    requireWholeDomains(Interval.INFINITY);
    return count;
  }

  /**
   * The optimiser goes first, and the tree is split only if that stalls without a proof. The best
   * solution so far goes with each task of the next round.
   */
  public Optional<Found<S>> one() {
    Goal goal = jobs.get().single();
    List<Integer> known = null;
    if (goal.optimises()) {
      Improving<S> improving = new Improving<>(spark, jobs, budget, cores());
      boolean isSettled = improving.settles();
      known = improving.best();
      if (isSettled) {
        return Optional.ofNullable(known).map(this::found);
      }
    }
    Shift.Report best =
        headStart(goal, known == null ? null : snapshot(Task.ROOT, BigInteger.ONE, known));
    List<Task> open = best.snapshot().tasks();
    while (!open.isEmpty() && (goal.optimises() || best.snapshot().best() == null)) {
      List<Shift.Report> reports =
          round(
              shift(goal),
              Bundles.of(open, cores()),
              BigInteger.ONE,
              best.snapshot().best(),
              report -> !goal.optimises() && report.snapshot().best() != null);
      best =
          Stream.concat(Stream.of(best), reports.stream())
              .filter(report -> report.snapshot().best() != null)
              .min(Comparator.comparingLong(Shift.Report::cost))
              .orElse(best);
      open = leftOver(reports);
    }
    List<Integer> values = best.snapshot().best();
    if (values == null || goal.optimises()) {
      requireWholeDomains(values == null ? Interval.INFINITY : best.cost());
    }
    return Optional.ofNullable(values).map(this::found);
  }

  /**
   * A lost partition is computed again, and must then hold the same solutions. So a task that
   * outlasts its budget is split from its start, and the result is made of whole tasks only.
   */
  public JavaRDD<S> all() {
    requireWholeDomains(Interval.INFINITY);
    List<Task> settled = new ArrayList<>();
    List<Task> open =
        new Shift(jobs, Goal.ALL, Duration.ZERO, LISTING_TASKS_PER_CORE * cores())
            .run(snapshot(Task.ROOT, BigInteger.ONE, null))
            .snapshot()
            .tasks();
    while (!open.isEmpty()) {
      List<Shift.Report> reports =
          round(
              new Shift(jobs, Goal.ALL.limit(), Shift.Yield.OWN_COUNT, budget, 0),
              open.stream().map(List::of).toList(),
              BigInteger.ONE,
              null,
              report -> false);
      List<Task> outlasting = new ArrayList<>();
      for (int i = 0; i < reports.size(); i++) {
        Snapshot left = reports.get(i).snapshot();
        if (!left.tasks().isEmpty() || left.count().signum() > 0) {
          (left.tasks().isEmpty() ? settled : outlasting).add(open.get(i));
        }
      }
      Shift splitting =
          new Shift(
              jobs,
              Goal.ALL,
              Duration.ZERO,
              Math.max(LISTING_TASKS_PER_CORE * cores(), MIN_PIECES * outlasting.size()));
      open =
          outlasting.isEmpty()
              ? List.of()
              : splitting
                  .run(new Snapshot(BigInteger.ZERO, BigInteger.ONE, outlasting, null))
                  .snapshot()
                  .tasks();
    }
    JobSource<S> source = jobs;
    return distribute(settled.stream().map(task -> snapshot(task, BigInteger.ONE, null)).toList())
        .flatMap(start -> new Solutions<>(source.get().forTasks(), start));
  }

  private int cores() {
    return wantedTasks / TASKS_PER_CORE;
  }

  private Shift.Report headStart(Goal goal, @Nullable Snapshot start) {
    return new Shift(jobs, goal, Collections.min(List.of(HEAD_START, budget)), wantedTasks)
        .run(start);
  }

  /**
   * Any bundle may be the only one that outlasts its budget, and what is left of it must then feed
   * many cores.
   */
  private Shift shift(Goal goal) {
    return new Shift(jobs, goal, budget, Math.min(MIN_PIECES * cores(), MAX_PIECES));
  }

  private Found<S> found(List<Integer> best) {
    int[] values = best.stream().mapToInt(Integer::intValue).toArray();
    Job<S> job = jobs.get();
    Network network = built().network();
    Objective objective = network.objective();
    return new Found<>(
        job.solution(network, values),
        objective == null ? List.of() : objective.valuesAt(objective.costIn(values)));
  }

  private BuiltModel built() {
    Job<S> job = jobs.get();
    return BuiltModel.of(job.definition(), new Network(job.parameters(), Deadline.endless()));
  }

  /** Refuses a result that values beyond 32 bits could change. Only a FlatZinc model has such. */
  private void requireWholeDomains(long bestCost) {
    BuiltModel flat = built();
    String doubt = CutCheck.doubt(flat.network(), flat.constraints(), bestCost);
    if (doubt != null) {
      throw new ModelFault(doubt + "; give it tighter bounds");
    }
  }

  /** A partition for each. */
  private JavaRDD<Snapshot> distribute(List<Snapshot> starts) {
    return spark
        .parallelize(starts.stream().map(Packing::pack).toList(), Math.max(1, starts.size()))
        .map(bytes -> Packing.unpack(bytes, Snapshot.class));
  }

  private static Shift.Report reportIn(byte[] bytes) {
    return Packing.unpack(bytes, Shift.Report.class);
  }

  private static List<Task> leftOver(List<Shift.Report> reports) {
    return reports.stream()
        .flatMap(report -> report.snapshot().tasks().stream())
        .sorted(Comparator.comparingDouble(task -> -task.share()))
        .toList();
  }

  private static Snapshot snapshot(Task task, BigInteger weight, @Nullable List<Integer> best) {
    return new Snapshot(BigInteger.ZERO, weight, List.of(task), best);
  }

  /**
   * The reports in the order of the bundles. One that settles the search cancels the others, and is
   * the only one returned.
   */
  private List<Shift.Report> round(
      Shift shift,
      List<List<Task>> bundles,
      BigInteger weight,
      @Nullable List<Integer> best,
      Predicate<Shift.Report> settles) {
    JavaRDD<byte[]> reports =
        distribute(
                bundles.stream()
                    .map(tasks -> new Snapshot(BigInteger.ZERO, weight, tasks, best))
                    .toList())
            .map(start -> Packing.pack(shift.run(start)));
    List<Shift.Report> results =
        SparkJobs.collectUntil(reports, bytes -> settles.test(reportIn(bytes))).stream()
            .map(Rounds::reportIn)
            .toList();
    timings.accept(results.stream().map(Shift.Report::seconds).toList());
    return results;
  }
}
