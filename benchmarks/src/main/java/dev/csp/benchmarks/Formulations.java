package dev.csp.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The problems for the peers. Each formulation posts its constraints, and returns the variables to
 * branch on.
 */
final class Formulations {
  private Formulations() {}

  static List<Function<Peer, int[]>> of(Problem problem, int n) {
    ModelText text = ModelText.read(problem.file());
    return switch (problem.name()) {
      case "queens" -> List.of(peer -> queens(peer, n));
      case "magic-square" -> both(Formulations::magicSquare);
      case "all-interval" ->
          labellings(
              n,
              n - 1,
              IntStream.range(1, n).mapToObj(i -> new int[] {i, i + 1}).toArray(int[][]::new));
      case "graceful" -> labellings(8, 16, text.table("edge"));
      case "langford" -> both((peer, isDual) -> langford(peer, n, isDual));
      case "costas" -> both((peer, asTables) -> costas(peer, n, asTables));
      case "pythagoras" -> both((peer, hasHoles) -> pythagoras(peer, n, hasHoles));
      case "golomb" -> List.of(peer -> golomb(peer, n));
      case "sudoku-open" -> with(text.table("clue"), (peer, clues) -> latinSquare(peer, clues, 3));
      case "latin-holes" -> with(text.table("given"), (peer, clues) -> latinSquare(peer, clues, 0));
      case "random-binary" ->
          with(
              Stream.of(text.text().split("\nc", 0))
                  .skip(1)
                  .map(part -> ModelText.rows(part, "([0-9]+, [0-9]+)"))
                  .toList(),
              Formulations::binaryTables);
      case "colouring" -> with(text.table("edge"), (peer, edges) -> colouring(peer, 85, 5, edges));
      case "market-split" ->
          with(text.table("weight"), (peer, weights) -> halves(peer, weights, true));
      case "knapsack" ->
          with(
              text.table("weight"),
              (peer, weights) -> knapsack(peer, weights, text.table("worth")[0]));
      case "knight" -> List.of(Formulations::knight);
      case "word-square" -> with(text.table("word"), Formulations::wordSquare);
      case "clauses" -> with(text.table("literal"), (peer, clauses) -> peer.formula(100, clauses));
      case "taxicab" -> both((peer, hasHoles) -> taxicab(peer, n, hasHoles));
      default -> LibraryFormulations.of(problem, n);
    };
  }

  static int[] queens(Peer peer, int n) {
    int[] row = peer.variables(n, 1, n);
    IntStream.of(0, 1, -1)
        .forEach(
            slope -> peer.allDifferent(row, IntStream.range(0, n).map(i -> slope * i).toArray()));
    return row;
  }

  /** With a box size of 0 there are only rows and columns. */
  static int[] latinSquare(Peer peer, int[][] clues, int box) {
    int n = clues.length;
    int[] cell =
        Stream.of(clues)
            .flatMapToInt(IntStream::of)
            .map(clue -> clue > 0 ? peer.variable(clue, clue, true) : peer.variable(1, n, true))
            .toArray();
    for (int i = 0; i < n; i++) {
      int line = i;
      peer.allDifferent(pick(cell, n, k -> line * n + k));
      peer.allDifferent(pick(cell, n, k -> k * n + line));
      if (box > 0) {
        peer.allDifferent(
            pick(cell, n, k -> (line / box * box + k / box) * n + line % box * box + k % box));
      }
    }
    return cell;
  }

  static int[] colouring(Peer peer, int nodes, int colours, int[][] edges) {
    int[] colour = peer.variables(nodes, 1, colours);
    Stream.of(edges).forEach(edge -> peer.notEqual(colour[edge[0] - 1], colour[edge[1] - 1]));
    return colour;
  }

  private static int[] magicSquare(Peer peer, boolean diagonalsFirst) {
    int[] cell = peer.variables(16, 1, 16);
    int[][] lines = {
      {0, 1}, {4, 1}, {8, 1}, {12, 1}, {0, 4}, {1, 4}, {2, 4}, {3, 4}, {0, 5}, {3, 3}
    };
    peer.allDifferent(cell);
    Stream.of(lines)
        .forEach(
            line ->
                peer.linear(
                    new int[] {1, 1, 1, 1}, pick(cell, 4, k -> line[0] + k * line[1]), true, 34));
    int[] order = {0, 5, 10, 15, 3, 6, 9, 12, 1, 2, 13, 14, 4, 7, 8, 11};
    return diagonalsFirst ? pick(cell, 16, k -> order[k]) : cell;
  }

