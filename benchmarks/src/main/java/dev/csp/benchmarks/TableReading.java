package dev.csp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The time that a table of data adds to a whole command in a fresh JVM. */
final class TableReading {
  /** Its one constraint reads the last row, so that little but the data takes time. */
  private static final String MODEL =
      """
      type order; type day;
      param size[order]; param urgent[order] : boolean; param due[order] : day; param closed[order] : set of day;
      csp main() begin var x : {0..size[last(order)]}; solutions 1; end
      """;

  private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri");

  private TableReading() {}

  static String run(Path folder) throws IOException {
    Path model = Files.writeString(folder.resolve("orders.csp"), MODEL);
    // The first run compiles the model.
    secondsFor(model, 1);
    double one = secondsFor(model, 1);
    double small = secondsFor(model, 100_000);
    double large = secondsFor(model, 1_000_000);
    return String.format(
        Locale.ROOT,
        "a command with a table of five columns: %.2f s for one row, %.2f s for 100,000, and %.2f s for a million, or %.1f times as much",
        one,
        small,
        large,
        large / small);
  }

  private static double secondsFor(Path model, int rows) throws IOException {
    Path table =
        Files.write(
            model.resolveSibling("orders.csv"),
            Stream.concat(
                    Stream.of("Order,Size,Urgent,Due,Closed"),
                    IntStream.range(0, rows)
                        .mapToObj(
                            i ->
                                "Order %s,%s,%s,%s,\"%s, %s\""
                                    .formatted(
                                        i,
                                        i % 977,
                                        i % 3 == 0 ? "yes" : "no",
                                        DAYS.get(i % 5),
                                        DAYS.get(i % 4),
                                        DAYS.get(4))))
                .toList());
    return Measurement.once(
            () ->
                Programs.output(
                        "../csp",
                        "solve",
                        model.toString(),
                        "--data",
                        table.toString(),
                        "--set",
                        "day=" + DAYS)
                    .length())
        .seconds();
  }
}
