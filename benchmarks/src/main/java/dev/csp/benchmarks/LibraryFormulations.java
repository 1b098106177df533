package dev.csp.benchmarks;

import static dev.csp.benchmarks.Formulations.both;
import static dev.csp.benchmarks.Formulations.concat;
import static dev.csp.benchmarks.Formulations.pick;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Further {@link Formulations}, of problems from CSPLib and the puzzle literature. */
final class LibraryFormulations {
  private LibraryFormulations() {}

  static List<Function<Peer, int[]>> of(Problem problem, int n) {
    return switch (problem.name()) {
      case "square-chain" -> List.of(peer -> squareChain(peer, n));
      case "graceful-wheel" ->
          Formulations.labellings(
              n + 1,
              2 * n,
              IntStream.range(0, 2 * n)
                  .mapToObj(e -> new int[] {e < n ? 1 : (e + 1) % n + 2, e % n + 2})
                  .toArray(int[][]::new));
      case "quasigroup" -> List.of(peer -> quasigroup(peer, n));
      case "block-design" -> List.of(peer -> blockDesign(peer, n));
      case "products" -> List.of(peer -> products(peer, n));
      case "cryptarithm" -> both((peer, hasCarries) -> cryptarithm(peer, n, hasCarries));
      case "partition" -> List.of(peer -> partition(peer, n));
      case "schur" -> List.of(peer -> schur(peer, n));
      case "graeco-latin" -> List.of(peer -> graecoLatin(peer, n));
      case "de-bruijn" -> both((peer, onWords) -> deBruijn(peer, n, onWords));
      case "autocorrelation" -> both((peer, fromTheEnds) -> autocorrelation(peer, n, fromTheEnds));
      case "car-sequencing" ->
          List.of(peer -> carSequencing(peer, n, ModelText.read(problem.file())));
      default -> throw new IllegalArgumentException("the peers have no model of " + problem.name());
    };
  }

  private static int[] squareChain(Peer peer, int n) {
    int[] x = peer.variables(n, 1, n);
    int[][] pairs =
        rows(2, 1, n)
            .filter(pair -> pair[0] != pair[1] && Math.sqrt(pair[0] + pair[1]) % 1 == 0)
            .toArray(int[][]::new);
    peer.allDifferent(x);
    IntStream.range(1, n).forEach(i -> peer.table(new int[] {x[i - 1], x[i]}, pairs));
    return x;
  }

