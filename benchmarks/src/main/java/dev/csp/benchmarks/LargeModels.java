package dev.csp.benchmarks;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.Search;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first solution of large models: its time in a fresh JVM, and the heap that is in use once it
 * is found.
 */
public final class LargeModels {
  private static final int EDGES_PER_NODE = 3;

  private LargeModels() {}

  static void run() {
    for (String problem : List.of("queens 1000", "colouring 10000", "colouring 100000")) {
      for (String solver : List.of("csp", "Choco")) {
        System.out.print(
            problem
                + ", "
                + solver
                + ": "
                + Programs.outputOfJava(LargeModels.class, (solver + " " + problem).split(" ", 0)));
      }
    }
  }

  /** Takes the solver, the problem and its size. */
  public static void main(String[] arguments) {
    int size = Integer.parseInt(arguments[2]);
    boolean isQueens = arguments[1].equals("queens");
    Random random = new Random(0);
    int[][] edges =
        Stream.generate(() -> random.ints(1, size + 1).distinct().limit(2).toArray())
            .limit(isQueens ? 0 : (long) EDGES_PER_NODE * size)
            .toArray(int[][]::new);
    Duration limit = Duration.ofMinutes(1);
    if (arguments[0].equals("csp")) {
      Definition model =
          Ours.load(Path.of(isQueens ? "models/queens.csp" : "models/large-colouring.csp"));
      Parameters data =
          Parameters.NONE
              .with("N", size)
              .with("NODES", size)
              .with("EDGES", edges.length)
              .with("edge", edges);
      report(
          () -> {
            Search search = new Search(model, data, Settings.plain(limit), Goal.solutions(1));
            return search.next() == null ? null : search;
          });
    } else {
      report(
          () -> {
            ChocoPeer peer = new ChocoPeer(Setup.Consistency.VALUE);
            var solver =
                peer.solver(
                    isQueens
                        ? Formulations.queens(peer, size)
                        : Formulations.colouring(peer, size, 5, edges),
                    Setup.Order.MIN_DOMAIN);
            solver.limitTime(limit.toMillis());
            return solver.solve() ? solver : null;
          });
    }
  }

  /** The search returns its state, or null if it found nothing. */
  private static void report(Supplier<@Nullable Object> search) {
    long before = heapInUse();
    long start = System.nanoTime();
    Object state = search.get();
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    try {
      System.out.println(
          state == null
              ? "no solution in a minute"
              : String.format(Locale.ROOT, "%.2f s, %d MB", seconds, (heapInUse() - before) >> 20));
    } finally {
      Reference.reachabilityFence(state);
    }
  }

  static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
