package dev.csp.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A job shop: for each job, the machine and the duration of each step. */
record JobShop(String name, List<List<Integer>> machines, List<List<Integer>> durations) {
  /** Random orders, and durations from 1 to 99. */
  static JobShop generated(int jobs, int steps, long seed) {
    Random random = new Random(seed);
    return new JobShop(
        jobs + "x" + steps + ", seed " + seed,
        Stream.generate(() -> random.ints(0, steps).distinct().limit(steps).boxed().toList())
            .limit(jobs)
            .toList(),
        Stream.generate(() -> random.ints(steps, 1, 100).boxed().toList()).limit(jobs).toList());
  }

  /** Takes the tables {@code machine} and {@code duration} from a model file. */
  static JobShop read(Path file) {
    ModelText text = ModelText.read(file);
    return new JobShop(
        String.valueOf(file.getFileName()), table(text, "machine"), table(text, "duration"));
  }

  Map<String, Object> data() {
    return Map.of(
        "JOBS",
        machines.size(),
        "STEPS",
        machines.get(0).size(),
        "machine",
        machines,
        "duration",
        durations);
  }

  /** The shortest makespan, by CP-SAT with one worker and a NoOverlap for each machine. */
  long solveByCpSat() {
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    int horizon = durations.stream().flatMap(List::stream).mapToInt(Integer::intValue).sum();
    IntVar finish = model.newIntVar(0, horizon, "");
    Map<Integer, List<IntervalVar>> onMachine = new TreeMap<>();
    for (int job = 0; job < machines.size(); job++) {
      LinearExpr ready = LinearExpr.constant(0);
      for (int step = 0; step < machines.get(job).size(); step++) {
        IntVar start = model.newIntVar(0, horizon, "");
        IntervalVar task = model.newFixedSizeIntervalVar(start, durations.get(job).get(step), "");
        onMachine
            .computeIfAbsent(machines.get(job).get(step), machine -> new ArrayList<>())
            .add(task);
        model.addGreaterOrEqual(start, ready);
        ready = task.getEndExpr();
      }
      model.addGreaterOrEqual(finish, ready);
    }
    onMachine.values().forEach(model::addNoOverlap);
    model.minimize(finish);
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1);
    if (solver.solve(model) != CpSolverStatus.OPTIMAL) {
      throw new IllegalStateException("CP-SAT proved no optimum for " + name);
    }
    return Math.round(solver.objectiveValue());
  }

  private static List<List<Integer>> table(ModelText text, String name) {
    return Stream.of(text.table(name)).map(row -> IntStream.of(row).boxed().toList()).toList();
  }
}
