package dev.csp.benchmarks;

import java.util.List;

/**
 * A model in {@code benchmarks/models}, with the settings at which Choco solves it fastest.
 *
 * @param size the value of the model's parameter N; 0 if it has none
 * @param warmUpSize a size that takes a fraction of the time
 */
record Problem(String name, int size, int warmUpSize, ChocoSetup choco) {
  static final List<Problem> ALL =
      List.of(
          new Problem("queens", 14, 12, new ChocoSetup(0, "FC", ChocoSetup.Order.MIN_DOMAIN)),
          new Problem("magic-square", 0, 0, new ChocoSetup(1, "FC", ChocoSetup.Order.MIN_DOMAIN)),
          new Problem("all-interval", 12, 11, new ChocoSetup(1, "AC", ChocoSetup.Order.MIN_DOMAIN)),
          new Problem("langford", 12, 11, new ChocoSetup(0, "FC", ChocoSetup.Order.MIN_DOMAIN)),
          new Problem("costas", 11, 9, new ChocoSetup(1, "FC", ChocoSetup.Order.MIN_DOMAIN)),
          new Problem(
              "pythagoras", 3000, 1000, new ChocoSetup(0, "FC", ChocoSetup.Order.DOM_WDEG)));

  static Problem named(String name) {
    return ALL.stream()
        .filter(problem -> problem.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no problem named " + name));
  }

  Problem withSize(int newSize) {
    return new Problem(name, newSize, warmUpSize, choco);
  }

  String title() {
    return size == 0 ? name : name + " " + size;
  }
}
