package dev.csp.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.ModelException;
import dev.csp.Result;
import dev.csp.Solver;
import dev.csp.SolverBuilder;
import dev.csp.Status;
import dev.csp.internal.model.Way;
import dev.csp.testing.Classes;
import dev.csp.tools.internal.compile.MemoryClassLoader;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which way a method takes, and what a user is told about it. */
class LiftingTest {
  private static final String THREE =
      """
      @Param int n = 3;
      @Var(size = "n") @Domain("0..n - 1") int[] a;
      """;
  private static final String DISTINCT =
      "@Constraint boolean differ() { return Arrays.stream(a).distinct().count() == n; }\n";
  private static final String OUT_OF_REACH =
      """
      @Var(size = "8") @Domain("0..99") int[] b;
      @Constraint boolean odd() { return new java.math.BigInteger(Arrays.toString(b).replaceAll("\\\\D", "")).isProbablePrime(9); }
      """;
  private static final String ENDLESS =
      THREE
          + "@Constraint boolean slow() { long s = 0; for (long i = 0; i >= 0; i++) s ^= i; return a[0] > s; }";

  private static Solver<?> solver(String members) {
    return Classes.probe(members).threads(1).build();
  }

  private static List<Way> ways(Solver<?> solver) {
    return Classes.ways(solver).stream().map(Way.Report::way).toList();
  }

  @Test
  void eachMethodTakesTheFastestWayThatCanServe() {
    Solver<?> solver =
        solver(
            THREE + "@Constraint boolean up() { return a[0] < a[1]; }\n" + DISTINCT + OUT_OF_REACH);

    assertThat(ways(solver)).containsExactly(Way.COMPILED, Way.LIFTED, Way.CALLED);
    assertThat(Classes.ways(solver).get(2).reason()).startsWith("in line 8 ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return Arrays.stream(a).distinct().count() == n;",
        "Set<Integer> seen = new HashSet<>(); for (int v : a) if (!seen.add(v)) return false; return true;",
        "int seen = 0; for (int v : a) { if ((seen & 1 << v) != 0) return false; seen |= 1 << v; } return true;",
        "long seen = 0; for (int v : a) { if ((seen >> v & 1) == 1) return false; seen |= 1L << v; } return true;"
      })
  void eachWayToSayThatValuesDifferGivesTheirPairs(String body) {
    Solver<?> solver =
        solver(THREE.replace("3", "6") + "@Constraint boolean differ() {" + body + "}");

    assertThat(Classes.ways(solver))
        .containsExactly(new Way.Report("differ()", Way.LIFTED, 15, ""));
    assertThat(solver.count()).isEqualTo(720);
  }

  @Test
  void strictForbidsACalledMethod() {
    Solver<?> solver = solver(OUT_OF_REACH);
    System.setProperty("csp.strict", "true");
    try {
      assertThatThrownBy(solver::solve)
          .isInstanceOf(ModelException.class)
          .hasMessageContainingAll("Probe.odd() can only be called", "in line 4");
    } finally {
      System.clearProperty("csp.strict");
    }
  }

