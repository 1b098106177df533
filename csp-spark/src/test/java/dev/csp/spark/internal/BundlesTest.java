package dev.csp.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.fd.search.Task;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundlesTest {
  @ParameterizedTest
  @CsvSource({"0, 4", "3, 4", "9, 4", "256, 4", "1001, 7"})
  void eachTaskIsInOneBundleAndTheLastBundlesAreSingleTasks(int count, int cores) {
    List<Task> tasks =
        IntStream.range(0, count).mapToObj(i -> new Task(List.of(), 1.0 / (i + 1))).toList();

    List<List<Task>> bundles = Bundles.of(tasks, cores);

    assertThat(bundles.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(tasks);
    assertThat(bundles.stream().map(List::size).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(bundles.stream().filter(bundle -> bundle.size() == 1))
        .hasSizeGreaterThanOrEqualTo(Math.min(count, cores));
    assertThat(bundles).hasSizeLessThanOrEqualTo(10 * cores);
  }
}
