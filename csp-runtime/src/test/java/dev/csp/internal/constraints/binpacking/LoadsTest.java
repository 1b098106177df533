package dev.csp.internal.constraints.binpacking;

import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.numbers;
import static dev.csp.internal.testing.TestModel.weighted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LoadsTest {
  private final TestModel model = new TestModel();

  private static Term load(List<Term> bins, int[] sizes, int bin) {
    return weighted(sizes, bins.stream().map(item -> item.equalTo(number(bin))).toList());
  }

  private FlatModel packed(int binCount, int capacity, int... sizes) {
    List<Term> bins = model.variables(sizes.length, 1, binCount);
    IntStream.rangeClosed(1, binCount)
        .forEach(bin -> model.require(load(bins, sizes, bin).atMost(number(capacity))));
    return model.minimise(Catalogue.N_VALUE.of(list(bins))).after(new Loads());
  }

  @Test
  void totalSizeBoundsTheBinsInUse() {
    FlatModel flat = packed(5, 10, 3, 4, 5, 4, 5, 3);

    assertThat(flat.domain(flat.cost()).min()).isEqualTo(3);
  }

  @Test
  void largeItemsCannotShare() {
    FlatModel flat = packed(6, 10, 7, 7, 7, 4, 4, 1);

    assertThat(flat.domain(flat.cost()).min()).isEqualTo(4);
  }

  @Test
  void tooLittleRoomIsSeenAtOnce() {
    assertThatThrownBy(() -> packed(3, 10, 7, 6, 5, 5, 4, 4)).isInstanceOf(Contradiction.class);
  }

  @Test
  void countsInPlainSumsAddUpToTheLength() {
    List<Term> items = model.variables(4, 1, 3);
    List<Term> counts = model.variables(3, 0, 4);
    IntStream.range(0, 3)
        .forEach(
            i -> model.require(load(items, new int[] {1, 1, 1, 1}, i + 1).equalTo(counts.get(i))));

    assertThat(model.after(new Loads()).implied())
        .singleElement()
        .extracting(Expression::arguments)
        .isEqualTo(new int[] {4, 5, 6});
  }

  @Test
  void loadsOfWhichTheGreatestIsTheCostAddUpToTheTotal() {
    List<Term> items = model.variables(4, 1, 3);
    int[] sizes = {5, 3, 4, 2};
    model.minimise(
        Aggregation.MAX.of(
            IntStream.rangeClosed(1, 3).mapToObj(bin -> load(items, sizes, bin)).toList()));

    FlatModel flat = model.after(new Loads());

    assertThat(flat.implied())
        .singleElement()
        .extracting(Expression::arguments)
        .isEqualTo(flat.definition(flat.cost()).arguments());
    assertThat(TestModel.enumerate(flat)).isEqualTo(model.enumerate());
  }

  @Property(tries = 400, seed = "1")
  void keepsAllSolutions(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel drawn = new TestModel();
    List<Term> bins =
        Stream.generate(() -> drawn.variable(random.nextInt(6) == 0 ? 2 : 1, 4)).limit(5).toList();
    Term extra = drawn.variable(0, 1);
    int[] sizes = random.ints(5, random.nextInt(8) == 0 ? -2 : 1, 10).toArray();
    int kind = random.nextInt(5);
    for (int bin = random.nextInt(8) == 0 ? 2 : 1; bin <= 4; bin++) {
      Term limit = number(random.nextInt(6, 13)).plus(kind == 0 ? extra : number(0));
      drawn.require(
          kind == 1 && bin == 4
              ? load(bins, sizes, bin).equalTo(limit)
              : load(bins, sizes, bin).atMost(limit));
    }
    Term used = Catalogue.N_VALUE.of(list(bins.subList(random.nextInt(8) / 7, 5)));
    Term greatest =
        Aggregation.MAX.of(
            IntStream.rangeClosed(1, random.nextInt(2, 5))
                .mapToObj(bin -> load(bins, sizes, bin))
                .toList());
    drawn.minimise((random.nextInt(3) == 0 ? greatest : used).times(number(3)).minus(extra));
    List<List<Integer>> kept;
    try {
      kept = TestModel.enumerate(drawn.after(new Loads()));
    } catch (Contradiction contradiction) {
      kept = List.of();
    }

    assertThat(kept).as("%s", drawn).isEqualTo(drawn.enumerate());
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LOCAL")
  void binsAreTheIndicesOfTheCapacities(Engine engine) {
    model.require(
        Catalogue.BIN_PACKING.of(
            list(model.variables(2, 0, 9)), numbers(2, 3), numbers(2, 3), numbers(7)));

    assertThat(model.solutions(TestModel.settings(engine), Goal.ALL))
        .containsExactly(List.of(7, 8));
  }
}
