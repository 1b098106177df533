package dev.csp.tools;

import static dev.csp.testing.Classes.IMPORTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.csp.ConstraintException;
import dev.csp.ModelException;
import dev.csp.Result;
import dev.csp.Solver;
import dev.csp.SolverBuilder;
import dev.csp.Status;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.processor.internal.annotated.CspProcessor;
import dev.csp.testing.Classes;
import dev.csp.testing.Models;
import dev.csp.tools.internal.compile.MemoryClassLoader;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The method is the truth: each solver is compared with calls of its method on every assignment.
 */
class AnnotatedModelsTest {
  private static final String PROBE =
      IMPORTS
          + """
      public class Probe implements java.util.concurrent.Callable<List<List<Integer>>> {
        enum Hue { RED, GREEN, BLUE; boolean isWarm() { return this == RED; } }
        static final int LIMIT = 2;
        @Param int n = 3;
        @Param int[] weight = {4, -1, 7};
        @Param int[][] pairs = {{1, 2}, {0, 0}, {3, 7}};
        @Param Hue[] wish = {null, Hue.BLUE};
        final List<Integer> bonus = List.of(1, 3);
        @Var @Domain(min = -2, max = 3) int x;
        @Var(size = "n") @Domain("0..n-1") int[] a;
        @Var Hue hue;
        @Var final boolean[] on = new boolean[2];

        static boolean near(int p, int q) { return Math.abs(p - q) < 2; }
        int cost(int i) { return weight[i] * n; }
        static int strict(int p) { if (p == 0) throw new IllegalStateException("zero"); return p; }
        boolean peeks(int i) { return a[i] > x; }
        private boolean secret(int p) { return p > 0; }

        @Constraint boolean rule() { %s }

        @Override public List<List<Integer>> call() {
          List<List<Integer>> all = new ArrayList<>();
          for (int code = 0; code < 6 * 27 * 3 * 4; code++) {
            x = code / 324 - 2;
            a = new int[] {code / 108 %% 3, code / 36 %% 3, code / 12 %% 3};
            hue = Hue.values()[code / 4 %% 3];
            on[0] = code / 2 %% 2 == 1;
            on[1] = code %% 2 == 1;
            try {
              if (rule()) all.add(List.of(x, a[0], a[1], a[2], hue.ordinal(), code / 2 %% 2, code %% 2));
            } catch (ArithmeticException | IndexOutOfBoundsException e) {
              continue;
            }
          }
          return all;
        }
      }
      """;

  @TempDir Path folder;

