package dev.csp.processor.internal.testing;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.solve.Search;
import dev.csp.options.Engine;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.emit.SolverClass;
import dev.csp.processor.internal.interpret.Interpreter;
import dev.csp.processor.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Takes the text of a model through the compiler, and solves it on one thread. */
public final class Sources {
  private Sources() {}

  public static String main(String variables, String constraints) {
    return "csp main() begin\nvar " + variables + "\nconstraint {\n" + constraints + "\n}\nend\n";
  }

  public static CheckedModel check(String text) {
    return CheckedModel.of(new Source("test.csp", text), Map.of(), Deadline.endless());
  }

  public static Definition interpreted(String text) {
    return new Interpreter(check(text).model());
  }

  public static Definition compiled(String text) {
    return definitionIn(classesOf(check(text)));
  }

  /** The classes of {@code test.TestSolver}. It fails on any warning of javac. */
  public static ClassLoader classesOf(CheckedModel model) {
    Compilation compilation =
        javac()
            .withOptions("-Xlint:all", "-Werror", "-proc:none")
            .compile(
                JavaFileObjects.forSourceString(
                    "test.TestSolver", model.generate("test", "TestSolver")));
    assertThat(compilation.diagnostics()).isEmpty();
    return new ClassLoader(Sources.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        JavaFileObject file =
            compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                .orElseThrow(() -> new ClassNotFoundException(name));
        try (InputStream in = file.openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  public static Definition definitionIn(ClassLoader classes) {
    try {
      Constructor<?> constructor =
          classes.loadClass(SolverClass.definitionOf("test.TestSolver")).getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Definition) constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the solver has no model", e);
    }
  }

  /** Every solution as often as it is reported. */
  public static List<List<Integer>> solutions(Definition definition, Goal goal) {
    return solutions(definition, Engine.AUTO, goal);
  }

  public static List<List<Integer>> solutions(Definition definition, Engine engine, Goal goal) {
    Settings settings = Settings.plain(null).with(Techniques.AUTO.with(engine));
    try (Search search = new Search(definition, Parameters.NONE, settings, goal)) {
      return Stream.generate(search::next)
          .takeWhile(Objects::nonNull)
          .map(values -> IntStream.of(values).boxed().toList())
          .toList();
    }
  }

  public static int count(Definition definition) {
    return solutions(definition, Goal.ALL).size();
  }
}
