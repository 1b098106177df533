package dev.csp.processor.internal.flatzinc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattening;
import dev.csp.internal.lcg.Learner;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.solve.BuiltModel;
import dev.csp.options.Engine;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.testing.Sources;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The FlatZinc reader. {@code it/minizinc/run} tries the real client. */
class FlatZincTest {
  /** Three integers from -2 to 3, three booleans, and the flag of a reified form. */
  private static final String VARIABLES =
      Stream.of("-2..3: a", "-2..3: b", "-2..3: c", "bool: p", "bool: q", "bool: r")
          .map(text -> "var " + text + " :: output_var;\n")
          .collect(joining());

  private record Point(int a, int b, int c, int p, int q, int r) {}

  private static Stream<Arguments> predicates() {
    return Stream.of(
        is("int_abs(a, b", v -> Math.abs(v.a) == v.b),
        is("int_eq(a, b", v -> v.a == v.b),
        is("int_ne(a, b", v -> v.a != v.b),
        is("int_le(a, b", v -> v.a <= v.b),
        is("int_lt(a, 1", v -> v.a < 1),
        is("int_lin_eq([2, -1, 0], [a, b, c], 1", v -> 2 * v.a - v.b == 1),
        is("int_lin_ne([1, -1], [a, b], 0", v -> v.a != v.b),
        is("int_lin_le([2, -3, 1, 1], [a, b, c, 2], -1", v -> 2 * v.a - 3 * v.b + v.c + 2 <= -1),
        is("int_plus(a, b, c", v -> v.a + v.b == v.c),
        is("int_times(a, b, c", v -> v.a * v.b == v.c),
        is("int_div(a, b, c", v -> v.b != 0 && v.a / v.b == v.c),
        is("int_mod(a, b, c", v -> v.b != 0 && v.a % v.b == v.c),
        is("int_min(a, b, c", v -> Math.min(v.a, v.b) == v.c),
        is("int_max(a, b, c", v -> Math.max(v.a, v.b) == v.c),
        is("int_pow(a, b, c", v -> (v.a != 0 || v.b >= 0) && (int) Math.pow(v.a, v.b) == v.c),
        is("int_pow_fixed(a, 3, c", v -> v.a * v.a * v.a == v.c),
        is("set_in(a, {-2, 1, 2}", v -> v.a == -2 || v.a == 1 || v.a == 2),
        is("set_in(a, 0..2", v -> v.a >= 0 && v.a <= 2),
        is("bool2int(p, a", v -> v.p == v.a),
        is("bool_eq(p, q", v -> v.p == v.q),
        is("bool_le(p, q", v -> v.p <= v.q),
        is("bool_lt(p, q", v -> v.p < v.q),
        is("bool_not(p, q", v -> v.p != v.q),
        is("bool_xor(p, q", v -> v.p != v.q),
        is("bool_xor(p, q, r", v -> (v.p ^ v.q) == v.r),
        is("bool_and(p, q, r", v -> (v.p & v.q) == v.r),
        is("bool_or(p, q, r", v -> (v.p | v.q) == v.r),
        is("bool_clause([p], [q, r]", v -> v.p == 1 || v.q == 0 || v.r == 0),
        is("bool_clause([], []", v -> false),
        is("bool_lin_eq([2, -1], [p, q], a", v -> 2 * v.p - v.q == v.a),
        is("bool_lin_le([2, 2, -1], [p, q, r], 1", v -> 2 * v.p + 2 * v.q - v.r <= 1),
        is("array_bool_and([p, q, true], r", v -> (v.p & v.q) == v.r),
        is("array_bool_or([p, q], false", v -> (v.p | v.q) == 0),
        is("array_bool_xor([p, q, r]", v -> (v.p ^ v.q ^ v.r) == 1),
        is(
            "array_int_element(a, [3, -2], b",
            v -> (v.a == 1 && v.b == 3) || (v.a == 2 && v.b == -2)),
        is("array_bool_element(a, [true, false], p", v -> v.a >= 1 && v.a <= 2 && v.p == 2 - v.a),
        is(
            "array_var_int_element(a, [b, 2], c",
            v -> (v.a == 1 && v.c == v.b) || (v.a == 2 && v.c == 2)),
        is("array_var_int_element(5, [b, 2], c", v -> false),
        is(
            "array_var_bool_element(a, [p, q], r",
            v -> (v.a == 1 && v.r == v.p) || (v.a == 2 && v.r == v.q)),
        is("array_int_maximum(a, [b, c, 0]", v -> v.a == Math.max(0, Math.max(v.b, v.c))),
        is("array_int_minimum(a, [b, c]", v -> v.a == Math.min(v.b, v.c)),
        is("fzn_all_different_int([a, b, c]", v -> v.a != v.b && v.b != v.c && v.a != v.c),
        is(
            "fzn_count_eq([a, b, 1], c, 2",
            v -> IntStream.of(v.a, v.b, 1).filter(x -> x == v.c).count() == 2),
        is(
            "fzn_table_int([a, b], [1, 2, 3, -2]",
            v -> (v.a == 1 && v.b == 2) || (v.a == 3 && v.b == -2)),
        is("fzn_table_bool([p, q], [true, false]", v -> v.p > v.q),
        is(
            "csp_circuit([a, b, c], 0",
            v -> (v.a == 1 && v.b == 2 && v.c == 0) || (v.a == 2 && v.b == 0 && v.c == 1)),
        is("fzn_disjunctive([a, b], [2, 3]", v -> v.a + 2 <= v.b || v.b + 3 <= v.a),
        is(
            "fzn_cumulative([a, b], [2, 3], [2, 1], c",
            v -> v.c >= ((v.a + 2 <= v.b || v.b + 3 <= v.a) ? 2 : 3)),
        is("fzn_increasing_int([a, b, c]", v -> v.a <= v.b && v.b <= v.c),
        is("fzn_lex_less_int([a, b], [c, 1]", v -> v.a < v.c || (v.a == v.c && v.b < 1)));
  }

