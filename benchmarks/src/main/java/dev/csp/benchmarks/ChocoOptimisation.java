package dev.csp.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The problems with an objective in Choco. Each sets it, and returns the variables to branch on.
 */
final class ChocoOptimisation {
  private final Model model;
  private final Map<String, Object> data;

  ChocoOptimisation(Model model, Map<String, Object> data) {
    this.model = model;
    this.data = data;
  }

  IntVar[] tour() {
    int[][] distance = table("distance");
    IntVar[] next = model.intVarArray(distance.length, 0, distance.length - 1, false);
    model.circuit(next).post();
    optimise(
        Model.MINIMIZE,
        IntStream.range(0, next.length).mapToObj(i -> element(distance[i], next[i], 0)).toList(),
        null);
    return next;
  }

  IntVar[] exams() {
    int[] students = list("students");
    int[][] shared = table("shared");
    IntVar[] slot = model.intVarArray(students.length, 1, number("SLOTS"), false);
    model
        .binPacking(slot, students, model.intVarArray(number("SLOTS"), 0, number("SEATS"), true), 1)
        .post();
    List<IntVar> adjacent = new ArrayList<>();
    for (int[] pair : shared) {
      model.arithm(slot[pair[0] - 1], "!=", slot[pair[1] - 1]).post();
      adjacent.add(model.distance(slot[pair[0] - 1], slot[pair[1] - 1], "=", 1).reify());
    }
    optimise(Model.MINIMIZE, adjacent, Stream.of(shared).mapToInt(pair -> pair[2]).toArray());
    return slot;
  }

  IntVar[] configurator() {
    int[][] price = table("price");
    IntVar[] choice = model.intVarArray(price.length, 1, price[0].length, false);
    for (int[] clash : table("clash")) {
      Tuples forbidden = new Tuples(false);
      forbidden.add(clash[1], clash[3]);
      model.table(choice[clash[0] - 1], choice[clash[2] - 1], forbidden).post();
    }
    model.sum(picked("price", choice).toArray(IntVar[]::new), "<=", number("BUDGET")).post();
    model.sum(picked("grams", choice).toArray(IntVar[]::new), "<=", number("MAX_GRAMS")).post();
    optimise(Model.MAXIMIZE, picked("rating", choice), null);
    return choice;
  }

  /** The shifts are off, early, late and night, from 0. */
  IntVar[] roster() {
    int days = number("days");
    IntVar[][] shift = model.intVarMatrix(number("people"), days, 0, 3);
    int[] demand = list("demand");
    for (int day = 0; day < days; day++) {
      int today = day;
      IntVar[] counts = IntStream.of(demand).mapToObj(model::intVar).toArray(IntVar[]::new);
      model
          .globalCardinality(
              Stream.of(shift).map(row -> row[today]).toArray(IntVar[]::new),
              new int[] {1, 2, 3},
              counts,
              false)
          .post();
    }
    Tuples tooSoon = new Tuples(new int[][] {{2, 1}, {3, 1}, {3, 2}}, false, OptionalInt.empty());
    for (IntVar[] row : shift) {
      model.count(0, row, model.intVar(number("leastOff"), number("mostOff"))).post();
      model.count(3, row, model.intVar(0, number("mostNights"))).post();
      IntStream.range(1, days).forEach(day -> model.table(row[day - 1], row[day], tooSoon).post());
      IntStream.rangeClosed(6, days)
          .forEach(
              end ->
                  model.count(0, Arrays.copyOfRange(row, end - 6, end), model.intVar(1, 6)).post());
    }
    optimise(
        Model.MINIMIZE,
        Stream.of(table("wishes"))
            .<IntVar>map(wish -> model.arithm(shift[wish[0]][wish[1]], "!=", 0).reify())
            .toList(),
        null);
    return Stream.of(shift).flatMap(Stream::of).toArray(IntVar[]::new);
  }

  private List<IntVar> picked(String name, IntVar[] choice) {
    int[][] values = table(name);
    return IntStream.range(0, choice.length)
        .mapToObj(i -> element(values[i], choice[i], 1))
        .toList();
  }

  private IntVar element(int[] values, IntVar index, int offset) {
    IntVar value = model.intVar(0, IntStream.of(values).max().orElseThrow(), true);
    model.element(value, values, index, offset).post();
    return value;
  }

  private void optimise(boolean direction, List<IntVar> terms, int @Nullable [] weights) {
    IntVar total = model.intVar(0, 1_000_000, true);
    model
        .scalar(
            terms.toArray(IntVar[]::new),
            weights == null ? terms.stream().mapToInt(term -> 1).toArray() : weights,
            "=",
            total)
        .post();
    model.setObjective(direction, total);
  }

  private int number(String name) {
    return (Integer) requireNonNull(data.get(name));
  }

  private int[] list(String name) {
    return numbers(requireNonNull(data.get(name)));
  }

  private int[][] table(String name) {
    return ((List<?>) requireNonNull(data.get(name)))
        .stream().map(ChocoOptimisation::numbers).toArray(int[][]::new);
  }

  private static int[] numbers(Object list) {
    return ((List<?>) list).stream().mapToInt(Integer.class::cast).toArray();
  }
}
