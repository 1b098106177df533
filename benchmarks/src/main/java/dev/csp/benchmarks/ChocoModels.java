package dev.csp.benchmarks;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;

/** The problems in Choco, each in several formulations with the same solutions. */
final class ChocoModels {
  /** Posts a problem's constraints, and returns the variables to branch on. */
  interface Formulation {
    IntVar[] post(Model model, int n, String consistency);
  }

  private ChocoModels() {}

  static List<Formulation> of(String problem) {
    return switch (problem) {
      case "queens" -> List.of(ChocoModels::queensByViews, ChocoModels::queensByPairs);
      case "magic-square" ->
          List.of(
              (model, n, level) -> magicSquare(model, level, false),
              (model, n, level) -> magicSquare(model, level, true));
      case "all-interval" ->
          List.of(
              (model, n, level) -> allInterval(model, n, level, false, false),
              (model, n, level) -> allInterval(model, n, level, true, false),
              (model, n, level) -> allInterval(model, n, level, true, true));
      case "langford" ->
          List.of(
              (model, n, level) -> langford(model, n, level, false),
              (model, n, level) -> langford(model, n, level, true));
      case "costas" ->
          List.of(
              (model, n, level) -> costas(model, n, level, false),
              (model, n, level) -> costas(model, n, level, true));
      case "pythagoras" ->
          List.of(
              (model, n, level) -> pythagoras(model, n, false),
              (model, n, level) -> pythagoras(model, n, true));
      default -> throw new IllegalArgumentException("Choco has no model of " + problem);
    };
  }

  private static IntVar[] queensByViews(Model model, int n, String consistency) {
    IntVar[] row = model.intVarArray(n, 1, n, false);
    for (int slope = -1; slope <= 1; slope++) {
      IntVar[] line = new IntVar[n];
      for (int i = 0; i < n; i++) {
        line[i] = model.offset(row[i], slope * i);
      }
      model.allDifferent(line, consistency).post();
    }
    return row;
  }

  private static IntVar[] queensByPairs(Model model, int n, String consistency) {
    IntVar[] row = model.intVarArray(n, 1, n, false);
    model.allDifferent(row, consistency).post();
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        model.distance(row[i], row[j], "!=", j - i).post();
      }
    }
    return row;
  }

  private static IntVar[] magicSquare(Model model, String consistency, boolean diagonalsFirst) {
    IntVar[] cell = model.intVarArray(16, 1, 16, false);
    model.allDifferent(cell, consistency).post();
    for (int i = 0; i < 4; i++) {
      model.sum(pick(cell, 4 * i, 4 * i + 1, 4 * i + 2, 4 * i + 3), "=", 34).post();
      model.sum(pick(cell, i, i + 4, i + 8, i + 12), "=", 34).post();
    }
    model.sum(pick(cell, 0, 5, 10, 15), "=", 34).post();
    model.sum(pick(cell, 3, 6, 9, 12), "=", 34).post();
    return diagonalsFirst ? pick(cell, 0, 5, 10, 15, 3, 6, 9, 12, 1, 2, 13, 14, 4, 7, 8, 11) : cell;
  }

  private static IntVar[] allInterval(
      Model model, int n, String consistency, boolean asTables, boolean decidesGaps) {
    IntVar[] note = model.intVarArray(n, 0, n - 1, false);
    IntVar[] gap = model.intVarArray(n - 1, 1, n - 1, false);
    Tuples triples = triples(0, n - 1, (a, b) -> Math.abs(a - b));
    for (int i = 0; i < n - 1; i++) {
      (asTables
              ? model.table(new IntVar[] {note[i], note[i + 1], gap[i]}, triples)
              : model.distance(note[i], note[i + 1], "=", gap[i]))
          .post();
    }
    model.allDifferent(note, consistency).post();
    model.allDifferent(gap, consistency).post();
    return decidesGaps ? concat(note, gap) : note;
  }

  /** The dual formulation also has a variable for each place, and branches on both kinds. */
  private static IntVar[] langford(Model model, int n, String consistency, boolean dual) {
    IntVar[] first = new IntVar[n];
    IntVar[] second = new IntVar[n];
    for (int i = 0; i < n; i++) {
      int distance = n + 1 - i;
      first[i] = model.intVar(0, 2 * n - 1 - distance, false);
      second[i] = model.offset(first[i], distance);
    }
    IntVar[] place = concat(first, second);
    if (!dual) {
      model.allDifferent(place, consistency).post();
      return first;
    }
    IntVar[] occupant = model.intVarArray(2 * n, 0, 2 * n - 1, false);
    model.inverseChanneling(place, occupant, 0, 0, consistency.equals("AC")).post();
    return concat(first, occupant);
  }

  private static IntVar[] costas(Model model, int n, String consistency, boolean asTables) {
    IntVar[] dot = model.intVarArray(n, 1, n, false);
    model.allDifferent(dot, consistency).post();
    Tuples triples = triples(1, n, (a, b) -> a - b);
    for (int gap = 1; gap <= n - 2; gap++) {
      IntVar[] rise = model.intVarArray(n - gap, 1 - n, n - 1, false);
      for (int i = 0; i < rise.length; i++) {
        (asTables
                ? model.table(new IntVar[] {dot[i + gap], dot[i], rise[i]}, triples)
                : model.arithm(dot[i + gap], "-", dot[i], "=", rise[i]))
            .post();
      }
      model.allDifferent(rise, consistency).post();
    }
    return dot;
  }

  private static IntVar[] pythagoras(Model model, int n, boolean enumerated) {
    IntVar[] side = model.intVarArray(3, 1, n, !enumerated);
    IntVar[] square = model.intVarArray(3, 1, n * n, true);
    for (int i = 0; i < 3; i++) {
      model.square(square[i], side[i]).post();
    }
    model.arithm(square[0], "+", square[1], "=", square[2]).post();
    return side;
  }

  /** Each pair of different values, with a function of the two. */
  private static Tuples triples(int low, int high, IntBinaryOperator function) {
    Tuples tuples = new Tuples();
    for (int a = low; a <= high; a++) {
      for (int b = low; b <= high; b++) {
        if (a != b) {
          tuples.add(a, b, function.applyAsInt(a, b));
        }
      }
    }
    return tuples;
  }

  private static IntVar[] pick(IntVar[] variables, int... indices) {
    return IntStream.of(indices).mapToObj(i -> variables[i]).toArray(IntVar[]::new);
  }

  private static IntVar[] concat(IntVar[] first, IntVar[] second) {
    return Stream.concat(Stream.of(first), Stream.of(second)).toArray(IntVar[]::new);
  }
}
