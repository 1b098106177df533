package dev.csp.tools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.solve.Inquiry;
import dev.csp.testing.Models;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each propagator leaves of random domains, against the values that solutions have. */
class PropagatorsTest {
  private static final String[] NAMES = {"a", "b", "c", "d"};

  /** A constraint, its meaning, and how many of its leading variables it leaves arc consistent. */
  enum Promise {
    TABLE(
        "table([a, b, c, d], [[i mod 5, i * i mod 5, i mod 3, i div 3] | i in [0..14]])",
        4,
        v ->
            IntStream.range(0, 15)
                .anyMatch(i -> Arrays.equals(v, new int[] {i % 5, i * i % 5, i % 3, i / 3}))),
    COUNT(
        "count([a, b, c, d], 2) in {1, 4}",
        0,
        v -> IntStream.of(v).filter(x -> x == 2).count() % 3 == 1),
    COUNT_EXACTLY(
        "count([a, b, c, d], 2) = 2", 4, v -> IntStream.of(v).filter(x -> x == 2).count() == 2),
    INCREASING("increasing([a, b, c, d])", 4, v -> v[0] <= v[1] && v[1] <= v[2] && v[2] <= v[3]),
    LEX_LESS("lexless([a, b], [c, d])", 4, v -> v[0] < v[2] || (v[0] == v[2] && v[1] < v[3])),
    ALL_DIFFERENT("alldiff(a, b, c, d)", 4, v -> IntStream.of(v).distinct().count() == 4),
    DATA_ELEMENT("price[a] = 700", 1, v -> v[0] == 1 || v[0] == 3),
    ELEMENT("pick(a, [b, c, d])", 1, v -> v[0] >= 1 && v[0] <= 3 && v[v[0]] == 2);

    final String text;
    final int consistent;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
    final Predicate<int[]> meaning;

    Promise(String text, int consistent, Predicate<int[]> meaning) {
      this.text = text;
      this.consistent = consistent;
      this.meaning = meaning;
    }
  }

  /** The domains after the first propagation, or null if that fails. */
  private static List<Domain> propagated(String text) {
    Plan plan = Models.plan(Models.interpreted(text));
    return plan == null
        ? null
        : IntStream.range(0, plan.visibleCount()).mapToObj(plan.newStore()::domain).toList();
  }

  @Property(tries = 1200, seed = "12", shrinking = ShrinkingMode.OFF)
  void propagatorRemovesNoSolutionAndAllThatItPromises(@ForAll Promise promise, @ForAll long seed) {
    Random random = new Random(seed);
    List<Set<Integer>> domains =
        Stream.generate(
                () ->
                    (Set<Integer>)
                        new TreeSet<>(random.ints(random.nextInt(1, 6), 0, 5).boxed().toList()))
            .limit(4)
            .toList();
    List<int[]> solutions =
        IntStream.range(0, 625)
            .mapToObj(code -> new int[] {code % 5, code / 5 % 5, code / 25 % 5, code / 125})
            .filter(v -> IntStream.range(0, 4).allMatch(i -> domains.get(i).contains(v[i])))
            .filter(promise.meaning)
            .toList();
    String text =
        "const price[1..4] = [700, 5, 700, 9000];\ncsp pick(i, v[1..3]) begin constraint { v[i] = 2 } end\n"
            + Models.main(
                IntStream.range(0, 4)
                    .mapToObj(
                        i ->
                            NAMES[i]
                                + " : "
                                + domains.get(i).toString().replace('[', '{').replace(']', '}')
                                + ";")
                    .collect(joining()),
                promise.text);
    List<Domain> left = propagated(text);

    if (solutions.isEmpty()) {
      assertThat(left == null || promise.consistent == 0).as(text).isTrue();
      return;
    }
    for (int i = 0; i < 4; i++) {
      int variable = i;
      Set<Long> supported =
          solutions.stream().map(v -> (long) v[variable]).collect(Collectors.toSet());
      assertThat(left.get(i).values()).as(text).containsAll(supported);
      assertThat(i >= promise.consistent || left.get(i).size() == supported.size())
          .as(text)
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "a : {0..20}; b : {1..5}; c : {1..5}; § nooverlap([a, b, c], [4, 3, 3]) § {7..20}",
        "a : {8..20}; b : {0..9}; c : {1..9}; § nooverlap([a, b, c], [2, 5, 5]) § {10..20}",
        "a : {0..9}; b : {1..2}; c : {5..9}; § cumulative([a, b, c], [3, 4, 1], [2, 2, 1], 3) § {5..9}",
        "a : {1..4}; b : {3..3}; c : {1..1}; d : {1..4}; § circuit([a, b, c, d]) § {4}",
        "a : {1..900}; b : {1..2}; c : {1..2}; § alldiff(a, b, c) § {3..900}",
      })
  void ruleNarrowsTheFirstVariable(String variables, String constraint, String domain) {
    assertThat(propagated(Models.main(variables, constraint)).get(0)).hasToString(domain);
  }