  /** Different labels from 0 on, whose edges all have different lengths. */
  static List<Function<Peer, int[]>> labellings(int count, int highest, int[][] edges) {
    int[][] triples = triples(0, highest, (a, b) -> Math.abs(a - b));
    return IntStream.range(0, 3)
        .<Function<Peer, int[]>>mapToObj(
            variant ->
                peer -> {
                  int[] label = peer.variables(count, 0, highest);
                  int[] gap = peer.variables(edges.length, 1, highest);
                  for (int e = 0; e < edges.length; e++) {
                    if (variant == 2) {
                      peer.distance(label[edges[e][0] - 1], label[edges[e][1] - 1], gap[e]);
                    } else {
                      peer.table(
                          new int[] {label[edges[e][0] - 1], label[edges[e][1] - 1], gap[e]},
                          triples);
                    }
                  }
                  peer.allDifferent(label);
                  peer.allDifferent(gap);
                  return variant == 1 ? concat(label, gap) : label;
                })
        .toList();
  }

  /** The dual formulation also has a variable for each place, and branches on both kinds. */
  private static int[] langford(Peer peer, int n, boolean isDual) {
    int[] first = IntStream.range(0, n).map(i -> peer.variable(0, n - 2 + i, true)).toArray();
    int[] distances = IntStream.range(0, n).map(i -> n + 1 - i).toArray();
    if (!isDual && peer instanceof ChocoPeer) {
      peer.allDifferent(concat(first, first), concat(new int[n], distances));
      return first;
    }
    int[] second = peer.variables(n, 0, 2 * n - 1);
    IntStream.range(0, n)
        .forEach(
            i ->
                peer.linear(
                    new int[] {1, -1}, new int[] {second[i], first[i]}, true, distances[i]));
    if (!isDual) {
      peer.allDifferent(concat(first, second));
      return first;
    }
    int[] occupant = peer.variables(2 * n, 0, 2 * n - 1);
    peer.inverse(concat(first, second), occupant);
    return concat(first, occupant);
  }

  private static int[] costas(Peer peer, int n, boolean asTables) {
    int[] dot = peer.variables(n, 1, n);
    peer.allDifferent(dot);
    for (int gap = 1; gap <= n - 2; gap++) {
      int[] rise = peer.variables(n - gap, 1 - n, n - 1);
      for (int i = 0; i < rise.length; i++) {
        int[] scope = {dot[i + gap], dot[i], rise[i]};
        if (asTables) {
          peer.table(scope, triples(1, n, (a, b) -> a - b));
        } else {
          peer.linear(new int[] {1, -1, -1}, scope, true, 0);
        }
      }
      peer.allDifferent(rise);
    }
    return dot;
  }

  private static int[] pythagoras(Peer peer, int n, boolean hasHoles) {
    int[] side = IntStream.range(0, 3).map(i -> peer.variable(1, n, hasHoles)).toArray();
    int[] square = IntStream.range(0, 3).map(i -> peer.variable(1, n * n, false)).toArray();
    IntStream.range(0, 3).forEach(i -> peer.square(side[i], square[i]));
    peer.linear(new int[] {1, 1, -1}, square, true, 0);
    return side;
  }

  private static int[] taxicab(Peer peer, int n, boolean hasHoles) {
    int[] root = IntStream.range(0, 4).map(i -> peer.variable(1, n, hasHoles)).toArray();
    int[] cube = IntStream.range(0, 4).map(i -> peer.variable(1, n * n * n, false)).toArray();
    IntStream.range(0, 4)
        .forEach(
            i ->
                peer.element(
                    IntStream.rangeClosed(1, n).map(k -> k * k * k).toArray(), root[i], cube[i]));
    IntStream.range(0, 3)
        .forEach(
            i ->
                peer.linear(
                    new int[] {1, -1}, new int[] {root[i], root[i + 1]}, false, i == 1 ? 0 : -1));
    peer.linear(new int[] {1, -1, -1, 1}, cube, true, 0);
    return root;
  }

