package dev.csp.testing;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws expressions as text, each with its meaning as the language's manual gives it. It uses
 * nothing of the product. Forms and leaves come from separate generators, so a form can be drawn
 * again.
 */
final class RandomExpressions {
  /** The value is null where it is undefined. */
  record Quantity(String text, Function<long[], BigInteger> value) {}

  record Truth(String text, Predicate<long[]> holds) {}

  /** The data that {@link #element} reads. */
  static final String GRID =
      "const grid[-1..2, 0..2] = [r * r * 40 - c * 3 + 1 | r in [-1..2], c in [0..2]];\n";

  private static final long[] LARGE = {
    64, -65, 1000, 2_147_483_647L, -2_147_483_648L, 4_000_000_000_000_000_000L
  };
  private static final List<String> COMPARATORS =
      List.of("=", "!=", "<", "<=", ">", ">=", "=", "!=");

  private final Random form;
  private final Random leaf;
  private final List<String> names;

  RandomExpressions(Random form, Random leaf, List<String> names) {
    this.form = form;
    this.leaf = leaf;
    this.names = names;
  }

  Truth truth(int depth) {
    if (form.nextInt(7) == 0) {
      return global();
    }
    return switch (form.nextInt(depth <= 0 ? 7 : 13)) {
      case 0 -> allDifferent(list(depth - 1));
      case 1 -> membership(number(depth - 1));
      case 2 -> comparison(linear(), form.nextBoolean() ? constant() : linear());
      case 3 -> comparison(variable(), variable());
      case 4, 5, 6 -> comparison(number(depth), number(depth - 1));
      case 7 -> {
        Truth inner = truth(depth - 1);
        yield new Truth("(not " + inner.text + ")", inner.holds.negate());
      }
      case 8 -> connect(depth, "and", (a, b) -> a && b);
      case 9 -> connect(depth, "->", (a, b) -> !a || b);
      case 10 -> connect(depth, "<->", Boolean::equals);
      default -> connect(depth, "or", (a, b) -> a || b);
    };
  }

  Quantity number(int depth) {
    if (depth < 0 || form.nextInt(6) == 0) {
      return form.nextInt(4) == 0 ? constant() : variable();
    }
    if (form.nextInt(10) == 0) {
      return form.nextBoolean() ? count() : element();
    }
    return switch (form.nextInt(13)) {
      case 0 -> function("min", list(depth - 1), Collections::min);
      case 1 -> function("max", list(depth - 1), Collections::max);
      case 2 -> {
        Truth truth = truth(depth - 1);
        yield new Quantity(
            truth.text, values -> truth.holds.test(values) ? BigInteger.ONE : BigInteger.ZERO);
      }
      default -> operation(() -> number(depth - 1));
    };
  }

  /** Has operators of every kind above operands of several variables. */
  Truth arithmetic() {
    Supplier<Quantity> ofSeveral =
        () -> infix(operation(this::variable), "-", linear(), BigInteger::subtract);
    Truth a = comparison(operation(ofSeveral), linear());
    Truth b = comparison(linear(), constant());
    return form.nextBoolean()
        ? a
        : new Truth("(" + a.text + " or " + b.text + ")", a.holds.or(b.holds));
  }

  private Quantity operation(Supplier<Quantity> operand) {
    Quantity first = operand.get();
    return switch (form.nextInt(10)) {
      case 0, 1 -> infix(first, "+", operand.get(), BigInteger::add);
      case 2, 3 -> infix(first, "-", operand.get(), BigInteger::subtract);
      case 4 -> infix(first, "*", operand.get(), BigInteger::multiply);
      case 5 -> infix(first, "div", operand.get(), (a, b) -> b.signum() == 0 ? null : a.divide(b));
      case 6 ->
          infix(first, "mod", operand.get(), (a, b) -> b.signum() == 0 ? null : a.remainder(b));
      case 7 -> infix(first, "^", exponent(), RandomExpressions::power);
      case 8 -> function("abs", List.of(first), values -> values.get(0).abs());
      default -> function("-", List.of(first), values -> values.get(0).negate());
    };
  }

  Quantity variable() {
    int index = leaf.nextInt(names.size());
    return new Quantity(names.get(index), values -> BigInteger.valueOf(values[index]));
  }

