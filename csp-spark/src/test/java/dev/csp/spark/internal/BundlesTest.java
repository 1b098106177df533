package dev.csp.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.fd.search.Task;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundlesTest {
  @ParameterizedTest
  @CsvSource({"0, 4", "3, 4", "9, 4", "256, 4", "1001, 7"})
  void eachTaskIsInOneOfFewBundles(int count, int cores) {
    List<Task> tasks = ofFallingShares(count);

    List<List<Task>> bundles = Bundles.of(tasks, cores);

    assertThat(bundles.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(tasks);
    assertThat(bundles).hasSizeBetween(Math.min(count, cores), 8 * cores);
  }

  @Test
  void noBundleHasMuchOverHalfOfWhatACoreMustDo() {
    List<Task> tasks = ofFallingShares(256);

    List<List<Task>> bundles = Bundles.of(tasks, 4);

    assertThat(bundles)
        .allSatisfy(bundle -> assertThat(shareOf(bundle)).isLessThan(0.55 * shareOf(tasks) / 4));
  }

  @Test
  void tasksWhoseSharesAreTooSmallForADoubleAreOneWave() {
    List<Task> tasks = IntStream.range(0, 100).mapToObj(i -> new Task(List.of(), 0)).toList();

    assertThat(Bundles.of(tasks, 4)).hasSize(4).allMatch(bundle -> bundle.size() == 25);
  }

  private static List<Task> ofFallingShares(int count) {
    return IntStream.range(0, count).mapToObj(i -> new Task(List.of(), 1.0 / (i + 30))).toList();
  }

  private static double shareOf(List<Task> tasks) {
    return tasks.stream().mapToDouble(Task::share).sum();
  }
}
