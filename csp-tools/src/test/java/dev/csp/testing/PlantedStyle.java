package dev.csp.testing;

import dev.csp.testing.PlantedModel.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The kinds of {@link PlantedModel}. Each has the domains and constraints that some kernels need.
 */
public enum PlantedStyle {
  DIFFERENCES,
  CIRCUIT,
  BINARY,
  CLAUSES,
  /** Small domains whose offsets put them at different places of a shared word. */
  WORDS,
  /** Domains of every form, far from 0, under every kind of constraint. */
  MIXED,
  /** Long equations and shifted all-different constraints, on few values. */
  SUMS,
  /** Domains that are too wide for a word, and a table that is too large for bit masks. */
  WIDE,
  SCHEDULE;

  int size(Random random) {
    return switch (this) {
      case CIRCUIT -> random.nextInt(20, 50);
      case BINARY, WORDS, SUMS, WIDE, SCHEDULE -> random.nextInt(20, 70);
      default -> random.nextInt(20, 201);
    };
  }

  /** A circuit is drawn as a whole. All other values are drawn with their domains. */
  void plant(PlantedModel model) {
    if (this == CIRCUIT) {
      List<Integer> order =
          new ArrayList<>(IntStream.range(0, model.planted.length).boxed().toList());
      Collections.shuffle(order, model.random);
      for (int i = 0; i < order.size(); i++) {
        model.planted[order.get(i)] = 1L + order.get((i + 1) % order.size());
      }
    }
  }

  long[] domain(PlantedModel model, int variable) {
    Random random = model.random;
    LongStream values =
        switch (this) {
          case DIFFERENCES -> LongStream.rangeClosed(-1, 2);
          case CIRCUIT ->
              LongStream.concat(
                  LongStream.of(model.planted[variable]),
                  random.longs(3, 1, model.planted.length + 1));
          case CLAUSES -> LongStream.of(0, 1);
          case BINARY -> random.longs(5, 1_000_000, 1_000_005);
          case WORDS ->
              random.nextInt(5) == 0
                  ? LongStream.of(random.nextInt(-60, -20), 0, 1)
                  : random.longs(5, 0, random.nextBoolean() ? 2 : 5);
          case SCHEDULE ->
              LongStream.range(variable - 500_000L, variable - 500_000L + random.nextInt(3, 9));
          case MIXED -> mixedValues(random, variable);
          case SUMS -> random.longs(4, 0, 4).map(step -> step == 3 ? 40 : step);
          case WIDE -> random.longs(5, 0, 5).map(step -> 30L * step + PlantedModel.DECOYS);
        };
    return values.distinct().sorted().toArray();
  }

  /** Runs of neighbours have a similar form, so that constraints find variables that fit them. */
  private static LongStream mixedValues(Random random, int variable) {
    return switch (variable / 7 % 5) {
      case 0 -> LongStream.rangeClosed(1, random.nextInt(3, 7));
      case 1 -> random.longs(6, -3, 4).map(step -> 30 * step);
      case 2 -> random.longs(6, -4, 8);
      case 3 -> random.longs(5, -2, 3).map(step -> step * 1_000_000_000 + random.nextInt(2));
      default -> LongStream.range(-20, random.nextInt(4) == 0 ? 70 : -14);
    };
  }

  long plantedValue(PlantedModel model, int variable) {
    long[] domain = model.domains.get(variable);
    return this == CIRCUIT ? model.planted[variable] : domain[model.random.nextInt(domain.length)];
  }

  /** The rules that the newest variable always gets. */
  List<Rule> rulesOfEach(PlantedModel model) {
    int last = model.newest();
    return this == CIRCUIT ? List.of(new Rule("", x -> extendsToCircuit(x, last))) : List.of();
  }

  private static boolean extendsToCircuit(long[] next, int last) {
    if (IntStream.range(0, last).anyMatch(earlier -> next[earlier] == next[last])) {
      return false;
    }
    int length = 1;
    for (long place = next[last] - 1; place != last; place = next[(int) place] - 1, length++) {
      if (place > last) {
        return true;
      }
    }
    return length == next.length;
  }

  /** A constraint on the newest variable, which may not hold in the planted solution; or null. */
  Rule rule(PlantedModel model) {
    PlantedRules rules = new PlantedRules(model);
    if (model.newest() < 3) {
      return null;
    }
    return switch (this) {
      case DIFFERENCES -> rules.allDifferent(model.random.nextInt(2, 5), 0);
      case CIRCUIT -> null;
      case BINARY -> model.random.nextBoolean() ? rules.allDifferent(4, 0) : rules.pair();
      case CLAUSES -> rules.clause();
      case WORDS -> rules.ofWords();
      case MIXED -> rules.any();
      case SUMS -> rules.ofSums();
      case WIDE -> model.random.nextInt(8) == 0 ? rules.product() : rules.pair();
      case SCHEDULE -> rules.ofTasks();
    };
  }

  void finish(PlantedModel model) {
    if (this == WIDE) {
      model.addDecoys();
    }
    if (this == CIRCUIT) {
      model.statements.add(
          "circuit("
              + PlantedRules.listText(IntStream.range(0, model.planted.length).toArray())
              + ")");
    }
  }
}