  /** A global on plain operands, which may repeat, in lists that may be empty. */
  Truth global() {
    int n = form.nextInt(4);
    List<Quantity> all = Stream.generate(() -> number(-1)).limit(3L * n + 1).toList();
    List<String> lists =
        IntStream.range(0, 3)
            .mapToObj(i -> "[" + texts(all.subList(i * n, i * n + n)) + "]")
            .toList();
    return switch (form.nextInt(6)) {
      case 0 ->
          test(
              "increasing(" + lists.get(0) + ")",
              all,
              v -> IntStream.range(1, n).allMatch(i -> v.get(i - 1).compareTo(v.get(i)) <= 0));
      case 1 ->
          test(
              "lexless(%s, %s)".formatted(lists.get(0), lists.get(1)),
              all,
              v ->
                  Arrays.compare(
                          v.subList(0, n).toArray(BigInteger[]::new),
                          v.subList(n, 2 * n).toArray(BigInteger[]::new))
                      < 0);
      case 2 -> test("circuit(" + lists.get(0) + ")", all, v -> isCircuit(v.subList(0, n)));
      case 3 ->
          test(
              "nooverlap(%s, %s)".formatted(lists.get(0), lists.get(1)),
              all,
              v ->
                  fits(
                      v.subList(0, n),
                      v.subList(n, 2 * n),
                      Collections.nCopies(n, BigInteger.ONE),
                      BigInteger.ONE));
      case 4 ->
          test(
              "cumulative(%s, %s)".formatted(String.join(", ", lists), all.get(3 * n).text),
              all,
              v ->
                  fits(
                      v.subList(0, n), v.subList(n, 2 * n), v.subList(2 * n, 3 * n), v.get(3 * n)));
      default -> {
        List<List<BigInteger>> rows =
            Stream.generate(() -> leaf.ints(n + 1, -1, 4).mapToObj(BigInteger::valueOf).toList())
                .limit(form.nextInt(30))
                .toList();
        yield test(
            "table([%s], %s)".formatted(texts(all.subList(0, n + 1)), rows),
            all,
            v -> rows.contains(v.subList(0, n + 1)));
      }
    };
  }

  private static boolean isCircuit(List<BigInteger> next) {
    Set<BigInteger> visited = new HashSet<>();
    BigInteger place = BigInteger.ONE;
    while (place.signum() > 0
        && place.compareTo(BigInteger.valueOf(next.size())) <= 0
        && visited.add(place)) {
      place = next.get(place.intValue() - 1);
    }
    return visited.size() == next.size() && place.equals(BigInteger.ONE);
  }

  private static boolean fits(
      List<BigInteger> starts,
      List<BigInteger> durations,
      List<BigInteger> demands,
      BigInteger capacity) {
    return Stream.of(durations, demands, List.of(capacity))
            .flatMap(List::stream)
            .allMatch(amount -> amount.signum() >= 0)
        && starts.stream()
            .allMatch(
                time ->
                    IntStream.range(0, starts.size())
                            .filter(
                                i ->
                                    starts.get(i).compareTo(time) <= 0
                                        && starts.get(i).add(durations.get(i)).compareTo(time) > 0)
                            .mapToObj(demands::get)
                            .reduce(BigInteger.ZERO, BigInteger::add)
                            .compareTo(capacity)
                        <= 0);
  }

  private Quantity count() {
    List<Quantity> all = Stream.generate(() -> number(-1)).limit(form.nextInt(1, 6)).toList();
    return strict(
        "count([%s], %s)".formatted(texts(all.subList(1, all.size())), all.get(0).text),
        all,
        v -> BigInteger.valueOf(Collections.frequency(v, v.get(0)) - 1));
  }

  /** Only a variable lies outside the array, since a constant there is an error. */
  private Quantity element() {
    Quantity row = variable();
    Quantity column = form.nextBoolean() ? variable() : literal(1);
    return strict(
        "grid[%s, %s]".formatted(row.text, column.text),
        List.of(row, column),
        v -> {
          double r = v.get(0).doubleValue();
          double c = v.get(1).doubleValue();
          return (r < -1 || r > 2 || c < 0 || c > 2)
              ? null
              : BigInteger.valueOf((long) (r * r * 40 - c * 3 + 1));
        });
  }

  private Quantity constant() {
    return literal(leaf.nextInt(25) == 0 ? LARGE[leaf.nextInt(LARGE.length)] : leaf.nextInt(-4, 9));
  }

