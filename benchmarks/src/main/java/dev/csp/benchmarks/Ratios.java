package dev.csp.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A table of times beside a peer's. */
final class Ratios {
  private final String peer;
  private final List<Double> ratios = new ArrayList<>();

  Ratios(String peer) {
    this.peer = peer;
    System.out.printf(
        Locale.ROOT,
        "%-26s %10s %9s %14s %8s%n",
        "problem",
        "answer",
        "csp s",
        peer + " s",
        "ratio");
  }

  void add(String problem, Measurement ours, Measurement other) {
    add(problem, ours, other, "");
  }

  /** Against the faster of some peers. */
  void add(String problem, Measurement ours, Map<Setup.Brand, Measurement> peers, String remark) {
    add(
        problem,
        ours,
        Collections.min(peers.values(), Comparator.comparingDouble(ours::speedOver)),
        peers.entrySet().stream()
            .map(
                peer ->
                    String.format(Locale.ROOT, "%s %.3f", peer.getKey(), peer.getValue().seconds()))
            .collect(Collectors.joining(", ", "", remark)));
  }

  void add(String problem, Measurement ours, Measurement other, String remark) {
    double ratio = ours.speedOver(other);
    ratios.add(ratio);
    System.out.printf(
        Locale.ROOT,
        "%-26s %10d %9.4f %14.3f %8.2f  %s%n",
        problem,
        ours.answer(),
        ours.seconds(),
        other.seconds(),
        ratio,
        remark);
  }

  void finish() {
    double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(0));
    System.out.printf(Locale.ROOT, "geometric mean: %.2f times the speed of %s%n%n", mean, peer);
  }

  static void print(String what, double ratio) {
    System.out.printf(Locale.ROOT, "%s: %.2f%n", what, ratio);
  }
}
