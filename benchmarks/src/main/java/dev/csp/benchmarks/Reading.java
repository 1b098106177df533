package dev.csp.benchmarks;

import static java.util.Objects.requireNonNull;

import com.sun.management.ThreadMXBean;
import dev.csp.processor.internal.flat.TuplesReader;
import dev.csp.processor.internal.source.Decoding;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.tools.internal.convert.Sample;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** How the time and the memory of reading a tuples file grow with its size. */
final class Reading {
  private static final int RUNS = 5;

  /** This many constraints make about 5 MB. */
  private static final int SMALL = 770;

  private Reading() {}

  private record Cost(double seconds, long bytes) {}

  static String run(Path folder) throws IOException {
    Path small = instance(folder.resolve("small.csp"), SMALL);
    Path large = instance(folder.resolve("large.csp"), 10 * SMALL);
    cost(large);
    Cost ofSmall = cost(small);
    Cost ofLarge = cost(large);
    return String.format(
        Locale.ROOT,
        "reading %.0f MB of tuples, against %.0f MB: %.1f times the time, %.1f times the memory allocated",
        (double) Files.size(large) / 1e6,
        (double) Files.size(small) / 1e6,
        ofLarge.seconds / ofSmall.seconds,
        (double) ofLarge.bytes / (double) ofSmall.bytes);
  }

  private static Path instance(Path file, int constraints) throws IOException {
    return Files.writeString(
        file,
        Sample.RANDOM_BINARY.text(List.of("200", "40", Integer.toString(constraints), "0.37"), 0));
  }

  private static Cost cost(Path file) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    List<Cost> costs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      requireNonNull(TuplesReader.read(Decoding.read(file), new Diagnostics()));
      costs.add(
          new Cost(
              (System.nanoTime() - start) / 1e9, threads.getCurrentThreadAllocatedBytes() - bytes));
    }
    costs.sort(Comparator.comparingDouble(Cost::seconds));
    return costs.get(RUNS / 2);
  }
}
