package dev.csp.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DomainTest {
  @Property
  void unionHasTheValuesOfRangesThatOverlapOrAreEmpty(@ForAll long seed) {
    Random random = new Random(seed);
    long[] ends = random.longs(2L * random.nextInt(7), -20, 20).toArray();

    long[] values =
        IntStream.range(0, ends.length / 2)
            .boxed()
            .flatMapToLong(range -> LongStream.rangeClosed(ends[2 * range], ends[2 * range + 1]))
            .toArray();

    assertThat(Domain.union(ends)).isEqualTo(Domain.of(values));
  }
}
