package dev.csp.benchmarks;

import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.convert.Conversion;
import dev.csp.tools.internal.convert.Sample;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** The time of whole commands, against that of javac on an empty class. */
final class StartUp {
  private static final int RUNS = 9;

  private StartUp() {}

  static String run(Path folder) throws IOException, InterruptedException {
    Path langford = folder.resolve("langford.csp");
    try (Writer out = Files.newBufferedWriter(langford)) {
      Conversion.write(
          new Source("langford", Sample.LANGFORD.text(List.of("3", "9"), 0)),
          Dialect.CSP,
          Map.of(),
          Dialect.TUPLES,
          out);
    }
    String empty = Files.writeString(folder.resolve("Empty.java"), "class Empty {}").toString();
    double javac =
        seconds(
            () -> folder,
            Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
            empty);
    double tuples = seconds(() -> folder, "../csp", "solve", langford.toString());
    double cold =
        seconds(
            () -> folder.resolve("cache" + System.nanoTime()),
            "../csp",
            "solve",
            "models/queens.csp");
    double warm = seconds(() -> folder, "../csp", "solve", "models/queens.csp");
    return String.format(
        Locale.ROOT,
        "csp solve, in times of javac on an empty class: %.2f for %.1f MB of tuples, %.2f for 8 queens, %.2f with those cached",
        tuples / javac,
        (double) Files.size(langford) / 1e6,
        cold / javac,
        warm / javac);
  }

  private static double seconds(Supplier<Path> caches, String... command)
      throws IOException, InterruptedException {
    double[] times = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      builder.environment().put("CSP_CACHE", caches.get().toString());
      long start = System.nanoTime();
      if (builder.start().waitFor() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed");
      }
      times[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(times);
    return times[RUNS / 2];
  }
}
