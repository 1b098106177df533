package dev.csp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Fixpoint;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.search.Kernel;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.kernels.Bitboards;
import dev.csp.internal.kernels.CoverMatrix;
import dev.csp.internal.kernels.SweepModel;
import dev.csp.internal.model.Definition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Runs each kernel of a model on its own, since in a whole search the tuner might never pick it.
 */
public final class Descents {
  private Descents() {}

  /**
   * Checks that each finds and counts just some solutions, and returns their kinds.
   *
   * @param costLimit sweeps must leave out what costs this much; the other kernels are then not run
   */
  public static List<String> check(
      Definition model, String text, long costLimit, Collection<List<Integer>> expected) {
    Plan plan = Models.plan(model);
    if (plan == null) {
      assertThat(expected).as(text).isEmpty();
      return List.of();
    }
    List<Kernel> blueprints =
        blueprintsOf(
            plan, Models.flat(model, costLimit != Long.MAX_VALUE), costLimit != Long.MAX_VALUE);
    for (Kernel blueprint : blueprints) {
      KernelSearch descent = blueprint.newDescent();
      descent.requireBelow(costLimit);
      descent.start(plan.newStore());
      List<List<Integer>> found = new ArrayList<>();
      while (found.size() <= expected.size() && descent.advance(Long.MAX_VALUE / 4, false)) {
        int[] values = plan.newStore().mins(plan.visibleCount());
        descent.complete(values);
        found.add(IntStream.of(values).boxed().toList());
      }
      assertThat(Set.copyOf(found).equals(Set.copyOf(expected)))
          .as("%s on %s", blueprint, text)
          .isTrue();
      descent.start(plan.newStore());
      descent.advance(Long.MAX_VALUE / 4, true);
      assertThat(descent.count)
          .as("%s on %s", blueprint, text)
          .isEqualTo(expected.size())
          .isEqualTo(found.size());
    }
    return blueprints.stream().map(blueprint -> blueprint.getClass().getSimpleName()).toList();
  }

  private static List<Kernel> blueprintsOf(Plan plan, FlatModel flat, boolean hasCost) {
    List<Kernel> blueprints = new ArrayList<>();
    for (long fewRows : new long[] {Long.MAX_VALUE, 0}) {
      SweepModel pieces = SweepModel.of(plan, flat, new BitSet(), fewRows, Deadline.endless());
      blueprints.addAll(pieces == null ? List.of() : pieces.blueprints());
    }
    blueprints.removeIf(blueprint -> hasCost && blueprint.isSafeBet());
    if (!hasCost) {
      Optional.ofNullable(Bitboards.of(plan)).ifPresent(blueprints::add);
      blueprints.addAll(CoverMatrix.literalCount(plan) > 0 ? matricesOf(plan) : List.of());
    }
    return blueprints;
  }

  private static List<Kernel> matricesOf(Plan plan) {
    Store root = plan.newStore();
    Fixpoint fixpoint = Fixpoint.of(plan.wiring(), root, Deadline.endless(), null);
    fixpoint.use(Strength.FULL);
    return CoverMatrix.of(
        root,
        literal -> root.fix(literal.variable(), literal.value()) && fixpoint.run(),
        plan.wiring().countedGroups(),
        fixpoint.weights());
  }
}
