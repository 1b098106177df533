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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs each kernel of a model on its own, since in a whole search the selector might never pick it.
 */
public final class ForcedKernels {
  private ForcedKernels() {}

  /**
   * Checks that each finds and counts just some solutions, and returns their kinds.
   *
   * @param costLimit sweeps must leave out what costs this much; the other kernels are then not run
   */
  public static List<String> check(
      Definition model, String text, long costLimit, Collection<List<Integer>> solutions) {
    Plan whole = Models.plan(model);
    boolean isCostly = whole != null && costLimit != Long.MAX_VALUE;
    FlatModel costly = isCostly ? Models.flat(model, true) : null;
    Plan plan = isCostly ? withoutDominated(whole, costly) : whole;
    List<List<Integer>> expected =
        solutions.stream()
            .filter(
                x ->
                    !isCostly
                        || IntStream.range(0, x.size())
                            .allMatch(i -> costly.domain(i).contains(x.get(i))))
            .toList();
    if (plan == null) {
      assertThat(expected).as(text).isEmpty();
      return List.of();
    }
    List<Kernel> kernels =
        kernelsOf(
            plan, Models.flat(model, costLimit != Long.MAX_VALUE), costLimit != Long.MAX_VALUE);
    for (Kernel kernel : kernels) {
      KernelSearch search = kernel.newSearch();
      search.requireBelow(costLimit);
      search.start(plan.newStore());
      List<List<Integer>> found = new ArrayList<>();
      while (found.size() <= expected.size() && search.advance(Long.MAX_VALUE / 4, false)) {
        int[] values = plan.newStore().mins(plan.visibleCount());
        search.complete(values);
        found.add(IntStream.of(values).boxed().toList());
      }
      assertThat(Set.copyOf(found).equals(Set.copyOf(expected)))
          .as("%s on %s", kernel, text)
          .isTrue();
      search.start(plan.newStore());
      search.advance(Long.MAX_VALUE / 4, true);
      assertThat(search.count.value().intValueExact())
          .as("%s on %s", kernel, text)
          .isEqualTo(expected.size())
          .isEqualTo(found.size());
    }
    return kernels.stream().map(kernel -> kernel.getClass().getSimpleName()).toList();
  }

  /** The plan is made without the cost, by which presolve fixes some variables. */
  private static Plan withoutDominated(Plan plan, FlatModel flat) {
    return plan.narrowed(
        store ->
            IntStream.range(0, flat.visibleCount())
                .allMatch(i -> !flat.domain(i).isFixed() || store.fix(i, flat.domain(i).min())),
        Deadline.endless());
  }

  private static List<Kernel> kernelsOf(Plan plan, FlatModel flat, boolean hasCost) {
    List<Kernel> kernels = new ArrayList<>();
    for (long fewRows : new long[] {Long.MAX_VALUE, 0}) {
      SweepModel sweep = SweepModel.of(plan, flat, new BitSet(), fewRows, Deadline.endless());
      kernels.addAll(
          sweep == null
              ? List.of()
              : sweep.kernels().stream()
                  .<Kernel>map(Supplier::get)
                  .filter(Objects::nonNull)
                  .toList());
    }
    kernels.removeIf(kernel -> hasCost && kernel.isSafeBet());
    if (!hasCost) {
      Optional.ofNullable(Bitboards.of(plan)).ifPresent(kernels::add);
      kernels.addAll(CoverMatrix.literalCount(plan) > 0 ? matricesOf(plan) : List.of());
    }
    return kernels;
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
