package dev.csp.spark;

import dev.csp.Result;
import dev.csp.Solver;
import dev.csp.internal.solve.Job;
import dev.csp.spark.internal.Improving;
import dev.csp.spark.internal.JobSource;
import dev.csp.spark.internal.Rounds;
import java.io.Serializable;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A generated solver on a Spark cluster.
 *
 * <pre>{@code
 * BigInteger count = SparkSolver.of(spark, () -> QueensSolver.builder().n(17).build()).count();
 * }</pre>
 *
 * <p>The search goes in rounds, each a Spark job. A task that outlasts its budget returns what is
 * left of it in pieces, which make up the next round. Each such task runs the engine {@code
 * propagate} on one thread. For an objective, each core first runs the whole optimiser with a seed
 * of its own, from the best plan of the round before.
 *
 * @param <S> the generated solution class
 */
public final class SparkSolver<S> {
  /**
   * Long enough that Spark's cost for a task does not show, and short enough to balance the load.
   */
  private static final Duration DEFAULT_BUDGET = Duration.ofSeconds(10);

  private final JavaSparkContext spark;
  private final JobSource<S> jobs;
  private final Duration budget;

  /**
   * Makes the solver on the driver and on each executor, and so must make the same one each time.
   *
   * @param <S> the generated solution class
   */
  @FunctionalInterface
  public interface Factory<S> extends Serializable {
    /** A solver with its parameters and options. */
    Solver<S> create();
  }

  private SparkSolver(JavaSparkContext spark, JobSource<S> jobs, Duration budget) {
    this.spark = spark;
    this.jobs = jobs;
    this.budget = budget;
  }

  /** A solver that runs its tasks in a Spark context. */
  @SuppressWarnings("unchecked") // A solver's job makes that solver's solutions.
  public static <S> SparkSolver<S> of(JavaSparkContext spark, Factory<S> factory) {
    return new SparkSolver<>(spark, () -> (Job<S>) Job.of(factory.create()), DEFAULT_BUDGET);
  }

  /**
   * The same solver with another time after which a task is split again, or a round of the
   * optimiser ends. Default: 10 seconds.
   */
  public SparkSolver<S> budget(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new IllegalArgumentException("the budget must be positive, but is " + time);
    }
    return new SparkSolver<>(spark, jobs, time);
  }

  /** Counts all solutions. */
  public BigInteger count() {
    return rounds().count();
  }

  /**
   * Finds one solution: the best, if the model has an objective. Otherwise the first to be found
   * cancels the other tasks.
   */
  public Optional<S> solve() {
    return rounds().one().map(Rounds.Found::solution);
  }

  /**
   * Finds the best solution.
   *
   * @throws IllegalStateException if the model has no objective
   */
  public Optional<S> optimise() {
    if (!jobs.get().single().optimises()) {
      throw new IllegalStateException("the model has no objective to optimise");
    }
    return solve();
  }

  /**
   * Looks for one solution, or for better and better ones, until the solver's time limit, gap or
   * patience ends the search, or a proof does. It starts from the solver's plan, if that has one.
   */
  @SuppressWarnings("unchecked") // The result has the given solutions.
  public Result<S> run() {
    Improving<S> improving = new Improving<>(spark, jobs, budget, spark.defaultParallelism());
    return (Result<S>) Job.resultOf(improving.run(), improving.solutions());
  }

  /**
   * All solutions, which stay on the executors. This call finds tasks that each fit the budget, and
   * each action on the result searches those that have solutions again, unless the result is
   * persisted.
   */
  public JavaRDD<S> solveAll() {
    return rounds().all();
  }

  private Rounds<S> rounds() {
    return new Rounds<>(spark, jobs, budget, spark.defaultParallelism(), seconds -> {});
  }
}
