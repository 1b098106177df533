package dev.csp.benchmarks.plans;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * Runs Timefold and CP-SAT in their default configurations, until a time that includes building
 * their models.
 */
public final class Peers {
  private final long endNanos;
  private final int seed;
  private final int threads;
  private double movesPerSecond;

  /**
   * One problem in both forms. Each sets the variables of the class, and says whether it has a
   * plan.
   */
  public interface Problem {
    boolean withTimefold(PlanClass plan, Peers peers);

    boolean withCpSat(PlanClass plan, Peers peers);
  }

  /** Starts the clock. */
  public Peers(Duration time, int seed, int threads) {
    endNanos = System.nanoTime() + time.toNanos();
    this.seed = seed;
    this.threads = threads;
  }

  /** Of Timefold's last run. */
  public double movesPerSecond() {
    return movesPerSecond;
  }

  private Duration timeLeft() {
    return Duration.ofMillis(Math.max(1, (endNanos - System.nanoTime()) / 1_000_000));
  }

  /** Its community edition has one thread. */
  <S> S timefold(S problem, Class<? extends ConstraintProvider> rules, Class<?>... entities) {
    SolverConfig config =
        new SolverConfig()
            .withSolutionClass(problem.getClass())
            .withEntityClasses(entities)
            .withConstraintProviderClass(rules)
            .withRandomSeed((long) seed);
    var solver =
        (DefaultSolver<S>)
            SolverFactory.<S>create(config.withTerminationSpentLimit(timeLeft())).buildSolver();
    S best = solver.solve(problem);
    movesPerSecond = (double) solver.getMoveEvaluationSpeed();
    return best;
  }

  static CpModel newModel() {
    Loader.loadNativeLibraries();
    return new CpModel();
  }

  /** Has the answer read, if there is one. */
  boolean cpSat(CpModel model, Consumer<CpSolver> reader) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(threads)
        .setRandomSeed(seed)
        .setMaxTimeInSeconds((double) timeLeft().toMillis() / 1000);
    CpSolverStatus status = solver.solve(model);
    boolean hasPlan = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    if (hasPlan) {
      reader.accept(solver);
    }
    return hasPlan;
  }
}