  @Test
  void unreadableClassIsCalledWithOneWarning() {
    Map<String, byte[]> classes =
        Classes.bytesOf(Classes.compile("class Probe {" + THREE + DISTINCT + "}"));
    ClassLoader secretive =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            return bytes == null
                ? super.findClass(name)
                : defineClass(name, bytes, 0, bytes.length);
          }
        };
    Solver<?> solver = Classes.builder(secretive, "Probe").build();

    assertThat(warningsOf(() -> assertThat(solver.count()).isEqualTo(solver.count()).isEqualTo(6)))
        .singleElement()
        .asString()
        .contains("differ() is called", "the class file of Probe cannot be read");
  }

  private static List<String> warningsOf(Runnable run) {
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger(Solver.class.getName());
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord entry) {
            warnings.add(entry.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    logger.addHandler(handler);
    try {
      run.run();
    } finally {
      logger.removeHandler(handler);
    }
    return warnings;
  }

  @ParameterizedTest
  @ValueSource(ints = {21, 25, 60})
  void classFileOfALaterJavaIsLifted(int release) {
    Map<String, byte[]> classes =
        Classes.bytesOf(Classes.compile("class Probe {" + THREE + DISTINCT + "}"));
    ClassLoader loader = new MemoryClassLoader(classes);
    Solver<?> solver = Classes.builder(loader, "Probe").build();
    // The JVM has defined the class by now, so only the lifter sees the major version change.
    classes.get("Probe")[7] = (byte) (44 + release);

    assertThat(ways(solver)).containsExactly(Way.LIFTED);
    assertThat(solver.count()).isEqualTo(6);
  }

  @Test
  void methodFromAnotherCompilationIsLifted(@TempDir Path library) throws Exception {
    Map<String, byte[]> classes =
        Classes.bytesOf(Classes.compile("abstract class Base {" + THREE + DISTINCT + "}"));
    Files.write(library.resolve("Base.class"), classes.get("Base"));
    String classPath = library + File.pathSeparator + System.getProperty("java.class.path");
    classes.putAll(
        Classes.bytesOf(
            Classes.compile(List.of("-cp", classPath), List.of("class Heir extends Base {}"))));
    Solver<?> solver = Classes.builder(new MemoryClassLoader(classes), "Heir").build();

    assertThat(ways(solver)).containsExactly(Way.LIFTED);
    assertThat(solver.count()).isEqualTo(6);
  }

  @Test
  @Timeout(60)
  void timeLimitStopsLifting() {
    Result<?> result = Classes.probe(ENDLESS).timeLimit(Duration.ofMillis(200)).build().run();

    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
  }

  @Test
  @Timeout(60)
  void interruptStopsLifting() {
    Solver<?> solver = solver(ENDLESS);
    Thread.currentThread().interrupt();
    try {
      assertThat(solver.run().status()).isEqualTo(Status.UNKNOWN);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void checkAndExplainNameTheMethod() {
    Solver<?> solver =
        solver(THREE + DISTINCT + "@Constraint boolean low() { return a[0] + a[1] + a[2] < 3; }");

    assertThat(solver.check(Map.of("a", new int[] {0, 0, 1})))
        .singleElement()
        .asString()
        .contains("Probe.java:5", "differ()");
    assertThat(String.join("\n", solver.explain())).contains("differ()", "low()");
  }

  @Test
  void defaultNeverGoesStale() throws ReflectiveOperationException {
    SolverBuilder<?, ?> builder = Classes.probe(THREE + "@Param int twice = 2 * n;" + DISTINCT);
    var setter = builder.getClass().getMethod("n", int.class);
    setter.setAccessible(true);
    setter.invoke(builder, 4);

    assertThatThrownBy(builder::build)
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("so give twice a value too");
  }

  @Test
  void sizesAndDomainsAreJavaAndAnObjectiveMayBeLong() {
    Result<?> result =
        solver(
                """
                @Param List<String> names = List.of("a", "bcd");
                @Var(size = "names.size()") @Domain("1..names.get(1).length()") int[] a;
                @Maximize long gain() { return Arrays.stream(a).asLongStream().sum() * 3_000_000_000L; }
                """)
            .run();

    assertThat(result.objective()).hasValue(18_000_000_000L);
  }

  @Test
  void runtimeCarriesTheLicenceOfAsm() throws Exception {
    try (InputStream licence = Solver.class.getResourceAsStream("/META-INF/LICENSE-ASM.txt")) {
      assertThat(licence).asString(UTF_8).contains("INRIA");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "interface Probe { @Var boolean on = true; }",
        "class Probe { class Inner { @Var boolean on; } }",
        "class Probe { void run() { class Local { @Var boolean on; } } }",
        "class Probe { Object any = new Object() { @Var boolean on; }; }",
        "class Probe { Probe(int n) {} @Var boolean on; }",
        "enum Probe { ONE; @Var boolean on; }",
        "record Probe(@Var boolean on) {}"
      })
  void variableOfAClassWithoutASolverIsOneError(String text) {
    assertThat(Classes.compile(text).errors()).hasSize(1);
  }
}