  private static Quantity literal(long value) {
    return new Quantity("(" + value + ")", values -> BigInteger.valueOf(value));
  }

  private Quantity exponent() {
    return switch (form.nextInt(4)) {
      case 0 -> infix(variable(), "mod", literal(4), BigInteger::remainder);
      case 1 -> literal(leaf.nextInt(-2, 6));
      default -> literal(2);
    };
  }

  private static BigInteger power(BigInteger base, BigInteger exponent) {
    BigInteger magnitude = base.pow(Math.abs(exponent.intValueExact()));
    if (exponent.signum() >= 0) {
      return magnitude;
    }
    return base.signum() == 0 ? null : BigInteger.ONE.divide(magnitude);
  }

  private Quantity linear() {
    boolean scaled = form.nextBoolean();
    Quantity sum = variable();
    for (int terms = form.nextInt(4); terms > 0; terms--) {
      Quantity term =
          scaled ? infix(constant(), "*", variable(), BigInteger::multiply) : variable();
      sum =
          form.nextBoolean()
              ? infix(sum, "+", term, BigInteger::add)
              : infix(sum, "-", term, BigInteger::subtract);
    }
    return sum;
  }

  /** Now and then long enough to stay a list, where a short one becomes a chain of operators. */
  private List<Quantity> list(int depth) {
    boolean isLong = form.nextInt(12) == 0;
    return Stream.generate(() -> number(isLong ? -1 : depth))
        .limit(isLong ? 14 : form.nextInt(2, 4))
        .toList();
  }

  private Truth comparison(Quantity left, Quantity right) {
    String comparator = COMPARATORS.get(form.nextInt(COMPARATORS.size()));
    return test(
        "(" + left.text + " " + comparator + " " + right.text + ")",
        List.of(left, right),
        values -> {
          int order = values.get(0).compareTo(values.get(1));
          return switch (comparator) {
            case "=" -> order == 0;
            case "!=" -> order != 0;
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            default -> order >= 0;
          };
        });
  }

  private Truth membership(Quantity element) {
    int single = leaf.nextInt(-3, 9);
    int low = leaf.nextInt(-3, 5);
    int high = low + leaf.nextInt(-1, 80);
    return test(
        "(%s in {%s, %s..%s})".formatted(element.text, single, low, high),
        List.of(element),
        values -> {
          double value = values.get(0).doubleValue();
          return value == single || (low <= value && value <= high);
        });
  }

  private static Truth allDifferent(List<Quantity> list) {
    return test(
        "alldiff(" + texts(list) + ")", list, values -> Set.copyOf(values).size() == values.size());
  }

  private Truth connect(int depth, String word, BinaryOperator<Boolean> meaning) {
    Truth a = truth(depth - 1);
    Truth b = truth(depth - 1);
    return new Truth(
        "(" + a.text + " " + word + " " + b.text + ")",
        values -> meaning.apply(a.holds.test(values), b.holds.test(values)));
  }

  private static Quantity infix(
      Quantity a, String symbol, Quantity b, BinaryOperator<BigInteger> meaning) {
    return strict(
        "(" + a.text + " " + symbol + " " + b.text + ")",
        List.of(a, b),
        values -> meaning.apply(values.get(0), values.get(1)));
  }

  private static Quantity function(
      String name, List<Quantity> list, Function<List<BigInteger>, BigInteger> meaning) {
    return strict("(" + name + "(" + texts(list) + "))", list, meaning);
  }

  /** Undefined where an operand is. */
  private static Quantity strict(
      String text, List<Quantity> operands, Function<List<BigInteger>, BigInteger> meaning) {
    return new Quantity(
        text,
        values -> {
          List<BigInteger> known = valuesOf(operands, values);
          return known.contains(null) ? null : meaning.apply(known);
        });
  }

  /** False where an operand is undefined. */
  private static Truth test(
      String text, List<Quantity> operands, Predicate<List<BigInteger>> meaning) {
    return new Truth(
        text,
        values -> {
          List<BigInteger> known = valuesOf(operands, values);
          return !known.contains(null) && meaning.test(known);
        });
  }

  private static List<BigInteger> valuesOf(List<Quantity> operands, long[] values) {
    return operands.stream().map(operand -> operand.value.apply(values)).toList();
  }

  private static String texts(List<Quantity> list) {
    return list.stream().map(Quantity::text).collect(joining(", "));
  }
}
