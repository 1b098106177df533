package dev.csp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One way for a peer to solve a problem: the number of one of its {@link Formulations}, a strength
 * and an order.
 */
record Setup(Brand brand, int formulation, Consistency consistency, Order order) {
  private static final Path FILE = Path.of("setups.txt");

  /** The general solvers. */
  enum Brand {
    CHOCO,
    GECODE;

    static List<Brand> installed() {
      return Programs.isInstalled(GecodePeer.PROGRAM) ? List.of(CHOCO, GECODE) : List.of(CHOCO);
    }
  }

  /** The strength of alldiff and its like. */
  enum Consistency {
    VALUE,
    BOUNDS,
    DOMAIN
  }

  /** The variable orders. */
  enum Order {
    DOM_WDEG,
    MIN_DOMAIN,
    INPUT
  }

  /** The one that the survey found fastest. */
  static Setup best(Problem problem, Brand brand) throws IOException {
    String[] words =
        Files.readAllLines(FILE).stream()
            .filter(line -> line.startsWith(problem.name() + " " + brand + " "))
            .findFirst()
            .orElseThrow()
            .split(" ", 0);
    return new Setup(
        brand, Integer.parseInt(words[2]), Consistency.valueOf(words[3]), Order.valueOf(words[4]));
  }

  void saveAsBest(Problem problem) throws IOException {
    String key = problem.name() + " " + brand + " ";
    Stream<String> others = Files.readAllLines(FILE).stream().filter(line -> !line.startsWith(key));
    Files.write(
        FILE,
        Stream.concat(others, Stream.of(key + formulation + " " + consistency + " " + order))
            .sorted()
            .toList());
  }

  Measurement solve(Problem problem, int size, Duration limit) {
    Function<Peer, int[]> model = Formulations.of(problem, size).get(formulation);
    Peer peer = brand == Brand.CHOCO ? new ChocoPeer(consistency) : new GecodePeer(consistency);
    return peer.solve(model.apply(peer), order, limit);
  }
}
