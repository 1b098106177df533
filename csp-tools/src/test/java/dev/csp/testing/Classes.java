package dev.csp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.csp.Solver;
import dev.csp.SolverBuilder;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Constraints;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Way;
import dev.csp.internal.solve.Job;
import dev.csp.processor.internal.annotated.CspProcessor;
import dev.csp.tools.internal.compile.MemoryClassLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;

/** Compiles annotated classes that tests write as text. */
public final class Classes {
  public static final String IMPORTS =
      "import dev.csp.annotations.*; import static dev.csp.annotations.Constraints.*; import java.util.*; import java.util.stream.*;\n";

  private static final Pattern NAME = Pattern.compile("(?:class|interface|enum|record) (\\w+)");

  private Classes() {}

  /** Each text is a file, named after its first type. */
  public static Compilation compile(List<String> options, List<String> texts) {
    return Compiler.javac()
        .withProcessors(new CspProcessor())
        .withOptions(options)
        .compile(
            texts.stream()
                .map(
                    text ->
                        JavaFileObjects.forSourceString(
                            NAME.matcher(text).results().findFirst().orElseThrow().group(1), text))
                .toList());
  }

  /** With the usual imports in its first line, with the names of locals, and with all warnings. */
  public static Compilation compile(String text) {
    return compile(List.of("-g", "-Xlint:all,-processing"), List.of(IMPORTS + text));
  }

  public static Map<String, byte[]> bytesOf(Compilation compilation) {
    assertThat(compilation.errors()).isEmpty();
    Map<String, byte[]> classes = new HashMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      try (InputStream in = file.openInputStream()) {
        classes.put(file.getName().replaceAll(".*/|\\.class", ""), in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return classes;
  }

  public static ClassLoader load(Compilation compilation) {
    return new MemoryClassLoader(bytesOf(compilation));
  }

  public static SolverBuilder<?, ?> builder(ClassLoader loader, String model) {
    try {
      return (SolverBuilder<?, ?>)
          loader.loadClass(model + "Solver").getMethod("builder").invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(model, e);
    }
  }

  /** The builder of a class named Probe, with these members. */
  public static SolverBuilder<?, ?> probe(String members) {
    return builder(load(compile("class Probe {\n" + members + "}")), "Probe");
  }

  /** What becomes of each method of a solver's class. */
  public static List<Way.Report> ways(Solver<?> solver) {
    Job<?> job = Job.of(solver);
    Network network = new Network(job.parameters(), Deadline.endless());
    network.locate(() -> job.definition().define(network, new Constraints(constraint -> {})));
    return network.methods();
  }
}