  @Test
  void countsOfMostValuesImplyTheLast() {
    assertThat(
            propagated(
                    Models.main("x[1..5] : {0..2};", "count(x, 1) = 2; count(x, 2) = 2; x[5] = 0"))
                .get(0))
        .hasToString("{1..2}");
  }

  @ParameterizedTest
  @CsvSource({"5, 11, 2", "6, 17, 4", "7, 25, 5"})
  void shortestRulersAreFoundAndCounted(int marks, int length, int rulers) {
    String ruler =
        "const N = "
            + marks
            + ";\n"
            + Models.main(
                "m[1..N] : {0..TOP};",
                "m[1] = 0; forall (i in [2..N]: m[i-1] < m[i]); alldiff([m[j] - m[i] | i in [1..N], j in [i+1..N]])");
    Definition wide =
        Models.interpreted(ruler.replace("TOP", "200").replace("begin", "begin minimize m[N];"));

    assertThat(
            Models.count(
                Models.interpreted(ruler.replace("TOP", Integer.toString(length))),
                Models.settings()))
        .isEqualTo(2 * rulers);
    assertThat(Models.solutions(wide, Models.settings(), Goal.BEST))
        .last()
        .extracting(values -> values.get(marks - 1))
        .isEqualTo(length);
  }

  @Test
  void overloadFailsAtOnce() {
    assertThat(propagated(Models.main("s[1..4] : {0..8};", "nooverlap(s, [3, 3, 3, 3])"))).isNull();
  }

  @Property(tries = 300, seed = "13", shrinking = ShrinkingMode.OFF)
  void schedulesAreCountedAsByTheirPairsAndTimes(@ForAll long seed) {
    Random random = new Random(seed);
    String data =
        "const d[1..5] = %s; const r[1..5] = %s;\n"
            .formatted(
                random.ints(5, 0, 4).boxed().toList(), random.ints(5, 0, 4).boxed().toList());
    String windows =
        IntStream.rangeClosed(1, 5)
            .mapToObj(
                i -> "s[%s] in {%s..%s};".formatted(i, random.nextInt(4), random.nextInt(3, 9)))
            .collect(joining());
    Function<String, BigInteger> count =
        constraint ->
            Models.count(
                Models.interpreted(data + Models.main("s[1..5] : {0..9};", windows + constraint)),
                Models.settings("--threads=1"));

    assertThat(count.apply("nooverlap(s, d)"))
        .isEqualTo(
            count.apply(
                "forall (i in [1..5], j in [i+1..5] where d[i] * d[j] > 0: s[i] + d[i] <= s[j] or s[j] + d[j] <= s[i])"));
    assertThat(count.apply("cumulative(s, d, r, 3)"))
        .isEqualTo(
            count.apply(
                "forall (t in [0..12]: sum([r[i] * (s[i] in {t-d[i]+1..t}) | i in [1..5]]) <= 3)"));
  }

  @Property(tries = 200, seed = "14", shrinking = ShrinkingMode.OFF)
  void explanationIsUnsatisfiableAndMinimal(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> lines =
        Stream.generate(
                () ->
                    "x[%s] %s x[%s] + %s;"
                        .formatted(
                            random.nextInt(4),
                            random.nextBoolean() ? "<" : "!=",
                            random.nextInt(4),
                            random.nextInt(2)))
            .limit(12)
            .toList();
    Function<List<String>, Definition> model =
        some -> Models.interpreted(Models.main("x[0..3] : {0..2};", String.join("\n", some)));
    Predicate<List<String>> holds =
        some -> Models.count(model.apply(some), Models.settings()).signum() > 0;
    List<String> conflict =
        new Inquiry(model.apply(lines), Parameters.NONE, Models.settings())
            .conflict().stream()
                .map(place -> lines.get(Integer.parseInt(place.replace("test.csp:", "")) - 4))
                .toList();

    assertThat(conflict.isEmpty()).isEqualTo(holds.test(lines));
    assertThat(conflict.isEmpty() || !holds.test(conflict)).isTrue();
    assertThat(conflict)
        .allMatch(
            member ->
                holds.test(conflict.stream().filter(other -> !other.equals(member)).toList()));
  }
}
