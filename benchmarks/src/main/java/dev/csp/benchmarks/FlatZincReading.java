package dev.csp.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the time of loading a FlatZinc file grows with its size, in a heap of 1 GB. */
final class FlatZincReading {
  /** This many groups of constraints make about 2 MB. */
  private static final int SMALL = 7000;

  private FlatZincReading() {}

  static String run(Path folder) throws IOException {
    Path small = Files.writeString(folder.resolve("small.fzn"), instance(SMALL));
    Path large = Files.writeString(folder.resolve("large.fzn"), instance(10 * SMALL));
    double[] seconds =
        Stream.of(small, large)
            .mapToDouble(
                file ->
                    Measurement.once(
                            () ->
                                Programs.output(
                                        "env",
                                        "CSP_JAVA_OPTS=-Xmx1g",
                                        "../csp",
                                        "check",
                                        file.toString())
                                    .length())
                        .seconds())
            .toArray();
    return String.format(
        Locale.ROOT,
        "loading %.0f MB of FlatZinc in a heap of 1 GB: %.1f s, or %.1f times the time of %.0f MB",
        (double) Files.size(large) / 1e6,
        seconds[1],
        seconds[1] / seconds[0],
        (double) Files.size(small) / 1e6);
  }

  private static String instance(int size) {
    String variables =
        "var 0..99: x%1$s :: output_var;\nvar bool: b%1$s :: var_is_introduced :: is_defined_var;\nvar bool: c%1$s;\n";
    String constraints =
        "constraint int_lin_le_reif([1,-1], [x%1$s,x%2$s], -3, b%1$s) :: defines_var(b%1$s);\nconstraint int_ne_reif(x%1$s, 7, c%1$s);\nconstraint bool_clause([b%1$s], [c%2$s]);\n";
    return Stream.of(variables, constraints)
        .flatMap(
            form -> IntStream.range(0, size).mapToObj(i -> form.formatted(i, (i * 7L + 1) % size)))
        .collect(joining("", "", "solve satisfy;\n"));
  }
}