  private static Arguments is(String call, Predicate<Point> meaning) {
    return Arguments.of(call, meaning);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("predicates")
  void predicateAndItsReifiedFormsAgreeWithEnumeration(String call, Predicate<Point> meaning) {
    for (String form : List.of("", "_reif", "_imp")) {
      String text =
          VARIABLES
              + "var bool: flag :: output_var;\nconstraint "
              + call.replace("(", form + "(")
              + (form.isEmpty() ? "" : ", flag")
              + ");\nsolve satisfy;";
      Set<List<Integer>> expected = new HashSet<>();
      for (int code = 0; code < 216 * 16; code++) {
        Point v =
            new Point(
                code / 16 % 6 - 2,
                code / 96 % 6 - 2,
                code / 576 - 2,
                code & 1,
                code >> 1 & 1,
                code >> 2 & 1);
        boolean flag = (code & 8) != 0;
        if (form.isEmpty()
            ? meaning.test(v)
            : form.equals("_reif") ? flag == meaning.test(v) : (!flag || meaning.test(v))) {
          expected.add(List.of(v.a, v.b, v.c, v.p, v.q, v.r, flag ? 1 : 0));
        }
      }
      for (Engine engine : List.of(Engine.AUTO, Engine.LEARN)) {
        List<List<Integer>> found = Sources.solutions(Sources.interpreted(text), engine, Goal.ALL);
        assertThat(found.size() == expected.size() && expected.equals(Set.copyOf(found)))
            .as(text)
            .isTrue();
      }
    }
  }

  @Test
  void foldedDefinitionsKeepTheirDomainsAndLeaveNoVariable() {
    String text =
        """
        var 0..9: x :: output_var;
        var 3..6: twice;
        var int: half;
        var bool: small;
        constraint int_lin_eq([2, -1], [x, twice], 0) :: defines_var(twice);
        constraint int_div(12, x, half) :: defines_var(half);
        constraint int_le_reif(half, 5, small) :: defines_var(small);
        constraint bool_clause([small], []);
        solve satisfy;
        """;
    assertThat(Sources.check(text).size().hiddenVariables()).isZero();
    assertThat(Sources.solutions(Sources.compiled(text), Goal.ALL)).containsExactly(List.of(3));
  }

  @Test
  void definitionsInACycleStillHold() {
    String text =
        """
        var 0..9: x :: output_var; var 0..9: y; var 0..9: z;
        constraint int_plus(z, x, y) :: defines_var(y);
        constraint int_times(y, 1, z) :: defines_var(z);
        solve satisfy;
        """;
    assertThat(Sources.solutions(Sources.interpreted(text), Goal.ALL)).containsExactly(List.of(0));
  }

  @Test
  void outputsMayRepeatVariablesAndHoldNumbersAndTheObjectiveNeedNotBeOne() {
    String text =
        """
        var 1..3: x; var {2, 7}: y; var 0..30: gain;
        array [1..4] of var int: shown :: output_array([0..1, 1..2]) = [x, 5, x, y];
        constraint int_times(x, y, gain);
        solve :: int_search([gain], input_order, indomain_min, complete) maximize gain;
        """;
    assertThat(Sources.count(Sources.interpreted(text))).isEqualTo(6);
    assertThat(Sources.solutions(Sources.compiled(text), Goal.BEST))
        .hasSize(6)
        .last()
        .isEqualTo(List.of(3, 5, 3, 7));
  }

  @ParameterizedTest
  @CsvSource({
    "input_order, indomain_min, 1, 2", "input_order, indomain_max, 9, 8",
        "first_fail, indomain_max, 8, 9", "anti_first_fail, indomain_reverse_split, 9, 8",
    "smallest, indomain_split, 1, 2", "input_order, indomain_median, 5, 8",
        "input_order, indomain_middle, 5, 8", "max_regret, indomain_max, 8, 9"
  })
  void searchAnnotationDecidesTheFirstSolution(String pick, String split, int x, int y) {
    String text =
        "var 1..9: x :: output_var; var {2, 8, 9}: y :: output_var; constraint int_ne(x, y);\nsolve :: seq_search([int_search([x, y], %s, %s, complete)]) satisfy;"
            .formatted(pick, split);
    assertThat(Sources.solutions(Sources.interpreted(text), Goal.solutions(1)))
        .containsExactly(List.of(x, y));
  }

  @ParameterizedTest
  @CsvSource({
    "indomain_min, 0, 3",
    "indomain_max, 9, 7",
    "indomain_split, 0, 3",
    "indomain_reverse_split, 9, 7"
  })
  void scheduleFollowsItsAnnotationWhileItLearns(String split, int a, int b) {
    String text =
        "var 0..9: a :: output_var; var 0..9: b :: output_var; constraint fzn_disjunctive([a, b], [3, 2]);\nsolve :: int_search([a, b], input_order, %s, complete) satisfy;"
            .formatted(split);
    assertThat(Sources.solutions(Sources.interpreted(text), Goal.solutions(1)))
        .containsExactly(List.of(a, b));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "var float: f; solve satisfy; § 1:1: error: f needs floats",
        "var 0.5..1.5: f; solve satisfy; § 1:1: error: f needs floats",
        "var 1..2: x; constraint float_eq(x, x); solve satisfy; § 1:25: error: float_eq needs floats",
        "var set of 1..3: s; solve satisfy; § s is a set variable",
        "var 1..2: x; constraint int_le(x, y); solve satisfy; § 1:35: error: unknown name 'y'",
        "var 1..2: x; constraint int_leq(x, 1); solve satisfy; § unknown constraint 'int_leq'",
        "var 1..2: x; constraint int_le(x); solve satisfy; § int_le does not take 1 arguments",
        "var 1..2: x; constraint int_lin_le([1], [x, x], 1); solve satisfy; § 1 coefficients for 2 variables",
        "var 1..2: x; var 1..2: x; solve satisfy; § 'x' is declared twice",
        "var 1..2: x; constraint int_le(x, 1 § the file ends too early",
        "var 1..2: x; § expected a solve item",
        "var 1..99999999999999999999: x; solve satisfy; § is not a whole number that fits",
      })
  void mistakeIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> Sources.check(text))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  /** Five pigeons in four holes take some dozen failures. */
  @ParameterizedTest
  @CsvSource({
    "restart_none, 0, 0",
    "restart_constant(2), 4, 99",
    "'restart_geometric(3.0, 1)', 2, 4"
  })
  void learnerRestartsAsTheAnnotationSays(String annotation, int least, int most) {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, 5).forEach(i -> text.append("var 1..4: p" + i + " :: output_var;\n"));
    IntStream.range(0, 25)
        .filter(i -> i / 5 < i % 5)
        .forEach(i -> text.append("constraint int_ne(p" + i / 5 + ", p" + i % 5 + ");\n"));
    text.append(
        "solve :: int_search([p0, p1, p2, p3, p4], input_order, indomain_min, complete) :: "
            + annotation
            + " satisfy;");
    Network network = new Network(Parameters.NONE, Deadline.endless());
    List<Term> constraints =
        BuiltModel.of(Sources.interpreted(text.toString()), network).constraints();
    FlatModel flat = new FlatModel(network.domains(), network.visibleCount(), network.labellings());
    flat.restartBy(network.restarts());
    Flattening.simplified(flat, constraints, null, Deadline.endless());
    Learner learner =
        new Learner(
            Encoder.encode(flat, Catalogue::lcgFormOf, encoder -> null, Deadline.endless()),
            0,
            Long.MAX_VALUE,
            (clause, glue, level) -> {});

    assertThat(learner.advance(Long.MAX_VALUE / 2)).isEqualTo(Learner.Step.EXHAUSTED);
    assertThat(learner.runs()).isBetween((long) least, (long) most);
  }

  @Test
  void longChainOfDefinitionsLoadsAndItsCodeIsOneCall() {
    String text =
        "var 0..1: v0 :: output_var;\n"
            + IntStream.rangeClosed(1, 20_000)
                .mapToObj(i -> "var 0..30000: v" + i + ";\n")
                .collect(joining())
            + IntStream.range(0, 20_000)
                .map(i -> 20_000 - i)
                .mapToObj(
                    i ->
                        "constraint int_plus(v%s, 1, v%s) :: defines_var(v%2$s);\n"
                            .formatted(i - 1, i))
                .collect(joining())
            + "constraint int_ne(v20000, 20000);\nsolve satisfy;";
    assertThat(Sources.solutions(Sources.interpreted(text), Goal.ALL)).containsExactly(List.of(1));
    assertThat(
            Sources.check(text)
                .generate("test", "ChainSolver")
                .replaceAll("(?s)\"\"\".*?\"\"\"", ""))
        .hasSizeLessThan(10_000);
  }
}