  private static int[] quasigroup(Peer peer, int n) {
    int[] q =
        IntStream.range(0, n * n)
            .map(
                cell ->
                    cell / n == cell % n
                        ? peer.variable(cell % n, cell % n, true)
                        : peer.variable(
                            cell % n == n - 1 ? Math.max(0, cell / n - 1) : 0, n - 1, true))
            .toArray();
    latin(peer, q, n);
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        peer.select(q, code(peer, q[a * n + b], q[b * n + a], n, 1), q[a * n + a]);
      }
    }
    return q;
  }

  private static int[] blockDesign(Peer peer, int n) {
    int blocks = n * (n - 1) / 3;
    int[] has = peer.variables(n * blocks, 0, 1);
    IntFunction<int[]> row = p -> pick(has, blocks, b -> p * blocks + b);
    IntFunction<int[]> column = b -> pick(has, n, p -> p * blocks + b);
    for (int p = 0; p < n; p++) {
      sum(peer, row.apply(p), n - 1);
      for (int q = p + 1; q < n; q++) {
        int[] both = peer.variables(blocks, 0, 1);
        for (int b = 0; b < blocks; b++) {
          peer.times(has[p * blocks + b], has[q * blocks + b], both[b]);
        }
        sum(peer, both, 2);
      }
    }
    IntStream.range(0, blocks).forEach(b -> sum(peer, column.apply(b), 3));
    IntStream.range(1, n).forEach(p -> peer.lexLessEq(row.apply(p), row.apply(p - 1)));
    IntStream.range(1, blocks).forEach(b -> peer.lexLessEq(column.apply(b), column.apply(b - 1)));
    return has;
  }

  private static int[] products(Peer peer, int n) {
    int[] x = peer.variables(9, 1, n);
    IntBinaryOperator times =
        (a, b) -> {
          int product = peer.variable(1, n * n * n, false);
          peer.times(a, b, product);
          return product;
        };
    IntBinaryOperator of = (i, j) -> times.applyAsInt(x[i], x[j]);
    peer.allDifferent(x);
    peer.linear(
        new int[] {1, 1, -1, -1, -1},
        new int[] {
          of.applyAsInt(0, 1), of.applyAsInt(2, 3), of.applyAsInt(4, 5), of.applyAsInt(6, 7), x[8]
        },
        true,
        0);
    peer.linear(
        new int[] {1, -1, -1, -1},
        new int[] {
          times.applyAsInt(of.applyAsInt(0, 4), x[8]),
          times.applyAsInt(of.applyAsInt(1, 5), x[6]),
          of.applyAsInt(2, 7),
          x[3]
        },
        true,
        0);
    return x;
  }

  private static int[] cryptarithm(Peer peer, int base, boolean hasCarries) {
    String letters = "donalgerbt";
    int[] digit =
        letters
            .chars()
            .map(letter -> peer.variable("dgr".indexOf(letter) < 0 ? 0 : 1, base - 1, true))
            .toArray();
    peer.allDifferent(digit);
    int[] weights = new int[digit.length];
    int carry = peer.variable(0, 0, true);
    for (int place = 5; place >= 0; place--) {
      int[] column = {
        letters.indexOf("donald".charAt(place)),
        letters.indexOf("gerald".charAt(place)),
        letters.indexOf("robert".charAt(place))
      };
      for (int i = 0; i < column.length; i++) {
        weights[column[i]] += (i < 2 ? 1 : -1) * (int) Math.pow(base, 5 - place);
      }
      if (hasCarries) {
        int next = peer.variable(0, place == 0 ? 0 : 1, true);
        peer.linear(
            new int[] {1, 1, -1, 1, -base},
            concat(pick(digit, 3, i -> column[i]), new int[] {carry, next}),
            true,
            0);
        carry = next;
      }
    }
    if (!hasCarries) {
      peer.linear(weights, digit, true, 0);
    }
    return digit;
  }

  private static int[] partition(Peer peer, int n) {
    int[] a = peer.variables(n, 1, 2 * n);
    int[] b = peer.variables(n, 1, 2 * n);
    peer.allDifferent(concat(a, b));
    less(peer, a[0], b[0]);
    for (int[] half : List.of(a, b)) {
      int[] squares = IntStream.range(0, n).map(i -> peer.variable(1, 4 * n * n, false)).toArray();
      IntStream.range(0, n).forEach(i -> peer.square(half[i], squares[i]));
      IntStream.range(1, n).forEach(i -> less(peer, half[i - 1], half[i]));
      sum(peer, half, n * (2 * n + 1) / 2);
      sum(peer, squares, n * (2 * n + 1) * (4 * n + 1) / 6);
    }
    return concat(a, b);
  }

  private static int[] schur(Peer peer, int n) {
    int[] box = peer.variables(n, 1, 4);
    int[][] mixed =
        rows(3, 1, 4).filter(row -> row[0] != row[1] || row[0] != row[2]).toArray(int[][]::new);
    for (int x = 1; 2 * x <= n; x++) {
      peer.notEqual(box[x - 1], box[2 * x - 1]);
      for (int y = x + 1; x + y <= n; y++) {
        peer.table(new int[] {box[x - 1], box[y - 1], box[x + y - 1]}, mixed);
      }
    }
    return box;
  }

  private static int[] graecoLatin(Peer peer, int n) {
    int[] a =
        IntStream.range(0, n * n)
            .map(cell -> cell < n ? peer.variable(cell, cell, true) : peer.variable(0, n - 1, true))
            .toArray();
    int[] b = peer.variables(n * n, 0, n - 1);
    latin(peer, a, n);
    latin(peer, b, n);
    peer.allDifferent(
        IntStream.range(0, n * n).map(cell -> code(peer, a[cell], b[cell], n, 0)).toArray());
    return concat(a, b);
  }

  /** The words alone are a model too, in which each goes on from the one before. */
  private static int[] deBruijn(Peer peer, int n, boolean onWords) {
    int length = n * n * n;
    int[] word =
        IntStream.range(0, length)
            .map(i -> peer.variable(0, i == 0 ? 0 : length - 1, true))
            .toArray();
    peer.allDifferent(word);
    if (onWords) {
      int[][] steps =
          rows(2, 0, length - 1)
              .filter(pair -> pair[0] % (n * n) == pair[1] / n)
              .toArray(int[][]::new);
      IntStream.range(0, length)
          .forEach(i -> peer.table(new int[] {word[i], word[(i + 1) % length]}, steps));
      return word;
    }
    int[] x = peer.variables(length, 0, n - 1);
    IntStream.range(0, length)
        .forEach(
            i ->
                peer.linear(
                    new int[] {n * n, n, 1, -1},
                    concat(pick(x, 3, k -> (i + k) % length), new int[] {word[i]}),
                    true,
                    0));
    return x;
  }

  /** Deciding from both ends completes the long lags first. */
  private static int[] autocorrelation(Peer peer, int n, boolean fromTheEnds) {
    int[] s = peer.variables(n, -1, 1);
    IntStream.of(s).forEach(sign -> peer.table(new int[] {sign}, new int[][] {{-1}, {1}}));
    int[] squares = IntStream.range(1, n).map(k -> peer.variable(0, n * n, false)).toArray();
    for (int k = 1; k < n; k++) {
      int[] products = peer.variables(n - k, -1, 1);
      for (int i = 0; i < n - k; i++) {
        peer.times(s[i], s[i + k], products[i]);
      }
      peer.square(total(peer, products, -n, n), squares[k - 1]);
    }
    peer.minimize(total(peer, squares, 0, n * n * n));
    return fromTheEnds ? pick(s, n, i -> i % 2 == 0 ? i / 2 : n - 1 - i / 2) : s;
  }

  private static int[] carSequencing(Peer peer, int n, ModelText text) {
    int[][] has = text.table("has");
    int[] model = peer.variables(has[0].length * n, 1, has[0].length);
    peer.cardinality(model, IntStream.of(has[0]).map(any -> n).toArray());
    for (int option = 0; option < has.length; option++) {
      int[] fitted = peer.variables(model.length, 0, 1);
      int span = text.table("span")[0][option];
      for (int car = 0; car < model.length; car++) {
        peer.element(has[option], model[car], fitted[car]);
        if (car + span <= model.length) {
          peer.linear(
              ones(span),
              Arrays.copyOfRange(fitted, car, car + span),
              false,
              text.table("most")[0][option]);
        }
      }
    }
    return model;
  }

  private static void latin(Peer peer, int[] cell, int n) {
    for (int i = 0; i < n; i++) {
      int line = i;
      peer.allDifferent(pick(cell, n, k -> line * n + k));
      peer.allDifferent(pick(cell, n, k -> k * n + line));
    }
  }

  /** A variable for {@code n * high + low + first}, which loses the values that its digits do. */
  private static int code(Peer peer, int high, int low, int n, int first) {
    int code = peer.variable(first, n * n - 1 + first, true);
    if (high == low) {
      peer.linear(new int[] {n + 1, -1}, new int[] {high, code}, true, -first);
    } else {
      peer.table(
          new int[] {high, low, code},
          rows(2, 0, n - 1)
              .map(pair -> new int[] {pair[0], pair[1], n * pair[0] + pair[1] + first})
              .toArray(int[][]::new));
    }
    return code;
  }

  private static int total(Peer peer, int[] parts, int low, int high) {
    int total = peer.variable(low, high, false);
    peer.linear(
        concat(ones(parts.length), new int[] {-1}), concat(parts, new int[] {total}), true, 0);
    return total;
  }

  private static void sum(Peer peer, int[] parts, int total) {
    peer.linear(ones(parts.length), parts, true, total);
  }

  private static void less(Peer peer, int x, int y) {
    peer.linear(new int[] {1, -1}, new int[] {x, y}, false, -1);
  }

  private static int[] ones(int count) {
    return IntStream.range(0, count).map(i -> 1).toArray();
  }

  /** All rows of a length over some values. */
  private static Stream<int[]> rows(int length, int low, int high) {
    return length == 0
        ? Stream.of(new int[0])
        : rows(length - 1, low, high)
            .flatMap(
                start ->
                    IntStream.rangeClosed(low, high)
                        .mapToObj(last -> concat(start, new int[] {last})));
  }
}
