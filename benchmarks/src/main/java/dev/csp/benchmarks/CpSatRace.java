package dev.csp.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The models in {@code models/objectives} beside CP-SAT: each in a fresh JVM, on one thread. */
public final class CpSatRace {
  private static final int SECONDS = 10;
  private static final long SEED = 1;
  private static final List<String> MODELS =
      List.of("strip", "knapsacks", "bins", "teams", "project", "orienteering");

  /** What a solver has reached. The bound equals the objective once that is proved. */
  private record Run(long objective, long bound, double seconds) {
    /** Null if there is no solution. */
    static @Nullable Run of(String json) {
      return !json.contains("\"objective\"")
          ? null
          : new Run(
              Long.parseLong(field(json, "objective")),
              Long.parseLong(field(json, "bound")),
              Double.parseDouble(field(json, "searchSeconds")));
    }

    private static String field(String json, String name) {
      return Programs.last(json, "\"" + name + "\": ?(-?[0-9.]+)", "no " + name);
    }

    /** The optimum lies between each solver's objective and its bound. */
    boolean agreesWith(Run other) {
      return Math.max(Math.min(objective, bound), Math.min(other.objective, other.bound))
          <= Math.min(Math.max(objective, bound), Math.max(other.objective, other.bound));
    }

    @Override
    public String toString() {
      return objective
          + (objective == bound
              ? String.format(Locale.ROOT, ", proved in %.2f s", seconds)
              : ", bound " + bound);
    }
  }

  private CpSatRace() {}

  static void run(List<String> names) throws IOException {
    for (String name : names.isEmpty() ? MODELS : names) {
      Path data =
          Files.writeString(Path.of("target", name + ".json"), Instance.of(name, SEED).json());
      Run ours =
          Run.of(
              Programs.output(
                  "../csp",
                  "solve",
                  "models/objectives/" + name + ".csp",
                  "--data=" + data,
                  "--threads=1",
                  "--time-limit=" + SECONDS + "s",
                  "--format=json"));
      Run peer = Run.of(Programs.outputOfJava(CpSatRace.class, name));
      if (ours != null && peer != null && !ours.agreesWith(peer)) {
        throw new IllegalStateException(
            "the answers differ on " + name + ": " + ours + " and " + peer);
      }
      System.out.printf(
          Locale.ROOT,
          "%-14s csp: %-28s CP-SAT: %s%n",
          name,
          Objects.toString(ours, "no solution"),
          Objects.toString(peer, "no solution"));
    }
  }

  /** Takes the name of a model, and prints what CP-SAT reaches. */
  public static void main(String[] arguments) {
    Instance instance = Instance.of(arguments[0], SEED);
    Loader.loadNativeLibraries();
    long start = System.nanoTime();
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setMaxTimeInSeconds(SECONDS);
    CpSolverStatus status = solver.solve(CpSatModels.of(instance));
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      return;
    }
    System.out.printf(
        Locale.ROOT,
        "{\"objective\": %d, \"bound\": %d, \"searchSeconds\": %.3f}%n",
        Math.round(solver.objectiveValue()),
        Math.round(solver.bestObjectiveBound()),
        (double) (System.nanoTime() - start) / 1e9);
  }
}
