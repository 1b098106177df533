package dev.csp.benchmarks;

import dev.csp.Solver;
import dev.csp.SolverBuilder;
import dev.csp.benchmarks.plans.PlanClass;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans a month of {@code NurseRoster}, and then lets one nurse after another fall ill, each time
 * from that plan. It prints the time to a valid plan that keeps the past days.
 */
final class SickLeave {
  private static final int TODAY = 10;
  private static final int SICK_DAYS = 4;
  private static final int NURSES = 10;
  private static final Duration FIRST_PLANNING = Duration.ofSeconds(5);

  private SickLeave() {}

  static void run() throws IOException, ReflectiveOperationException {
    Ours.load(Path.of("classes/plans/NurseRoster.java"));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {Ours.CLASSES.toUri().toURL()})) {
      replan(
          (SolverBuilder<?, ?>)
              loader.loadClass("plans.NurseRosterSolver").getMethod("builder").invoke(null),
          new PlanClass(loader.loadClass("plans.NurseRoster")));
    }
  }

  private static <S> void replan(SolverBuilder<?, S> builder, PlanClass data)
      throws ReflectiveOperationException {
    S last = builder.threads(1).timeLimit(FIRST_PLANNING).build().run().solutions().get(0);
    Object[][] roster = (Object[][]) last.getClass().getMethod("roster").invoke(last);
    List<Object[]> past =
        Stream.of(roster).map(row -> Arrays.copyOf(Arrays.copyOf(row, TODAY), row.length)).toList();
    LocalDate today = ((LocalDate) data.raw("firstDay")).plusDays(TODAY);
    int[] working =
        IntStream.range(0, roster.length)
            .filter(nurse -> !roster[nurse][TODAY].toString().equals("OFF"))
            .limit(NURSES)
            .toArray();
    for (int ill : working) {
      List<Object> nurses = new ArrayList<>((List<?>) data.raw("nurses"));
      nurses.set(ill, sickFrom(today, nurses.get(ill)));
      long start = System.nanoTime();
      builder.getClass().getMethod("nurses", List.class).invoke(builder, nurses);
      Solver<S> solver = builder.build().from(last).fix("roster", past);
      try (Stream<S> plans = solver.improvements()) {
        S plan = plans.findFirst().orElseThrow();
        System.out.printf(
            Locale.ROOT,
            "nurse %d: %.2f s, objective %s%n",
            ill,
            (double) (System.nanoTime() - start) / 1e9,
            solver.score(plan).objectives());
      }
    }
  }

  /** The same record of a nurse with more days off. */
  private static Object sickFrom(LocalDate today, Object nurse)
      throws ReflectiveOperationException {
    Class<?> type = nurse.getClass();
    Stream<?> before = ((Set<?>) type.getMethod("unavailable").invoke(nurse)).stream();
    return type.getConstructors()[0].newInstance(
        type.getMethod("name").invoke(nurse),
        type.getMethod("skills").invoke(nurse),
        type.getMethod("maxHours").invoke(nurse),
        Stream.concat(before, today.datesUntil(today.plusDays(SICK_DAYS)))
            .collect(Collectors.toSet()));
  }
}
