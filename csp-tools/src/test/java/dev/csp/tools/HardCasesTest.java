package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.solve.Search;
import dev.csp.testing.Models;
import dev.csp.testing.RewritingLoader;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Small models on which a search is easily wrong, or endless. */
class HardCasesTest {
  /** The weight of z meets bit 40 or 41 of the word that z shares with y. */
  @Test
  void hugeWeightInASharedWordDoesNotOverflow() {
    String text =
        Models.main(
            "a[1..10] : {0..1}; y : {-40, 1}; z : {0..1}; b[1..11] : {0..1};",
            "y != z; sum(a) + sum(b) + 2^58 * z <= 2^58 + 8");

    assertThat(Models.count(Models.interpreted(text), Models.settings("--threads=1")))
        .isEqualTo(4_596_234);
  }

  @ParameterizedTest
  @CsvSource({"auto, 1", "propagate, 1", "learn, 1", "auto, 10000"})
  @Timeout(120)
  void objectiveDoesNotCreep(String engine, int scale) {
    String text =
        Models.main("x[1..20] : {0.." + 440 * scale + "};", "sum(x) <= " + 5000 * scale)
            .replace("begin", "begin maximize sum([(i mod 7 + 1) * x[i] | i in [1..20]]);");

    List<List<Integer>> found =
        Models.solutions(
            Models.interpreted(text),
            Models.settings("--threads=1", "--engine=" + engine),
            Goal.BEST);

    List<Integer> best = found.get(found.size() - 1);
    assertThat(found.size()).isLessThan(1000);
    assertThat(IntStream.range(0, 20).map(i -> ((i + 1) % 7 + 1) * best.get(i)).sum())
        .isEqualTo(27_920 * scale);
  }

  /** Gecode takes 252 nodes. */
  @Test
  void productOfFourPricesNarrowsItsFactors() {
    String text =
"""
var 1..711: a :: output_var; var 1..711: b :: output_var; var 1..711: c :: output_var; var 1..711: d :: output_var;
var int: ab; var int: abc;
constraint int_le(a, b); constraint int_le(b, c); constraint int_le(c, d);
constraint int_lin_eq([1, 1, 1, 1], [a, b, c, d], 711);
constraint int_times(a, b, ab) :: defines_var(ab);
constraint int_times(ab, c, abc) :: defines_var(abc);
constraint int_times(abc, d, 711000000);
solve :: int_search([a, b, c, d], first_fail, indomain_min, complete) satisfy;
""";

    try (Search search =
        new Search(
            Models.interpreted(text),
            Parameters.NONE,
            Models.settings("--threads=1"),
            Goal.solutions(1))) {
      assertThat(search.next()).containsExactly(120, 125, 150, 316);
      assertThat(search.counts().nodes()).isLessThan(500);
    }
  }

  /** Counts sums that a sweep would take. */
  public static final class Subsets implements LongSupplier {
    @Override
    public long getAsLong() {
      return Models.count(
              Models.interpreted(
                  Models.main("a[1..20] : {0..1};", "sum(a) <= 9; a[1] + a[2] != a[3]")),
              Models.settings("--threads=1"))
          .longValueExact();
    }
  }

  /**
   * Only generated code calls the constructor of the stages, so a shrinker such as ProGuard removes
   * it.
   */
  @Test
  void sweepGivesWayWhereItsCodeCannotBeDefined() throws ReflectiveOperationException {
    LongSupplier subsets =
        new RewritingLoader(
                (name, bytes) ->
                    name.equals("dev.csp.internal.kernels.Stages") ? shrink(bytes) : bytes)
            .copyOf(Subsets.class);

    assertThat(subsets.getAsLong())
        .isEqualTo(
            IntStream.range(0, 1 << 20)
                .filter(a -> Integer.bitCount(a) <= 9 && (a & 1) + (a >> 1 & 1) != (a >> 2 & 1))
                .count());
  }

  /** Leaves no method with a body for generated code to call. */
  private static byte[] shrink(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    type.methods.removeIf(
        method -> method.instructions.size() > 0 && !method.name.equals("<clinit>"));
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }
}
