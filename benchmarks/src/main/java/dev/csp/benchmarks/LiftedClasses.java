package dev.csp.benchmarks;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Constraints;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.solve.Search;
import dev.csp.tools.internal.compile.MemoryClassLoader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What it costs to write a model as ordinary Java: the time of lifting, and that of the search. */
public final class LiftedClasses {
  private static final int RUNS = 5;

  private static final int TURNS = 11;

  private record Count(Measurement search, double seconds) {}

  private record Cost(double seconds, double terms, double megabytes) {}

  private LiftedClasses() {}

  /** Takes {@code puzzles} or {@code plans}, or nothing for both. */
  static void run(List<String> parts) throws IOException {
    if (!parts.equals(List.of("plans"))) {
      compare("Queens", "queens", 14);
      compare("Langford", "langford", 12);
      compare("Sudoku", "sudoku-open", 0);
    }
    if (!parts.equals(List.of("puzzles"))) {
      try (Stream<Path> files = Files.list(Path.of("classes/plans"))) {
        files.sorted().forEach(LiftedClasses::measure);
      }
    }
  }

  /** The two take turns, so that both meet the same noise. The first half of the runs warms up. */
  private static void compare(String type, String file, int size) {
    Definition lifted = Ours.load(Path.of("classes/puzzles", type + ".java"));
    Definition written = Ours.load(Path.of("models", file + ".csp"));
    double[] searches = new double[TURNS];
    double[] wholes = new double[TURNS];
    for (int turn = -TURNS; turn < TURNS; turn++) {
      Count ofClass = count(lifted, size == 0 ? Map.of() : Map.of("n", size));
      Count ofFile = count(written, size == 0 ? Map.of() : Map.of("N", size));
      if (turn >= 0) {
        searches[turn] = ofFile.search.speedOver(ofClass.search);
        wholes[turn] = ofClass.seconds / ofFile.seconds;
      }
    }
    Arrays.sort(searches);
    Arrays.sort(wholes);
    Ratios.print(file + ", search time of the class against the file", searches[TURNS / 2]);
    Ratios.print(file + ", the same with lifting", wholes[TURNS / 2]);
  }

  /** The search starts once the constraints are stated, so it includes planning. */
  private static Count count(Definition model, Map<String, Object> data) {
    long start = System.nanoTime();
    long[] built = {start};
    try (Search search = new Search(model, Parameters.of(data), Ours.settings(), Goal.COUNT)) {
      search.onBuilt(network -> built[0] = System.nanoTime());
      search.finish();
      long end = System.nanoTime();
      return new Count(
          new Measurement(search.count().longValueExact(), (double) (end - built[0]) / 1e9),
          (double) (end - start) / 1e9);
    }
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
      Cost cost = lift(MemoryClassLoader.definitionOf(loader, arguments[0]));
      // The heap without the model is taken afterwards, since a collection first would slow
      // lifting.
      double megabytes = cost.megabytes - (double) LargeModels.heapInUse() / 1e6;
      System.out.println(cost.seconds + " " + cost.terms + " " + megabytes);
    }
  }

  private static Cost lift(Definition model) {
    long start = System.nanoTime();
    Network network = new Network(Parameters.NONE, Deadline.endless());
    List<Term> terms = new ArrayList<>();
    model.define(network, new Constraints(terms::add));
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    double megabytes = (double) LargeModels.heapInUse() / 1e6;
    return new Cost(seconds, (double) sizeOf(terms, network), megabytes);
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