  private static int[] golomb(Peer peer, int n) {
    int[] mark =
        IntStream.range(0, n).map(i -> peer.variable(0, i == 0 ? 0 : n * n, false)).toArray();
    IntStream.Builder found = IntStream.builder();
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        int distance = peer.variable(j - i, n * n, false);
        peer.linear(new int[] {1, -1, -1}, new int[] {mark[j], mark[i], distance}, true, 0);
        found.add(distance);
      }
    }
    int[] distances = found.build().toArray();
    peer.allDifferent(distances);
    peer.linear(
        new int[] {1, -1}, new int[] {distances[0], distances[distances.length - 1]}, false, -1);
    peer.minimize(mark[n - 1]);
    return mark;
  }

  /** Each table's first row is its two variables. */
  private static int[] binaryTables(Peer peer, List<int[][]> tables) {
    int[] x = peer.variables(32, 0, 14);
    tables.forEach(
        table ->
            peer.table(pick(x, 2, k -> table[0][k]), Arrays.copyOfRange(table, 1, table.length)));
    return x;
  }

  private static int[] halves(Peer peer, int[][] weights, boolean isEqual) {
    int[] take = peer.variables(weights[0].length, 0, 1);
    Stream.of(weights).forEach(row -> peer.linear(row, take, isEqual, IntStream.of(row).sum() / 2));
    return heaviestFirst(take, weights);
  }

  private static int[] knapsack(Peer peer, int[][] weights, int[] worth) {
    int[] take = halves(peer, weights, false);
    int cost = peer.variable(-IntStream.of(worth).sum(), 0, false);
    peer.linear(
        concat(worth, new int[] {1}),
        concat(IntStream.of(take).sorted().toArray(), new int[] {cost}),
        true,
        0);
    peer.minimize(cost);
    return take;
  }

  private static int[] heaviestFirst(int[] variables, int[][] weights) {
    return IntStream.range(0, variables.length)
        .boxed()
        .sorted(Comparator.comparingInt(j -> -Stream.of(weights).mapToInt(row -> row[j]).sum()))
        .mapToInt(j -> variables[j])
        .toArray();
  }

  private static int[] knight(Peer peer) {
    int[] next = peer.variables(36, 0, 35);
    for (int square : next) {
      peer.table(
          new int[] {square},
          IntStream.of(next)
              .filter(to -> Math.abs((to / 6 - square / 6) * (to % 6 - square % 6)) == 2)
              .mapToObj(to -> new int[] {to})
              .toArray(int[][]::new));
    }
    peer.circuit(next);
    return next;
  }

  private static int[] wordSquare(Peer peer, int[][] words) {
    int[] letter =
        IntStream.range(0, 16).map(i -> peer.variable(1, i == 0 ? 1 : 8, true)).toArray();
    for (int line : new int[] {0, 1, 2, 3}) {
      peer.table(pick(letter, 4, k -> 4 * line + k), words);
      peer.table(pick(letter, 4, k -> 4 * k + line), words);
    }
    return letter;
  }

  /** Each pair of different values, with a function of the two. */
  private static int[][] triples(int low, int high, IntBinaryOperator function) {
    return IntStream.rangeClosed(low, high)
        .boxed()
        .flatMap(
            a ->
                IntStream.rangeClosed(low, high)
                    .filter(b -> a != b)
                    .mapToObj(b -> new int[] {a, b, function.applyAsInt(a, b)}))
        .toArray(int[][]::new);
  }

  static List<Function<Peer, int[]>> both(BiFunction<Peer, Boolean, int[]> formulation) {
    return List.of(peer -> formulation.apply(peer, true), peer -> formulation.apply(peer, false));
  }

  private static <T> List<Function<Peer, int[]>> with(
      T data, BiFunction<Peer, T, int[]> formulation) {
    return List.of(peer -> formulation.apply(peer, data));
  }

  static int[] pick(int[] variables, int count, IntUnaryOperator index) {
    return IntStream.range(0, count).map(k -> variables[index.applyAsInt(k)]).toArray();
  }

  static int[] concat(int[] first, int[] second) {
    return IntStream.concat(IntStream.of(first), IntStream.of(second)).toArray();
  }
}
