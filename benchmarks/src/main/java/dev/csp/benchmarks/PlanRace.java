package dev.csp.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.csp.Result;
import dev.csp.SolverBuilder;
import dev.csp.benchmarks.plans.Assigning;
import dev.csp.benchmarks.plans.Beds;
import dev.csp.benchmarks.plans.Peers;
import dev.csp.benchmarks.plans.PlanClass;
import dev.csp.benchmarks.plans.Rostering;
import dev.csp.benchmarks.plans.Routing;
import dev.csp.benchmarks.plans.Shop;
import dev.csp.benchmarks.plans.Timetabling;
import dev.csp.options.Engine;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The classes in {@code classes/plans} beside Timefold and CP-SAT: each run in a fresh JVM, on one
 * thread, with a heap of 2 GB.
 */
public final class PlanRace {
  private static final Map<String, Supplier<Peers.Problem>> PROBLEMS =
      new TreeMap<>(
          Map.of(
              "SchoolTimetable", Timetabling::new,
              "NurseRoster", Rostering::new,
              "BedAllocation", Beds::new,
              "Routes", Routing::new,
              "FlexibleJobShop", Shop::new,
              "TaskAssignment", Assigning::new));

  private static final String NONE = "none";

  private PlanRace() {}

  /**
   * Takes names of classes, and any of {@code seconds=10}, {@code seeds=3}, {@code scales=1,10} and
   * {@code solvers=csp,timefold,cp-sat}.
   */
  static void run(List<String> arguments) {
    Map<String, String> options =
        new HashMap<>(
            Map.of(
                "seconds", "10", "seeds", "3", "scales", "1,10", "solvers", "csp,timefold,cp-sat"));
    arguments.stream()
        .map(each -> each.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> options.put(pair[0], pair[1]));
    List<String> names = arguments.stream().filter(each -> !each.contains("=")).toList();
    for (String name : names.isEmpty() ? PROBLEMS.keySet() : names) {
      Ours.load(Path.of("classes/plans", name + ".java"));
      for (String scale : requireNonNull(options.get("scales")).split(",", 0)) {
        StringJoiner line = new StringJoiner("; ", name + " x" + scale + ": ", "");
        for (String solver : requireNonNull(options.get("solvers")).split(",", 0)) {
          line.add(
              solver
                  + IntStream.range(0, Integer.parseInt(options.get("seeds")))
                      .mapToObj(
                          seed ->
                              Programs.outputOfJava(
                                  List.of("-Xmx2g"),
                                  PlanRace.class,
                                  name,
                                  scale,
                                  solver,
                                  requireNonNull(options.get("seconds")),
                                  "" + seed))
                      .map(output -> Programs.last(output, "plan: (.*)", NONE))
                      .collect(Collectors.joining(", ", " ", "")));
        }
        System.out.println(line);
      }
    }
  }

  /** Takes a class, its scale, a solver, the seconds and a seed, and prints the objective. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    System.setProperty("scale", arguments[1]);
    Duration time = Duration.ofSeconds(Long.parseLong(arguments[3]));
    int seed = Integer.parseInt(arguments[4]);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {Ours.CLASSES.toUri().toURL()})) {
      String name = "plans." + arguments[0];
      System.out.println(
          "plan: "
              + (arguments[2].startsWith("csp")
                  ? ours(
                      loader.loadClass(name + "Solver"),
                      arguments[2].equals("csp-local"),
                      time,
                      seed)
                  : peer(
                      arguments[2],
                      requireNonNull(PROBLEMS.get(arguments[0])).get(),
                      new PlanClass(loader.loadClass(name)),
                      new Peers(time, seed, 1))));
    }
  }

  /**
   * With the time of the first plan; under local search alone, which is the solver {@code
   * csp-local}, with its moves in each second of the whole run.
   */
  private static String ours(Class<?> solver, boolean isLocal, Duration time, int seed)
      throws ReflectiveOperationException {
    SolverBuilder<?, ?> builder = (SolverBuilder<?, ?>) solver.getMethod("builder").invoke(null);
    List<Duration> times = new ArrayList<>();
    Result<?> result =
        builder
            .threads(1)
            .seed(seed)
            .timeLimit(time)
            .engine(isLocal ? Engine.LOCAL : Engine.AUTO)
            .build()
            .run(
                progress ->
                    progress.solution().ifPresent(solution -> times.add(progress.elapsed())));
    if (times.isEmpty()) {
      return NONE;
    }
    double first = (double) times.get(0).toMillis() / 1000;
    return result.objective().orElseThrow()
        + (isLocal
            ? String.format(
                Locale.ROOT,
                " (%.0f moves/s)",
                (double) result.statistics().nodes() / (double) time.toSeconds())
            : String.format(
                Locale.ROOT, " (first at %.1f s%s)", first, result.isComplete() ? ", proved" : ""));
  }

  private static String peer(String solver, Peers.Problem problem, PlanClass plan, Peers peers)
      throws ReflectiveOperationException {
    boolean isTimefold = solver.equals("timefold");
    boolean hasPlan =
        isTimefold ? problem.withTimefold(plan, peers) : problem.withCpSat(plan, peers);
    OptionalLong objective = hasPlan ? plan.judge() : OptionalLong.empty();
    if (hasPlan && !isTimefold && objective.isEmpty()) {
      throw new IllegalStateException("the model for CP-SAT allows a plan that the class does not");
    }
    return (objective.isEmpty() ? NONE : "" + objective.getAsLong())
        + (isTimefold ? String.format(Locale.ROOT, " (%.0f moves/s)", peers.movesPerSecond()) : "");
  }
}
