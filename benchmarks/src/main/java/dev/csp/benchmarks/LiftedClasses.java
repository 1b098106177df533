package dev.csp.benchmarks;

import dev.csp.internal.network.Constraints;
import dev.csp.internal.network.Deadline;
import dev.csp.internal.network.Definition;
import dev.csp.internal.network.Network;
import dev.csp.internal.network.Parameters;
import dev.csp.internal.network.Term;
import dev.csp.internal.search.Goal;
import dev.csp.tools.internal.compile.MemoryClassLoader;
import java.io.IOException;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** What it costs to write a model as ordinary Java: the time of lifting, and that of the search. */
public final class LiftedClasses {
  private static final int RUNS = 5;

  private record Cost(double seconds, double terms, double megabytes) {}

  private LiftedClasses() {}

  static void run() throws IOException {
    compare("Queens", "queens", 14);
    compare("Langford", "langford", 12);
    compare("Sudoku", "sudoku-open", 0);
    try (Stream<Path> files = Files.list(Path.of("classes/plans"))) {
      files.sorted().forEach(LiftedClasses::measure);
    }
  }

  /** Both times include the set-up, so that of the class includes lifting. */
  private static void compare(String type, String file, int size) {
    Measurement lifted =
        count(Path.of("classes/puzzles", type + ".java"), size == 0 ? Map.of() : Map.of("n", size));
    Measurement written =
        count(Path.of("models", file + ".csp"), size == 0 ? Map.of() : Map.of("N", size));
    Ratios.print(file + ", time of the class against the file", written.speedOver(lifted));
  }

  private static Measurement count(Path source, Map<String, Object> data) {
    Definition model = Ours.load(source);
    LongSupplier count = () -> Ours.answer(model, data, Goal.COUNT);
    Measurement.median(() -> Measurement.once(count), 2);
    return Measurement.median(() -> Measurement.once(count), 2);
  }

  private static void measure(Path source) {
    String solver =
        Ours.load(source).origin().getName().replaceFirst("(Solver)?(\\$.*)?$", "Solver");
    Cost small =
        Stream.generate(() -> inFreshJvm(solver, 1))
            .limit(RUNS)
            .sorted(Comparator.comparingDouble(Cost::seconds))
            .toList()
            .get(RUNS / 2);
    Cost large = inFreshJvm(solver, 10);
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f s; ten times the data give %.0f times the terms, %.0f times the time and %.0f times the heap%n",
        source.getFileName(),
        small.seconds,
        large.terms / small.terms,
        large.seconds / small.seconds,
        large.megabytes / small.megabytes);
  }

  private static Cost inFreshJvm(String solver, int scale) {
    String[] figures =
        Programs.outputOfJava(LiftedClasses.class, solver, "" + scale).strip().split(" ", 0);
    return new Cost(
        Double.parseDouble(figures[0]),
        Double.parseDouble(figures[1]),
        Double.parseDouble(figures[2]));
  }

  /** Takes the name of a solver that is compiled already, and the scale of its data. */
  public static void main(String[] arguments) throws IOException {
    System.setProperty("scale", arguments[1]);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {Ours.CLASSES.toUri().toURL()})) {
      Definition model = MemoryClassLoader.definitionOf(loader, arguments[0]);
      long before = LargeModels.heapInUse();
      long start = System.nanoTime();
      Network network = new Network(Parameters.NONE, Deadline.endless());
      List<Term> terms = new ArrayList<>();
      model.define(network, new Constraints(terms::add));
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      double megabytes = (double) (LargeModels.heapInUse() - before) / 1e6;
      System.out.println(seconds + " " + sizeOf(terms, network) + " " + megabytes);
    }
  }

  /** Each use of a term counts, and what it is made of counts once. */
  private static long sizeOf(List<Term> constraints, Network network) {
    List<Term> uses = new ArrayList<>(constraints);
    if (network.objective() != null) {
      uses.add(network.objective().term());
    }
    Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < uses.size(); i++) {
      if (seen.add(uses.get(i))) {
        uses.addAll(uses.get(i).operands());
      }
    }
    return uses.size();
  }
}
