package dev.csp.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdaClassesTest {
  private static final String EVERY_KIND =
      """
      import java.util.*;
      import java.util.function.*;

      public class Sample {
        interface Greeter {
          private String name() { return "private"; }
          default Supplier<String> later() { return () -> name(); }
        }

        private static class Inner implements Greeter {
          private Inner() {}
          private long twice(long value) { return 2 * value; }
          @Override public String toString() { return "inner"; }
          Supplier<Boolean> inherited() { return () -> super.equals(this); }
        }

        private static char letter(int place) { return (char) ('a' + place); }

        public static String run() {
          long wide = 1L << 40;
          double half = 0.5;
          List<Object> seen = new ArrayList<>();
          Consumer<Object> dropsItsResult = seen::add;
          LongConsumer dropsALong = new Inner()::twice;
          dropsALong.accept(1);
          dropsItsResult.accept(((IntToDoubleFunction) i -> wide + half * i).applyAsDouble(3));
          seen.add(((Supplier<Inner>) Inner::new).get().later().get());
          seen.add(((Function<Integer, Object>) new Inner()::twice).apply(4));
          seen.add(((ToLongFunction<Integer>) Sample::letter).applyAsLong(2));
          seen.add(((ToLongFunction<List<Integer>>) List::size).applyAsLong(List.of(7)));
          seen.add(((IntFunction<Object>) Objects::requireNonNull).apply(5));
          seen.add(((LongSupplier) Optional.of(6)::get).getAsLong());
          seen.add(((IntFunction<int[]>) int[]::new).apply(3).length);
          seen.add(((Function<Inner, String>) Inner::toString).apply(new Inner()));
          seen.add(new Inner().inherited().get());
          return seen.toString();
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void everyKindOfLambdaGivesWhatTheJvmsOwnClassDoes() throws Exception {
    compile(EVERY_KIND);
    Object expected = run();

    LambdaClasses.main(new String[] {folder.toString()});

    assertThat(run()).isEqualTo(expected);
    assertThat(classFiles().values()).noneMatch(bytes -> bytes.contains("LambdaMetafactory"));
  }

  @Test
  void aSecondRunChangesNothing() throws IOException {
    compile(EVERY_KIND);
    LambdaClasses.main(new String[] {folder.toString()});
    Map<String, String> first = classFiles();

    LambdaClasses.main(new String[] {folder.toString()});

    assertThat(classFiles()).isEqualTo(first);
  }

  @Test
  void theClassOfADeletedLambdaGoes() throws IOException {
    compile("class Sample { Runnable one = () -> {}; Runnable two = () -> {}; }");
    LambdaClasses.main(new String[] {folder.toString()});
    compile("class Sample { Runnable one = () -> {}; }");

    LambdaClasses.main(new String[] {folder.toString()});

    assertThat(classFiles()).containsOnlyKeys("Sample.class", "Sample$$Lambda0.class");
  }

  @Test
  void aSparedClassStaysAsItIs() throws IOException {
    compile(EVERY_KIND);
    Map<String, String> compiled = classFiles();

    LambdaClasses.main(new String[] {folder.toString(), "Sample"});

    assertThat(classFiles()).isEqualTo(compiled);
  }

  private void compile(String text) throws IOException {
    Path source = Files.writeString(folder.resolve("Sample.java"), text);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()))
        .isZero();
    Files.delete(source);
  }

  private Object run() throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      return loader.loadClass("Sample").getMethod("run").invoke(null);
    }
  }

  private Map<String, String> classFiles() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }
}
