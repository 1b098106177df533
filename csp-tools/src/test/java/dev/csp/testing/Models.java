package dev.csp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.SolverBuilder;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.plan.Planner;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattening;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.BuiltModel;
import dev.csp.internal.solve.Search;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.interpret.Interpreter;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.Javac;
import dev.csp.tools.internal.compile.MemoryClassLoader;
import dev.csp.tools.internal.options.SolveOptions;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs models that tests write as text. */
public final class Models {
  private Models() {}

  public static CheckedModel check(String text) {
    return CheckedModel.of(new Source("test.csp", text), Map.of(), Deadline.endless());
  }

  public static Definition interpreted(String text) {
    return new Interpreter(check(text).model());
  }

  /** Fails on any warning of javac. */
  public static MemoryClassLoader classesOf(String text) {
    return new MemoryClassLoader(
        Javac.compile(
            "test.TestSolver",
            check(text).generate("test", "TestSolver"),
            "-Xlint:all",
            "-Werror"));
  }

  public static Definition compiled(String text) {
    return classesOf(text).definitionOf("test.TestSolver");
  }

  public static SolverBuilder<?, ?> builder(String text) throws ReflectiveOperationException {
    return (SolverBuilder<?, ?>)
        classesOf(text).loadClass("test.TestSolver").getMethod("builder").invoke(null);
  }

  public static String main(String variables, String constraints) {
    return "csp main() begin\nvar " + variables + "\nconstraint {\n" + constraints + "\n}\nend\n";
  }

  public static Settings settings(String... options) {
    return SolveOptions.parse(List.of(options)).settings();
  }

  /**
   * The presolved model of a definition, with or without its objective.
   *
   * @throws Contradiction if it plainly has no solution
   */
  public static FlatModel flat(Definition definition, boolean hasCost) {
    Network network = new Network(Parameters.NONE, Deadline.endless());
    List<Term> constraints = BuiltModel.of(definition, network).constraints();
    FlatModel empty = new FlatModel(network.domains(), network.visibleCount(), List.of());
    Term cost = hasCost ? network.objective().cost() : null;
    return Catalogue.presolve(Flattening.simplified(empty, constraints, cost, Deadline.endless()));
  }

  /** The plan of a definition without its objective; null if it plainly has no solution. */
  public static Plan plan(Definition definition) {
    Run run =
        new Run(Goal.ALL, settings(), Deadline.endless(), null, new Incumbent(values -> 0), false);
    try {
      return new Planner(flat(definition, false), Catalogue::fdFormOf, run).plan(null);
    } catch (Contradiction contradiction) {
      return null;
    }
  }

  /** Every solution as often as it is reported. */
  public static List<List<Integer>> solutions(Definition definition, Settings settings, Goal goal) {
    List<List<Integer>> found = new ArrayList<>();
    try (Search search = new Search(definition, Parameters.NONE, settings, goal)) {
      for (int[] values = search.next(); values != null; values = search.next()) {
        found.add(IntStream.of(values).boxed().toList());
      }
      assertThat(search.stopReason()).isNull();
    }
    return found;
  }

  public static BigInteger count(Definition definition, Settings settings) {
    try (Search search = new Search(definition, Parameters.NONE, settings, Goal.COUNT)) {
      assertThat(search.next()).isNull();
      assertThat(search.stopReason()).isNull();
      return search.count();
    }
  }

  /** A JVM of its own with the classes of the tests, and its errors in its output. */
  public static ProcessBuilder java(String... arguments) {
    Stream<String> start =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"));
    return new ProcessBuilder(Stream.concat(start, Stream.of(arguments)).toList())
        .redirectErrorStream(true);
  }

  public static String queens(int n) {
    return "const N = "
        + n
        + ";\n"
        + main(
            "row[1..N] : {1..N};",
            "alldiff(row); forall (i in [1..N], j in [i+1..N]: abs(row[i] - row[j]) != j - i)");
  }
}