  static Stream<String> bodies() {
    return """
        return x + a[0] * 2 - a[1] == -a[2] + LIMIT;
        return 6 / x == a[0] || 7 % a[1] == 1;
        return !(x != 0 && 6 / x > 2);
        return (x > 0 ? a[0] : 4 / a[1]) >= (on[0] ? n : 1);
        return Math.abs(x) == Math.max(a[0], Math.min(a[1], 1)) ^ on[1] & on[0];
        return hue != Hue.GREEN && (hue == wish[0] || hue == wish[1] || hue.ordinal() == x);
        return (on[0] ? hue : Hue.RED).isWarm() == on[1];
        int d = x - a[0]; boolean big = d > 1; if (big) d -= 2; else if (on[0]) d++; return d == a[1];
        if (x < 0) return true; if (on[0]) { return a[0] == 1; } return 2 / x == 1;
        for (int i = 0; i < n; i++) for (int j = i + 1; j < a.length; j++) if (Math.abs(a[i] - a[j]) == j - i) return false; return true;
        for (int i = n - 1; i >= 0; i--) { if (i == 1 || a[i] == x) continue; if (a[i] < i) return false; } return true;
        for (int i = 0; i <= n; i += 2) if (a[i] == x) return false; return true;
        for (int i = 0; i < n; i++) if (i + 1 < n && a[i] > a[i + 1]) return false; return true;
        for (int i = 0; i < n; i++) if (a[i] > 0 && a[i + 1] == 0) return false; return true;
        int total = 1; for (int i = 0; i < n; i++) total += weight[i] * a[i]; return total <= 3 * x;
        int hits = 0; for (int v : a) { if (v == 0) continue; for (boolean b : on) if (b) hits++; } return hits == x;
        int s = 0; for (int w : weight) s = s + w * x; for (int b : bonus) s -= b; return s > 0;
        for (int v : a) if (v == x) return true; return on[0];
        return allDifferent(a) && allDifferent(x, a[0] + 1, 2) && sum(a) > max(x, min(a));
        return count(a, x) == count(on, true) && !allDifferent(hue, Hue.RED);
        for (int i = 1; i < n; i++) if (!near(a[i - 1], a[i])) return false; return true;
        int total = 0; for (int v : a) total += cost(v); return total > 20 * x;
        return weight[x] > 0 || on[0];
        return a[x] == 2 || !on[a[0]];
        return x != 0 && strict(x) > a[0];
        if (a[0] == 0) return false; return strict(a[0]) == x;
        return (x & 1) == a[0] >> 1 && (long) x * Integer.MAX_VALUE > a[1] && x / 2.0 < 1.2;
        return x * 2_000_000_000 > a[0];
        return (n * 1_000_000_000) / 1_000_000_000 == x;
        return increasing(a) != lexLess(a, new int[] {x, 1}) || circuit(a);
        return noOverlap(a, new int[] {1, x, 1}) && cumulative(a, weight, a, x) == on[0];
        return table(new int[] {x, a[0]}, pairs) && count(weight, x) == 0;
        return "abc".charAt(x) == 'b';
        int i = 0; while (i < n && a[i] != x) i++; return i == 1;
        return Arrays.stream(a).sum() == x;
        return peeks(0) && !peeks(1);
        return secret(x);
        switch (hue) { case RED: return on[0]; default: return 2 / x == 1; }
        for (int i = 0; i < x; i++) if (a[i] == 0) return false; return true;
        int best = 0; for (int v : a) best = Math.max(best, v); return best == x;
        for (int v : a) { if (v < x) return true; if (v > x) return false; } return false;
        for (int v : a) { if (v == 0) break; if (v == x) return false; } return true;
        for (int v : a) if (2 / v == x) return true; return false;
        int run = 0; for (int v : a) { run += v; if (run == x) return false; } return true;
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void bodyHasTheMethodsSolutions(String body) throws Exception {
    Compilation compilation = compile(new CspProcessor(), PROBE.formatted(body));

    assertThat(compilation.diagnostics()).isEmpty();
    assertSolvesProbe(Classes.load(compilation));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int s = 0; for (int v : a) s += weight[v]; if (on[0]) return s; return s - 6 / x;",
        "while (true) return Arrays.stream(a).map(v -> weight[v]).sum() - (on[0] ? 0 : 6 / x);"
      })
  void objectiveIsTheMethodsValue(String body) throws Exception {
    ClassLoader loader =
        Classes.load(
            compile(
                new CspProcessor(),
                PROBE.formatted(
                    "return allDifferent(a) && !on[0]; } @Maximize int gain() { " + body)));
    Result<?> result =
        ((SolverBuilder<?, ?>) loader.loadClass("ProbeSolver").getMethod("builder").invoke(null))
            .build()
            .run();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).hasValue(16);
  }

  @Test
  void ecjGivesTheSameModel() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Probe.java"),
            PROBE.formatted(
                "return allDifferent(a) && 6 / x == a[0] + 1 && hue.isWarm() != on[1];"));
    JavaCompiler ecj = new EclipseCompiler();
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager files = ecj.getStandardFileManager(null, null, UTF_8)) {
      List<String> options =
          List.of(
              "-17",
              "-nowarn",
              "-d",
              folder.toString(),
              "-s",
              folder.toString(),
              "-cp",
              System.getProperty("java.class.path"));
      JavaCompiler.CompilationTask task =
          ecj.getTask(
              messages, files, null, options, null, files.getJavaFileObjects(source.toFile()));
      task.setProcessors(List.of(new CspProcessor()));
      assertThat(task.call()).as(messages.toString()).isTrue();
    }
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      assertSolvesProbe(loader);
      ClassLoader ofJavac = Classes.load(compile(new CspProcessor(), Files.readString(source)));
      assertThat(MemoryClassLoader.definitionOf(loader, "ProbeSolver").fingerprint())
          .isEqualTo(MemoryClassLoader.definitionOf(ofJavac, "ProbeSolver").fingerprint());
      assertThat(Classes.ways(Classes.builder(loader, "Probe").build()))
          .isEqualTo(Classes.ways(Classes.builder(ofJavac, "Probe").build()));
    }
  }

  @Test
  void wrappedEnvironmentIsUnwrapped() {
    CspProcessor processor = new CspProcessor();
    Processor wrapping =
        (Processor)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Processor.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("init")) {
                    ProcessingEnvironment real = (ProcessingEnvironment) arguments[0];
                    arguments[0] =
                        Proxy.newProxyInstance(
                            getClass().getClassLoader(),
                            new Class<?>[] {ProcessingEnvironment.class},
                            (inner, called, values) -> called.invoke(real, values));
                  }
                  return method.invoke(processor, arguments);
                });

    assertThat(compile(wrapping, PROBE.formatted("return x > 0;")).diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return strict(x) > 0;",
        "while (true) return strict(x) > 0;",
        "int s = 0; for (int i = 0; i < n; i++) s += strict(x); return s > 0;"
      })
  void otherExceptionReachesTheCallerWithTheAssignment(String body) throws Exception {
    ClassLoader loader = Classes.load(compile(new CspProcessor(), PROBE.formatted(body)));
    Solver<?> solver =
        ((SolverBuilder<?, ?>) loader.loadClass("ProbeSolver").getMethod("builder").invoke(null))
            .build();

    assertThatThrownBy(solver::count)
        .isInstanceOf(ConstraintException.class)
        .hasMessageContainingAll("Probe.rule()", "for x = 0")
        .hasRootCauseMessage("zero");
  }

  @Test
  void constantIndexOutsideItsArrayIsAnError() throws Exception {
    ClassLoader loader =
        Classes.load(
            compile(
                new CspProcessor(),
                PROBE.formatted(
                    "for (int i = 0; i < n; i++) if (a[i] == a[i + 1]) return false; return true;")));
    Solver<?> solver =
        ((SolverBuilder<?, ?>) loader.loadClass("ProbeSolver").getMethod("builder").invoke(null))
            .build();

    assertThatThrownBy(solver::count)
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("Probe.java:", "index 3 is outside a[0..2] (i = 2)");
  }

  @Test
  void everyMistakeIsReportedOnItsElement() {
    Compilation compilation =
        compile(
            new CspProcessor(),
            IMPORTS
                + """
        @Constraint("ok + oj > 1") class Probe {
          @Var int bare;
          @Var @Domain(min = 3, max = 1) int empty;
          @Var private boolean hidden;
          @Var double real;
          @Var @Domain("0..") int cut;
          @Var @Domain(values = {1, 2}) int ok;
          @Var boolean[] sizeless;
          @Param int n = 2;
          @Var boolean[] stale = new boolean[n];
          @Constraint boolean unknown(int okk) { return true; }
          @Constraint int number() { return 1; }
          @Constraint boolean writes() { return ++ok > 0; }
          @Constraint private boolean shy() { return true; }
        }
        """);

    assertThat(
            compilation.errors().stream()
                .map(error -> error.getLineNumber() + " " + error.getMessage(Locale.ROOT))
                .collect(joining("\n")))
        .contains(
            "2 in @Constraint, column 6: unknown name 'oj'",
            "3 the int variable 'bare' needs a domain",
            "4 the domain of 'empty' is empty",
            "5 the generated solver uses 'hidden'",
            "6 the @Var 'real' must be an int",
            "7 in @Domain, column 4",
            "9 the array 'sizeless' needs a size",
            "11 this initialiser sees only the default",
            "12 the parameter 'okk' is not named after a field; did you mean 'ok'?",
            "13 a @Constraint method must return boolean",
            "14 a @Constraint only tests values",
            "15 the generated solver uses 'shy'");
  }

  @Test
  void nestedClassInheritsAndUsesATypeOfALaterRound() throws Exception {
    AbstractProcessor generator =
        new AbstractProcessor() {
          private boolean done;

          @Override
          public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
          }

          @Override
          public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
          }

          @Override
          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (!done) {
              done = true;
              try (Writer out = processingEnv.getFiler().createSourceFile("Late").openWriter()) {
                out.write("enum Late { ONE, TWO, THREE }");
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            }
            return false;
          }
        };
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new CspProcessor(), generator)
            .compile(
                JavaFileObjects.forSourceString(
                    "Probe",
                    IMPORTS
                        + """
        class Probe {
          @Constraint("end > grid[1, 0]")
          abstract static class Base {
            @Param int[][] grid = {{0}, {2}};
            @Var @Domain(min = 1, max = 9) int end;
            @Constraint boolean small(int end) { return end < 4; }
          }
          @Constraint("late != TWO")
          static class Heir extends Base {
            @Var Late late;
            @Override boolean small(int end) { return end < 6; }
          }
          Object later() { return HeirSolver.count(); }
        }
        """));

    assertThat(compilation.errors()).isEmpty();
    assertThat(Classes.load(compilation).loadClass("HeirSolver").getMethod("count").invoke(null))
        .isEqualTo(BigInteger.valueOf(6));
  }

  private static Compilation compile(Processor processor, String source) {
    return Compiler.javac()
        .withProcessors(processor)
        .withOptions("-g", "-Xlint:all,-processing")
        .compile(JavaFileObjects.forSourceString("Probe", source));
  }

  private static void assertSolvesProbe(ClassLoader loader) throws Exception {
    List<?> expected =
        (List<?>) ((Callable<?>) loader.loadClass("Probe").getConstructor().newInstance()).call();
    assertThat(expected).isNotEmpty();
    for (int threads : new int[] {1, 4}) {
      List<List<Integer>> found =
          Models.solutions(
              MemoryClassLoader.definitionOf(loader, "ProbeSolver"),
              new Settings(threads, null, 0, Techniques.AUTO, null, 600, 100),
              Goal.ALL);
      assertThat(found.size()).isEqualTo(expected.size());
      assertThat(Set.<Object>copyOf(found).containsAll(expected)).isTrue();
    }
  }
}
