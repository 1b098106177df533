package dev.csp.internal.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.model.Evaluation;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.testing.RandomProgram;
import dev.csp.options.Engine;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/**
 * The learner with its neighbourhoods and its relaxation, in turns so short that all of them run.
 */
class LearningOptimiserTest {
  private static final long[] SCALES = {5, 1000, 20_000_000, 1L << 33, 1L << 50};

  @Property(tries = 300, seed = "1")
  void bestSolutionIsThatOfEnumeration(
      @ForAll int seed,
      @ForAll @IntRange(max = 4) int scale,
      @ForAll @IntRange(min = 1, max = 3) int threads) {
    RandomProgram program = new RandomProgram(seed, SCALES[scale]);
    List<List<Integer>> all = program.model.enumerate();

    List<List<Integer>> found = program.model.solutions(hasty(threads), Goal.BEST);

    assertThat(found).allMatch(all::contains);
    assertThat(found.stream().mapToLong(each -> costOf(program, each)).min())
        .as("%s", program.model)
        .isEqualTo(all.stream().mapToLong(each -> costOf(program, each)).min());
  }

  @Property(tries = 30, seed = "1")
  void oneThreadRepeatsItself(@ForAll int seed) {
    RandomProgram program = new RandomProgram(seed, 1000);

    assertThat(program.model.solutions(hasty(1), Goal.BEST))
        .isEqualTo(program.model.solutions(hasty(1), Goal.BEST));
  }

  private static Settings hasty(int threads) {
    return new Settings(
        threads, null, 0, Techniques.AUTO.with(Engine.LEARN), null, Settings.MAX_COPIED_CELLS, 1);
  }

  private static long costOf(RandomProgram program, List<Integer> solution) {
    return Evaluation.exact(program.cost, solution::get).longValueExact();
  }
}
