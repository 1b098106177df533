package dev.csp.internal.optimise;

import static dev.csp.internal.testing.TestModel.either;
import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;
import static dev.csp.internal.testing.TestModel.numbers;
import static dev.csp.internal.testing.TestModel.weighted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Interval;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.portfolio.Checkpoints;
import dev.csp.internal.portfolio.PlannedModel;
import dev.csp.internal.portfolio.Portfolio;
import dev.csp.internal.portfolio.Problem;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Models too large to enumerate, whose optimum must not depend on how it is searched for. */
class MediumModelsTest {
  private static final int VARIABLES = 14;

  @Property(tries = 40, seed = "18")
  void enginesThreadsAndPresolveAgreeOnTheOptimum(@ForAll long seed) throws InterruptedException {
    TestModel model = draw(new Random(seed + Long.getLong("csp.seed", 0)));
    Set<Long> optima = new HashSet<>();
    for (Engine engine : List.of(Engine.AUTO, Engine.PROPAGATE, Engine.LEARN)) {
      for (int threads = 1; threads <= 3; threads += 2) {
        Settings hasty =
            new Settings(
                threads,
                null,
                seed,
                Techniques.AUTO.with(engine),
                null,
                Settings.MAX_COPIED_CELLS,
                300);
        optima.add(optimum(model, hasty, true));
        optima.add(optimum(model, hasty, false));
      }
    }

    assertThat(optima).as("%s", model).hasSize(1);
  }

  /** Also checks each solution, and that no bound on the way has passed the optimum. */
  private static long optimum(TestModel model, Settings settings, boolean presolves)
      throws InterruptedException {
    Run run = model.run(settings, Goal.BEST);
    FlatModel flat;
    try {
      flat = presolves ? model.presolved() : model.flattened().model();
    } catch (Contradiction contradiction) {
      return Interval.INFINITY;
    }
    Portfolio portfolio =
        new Portfolio(
            new Problem(new PlannedModel(flat), List.of(), List.of(Task.ROOT)),
            run,
            Checkpoints.NONE);
    long bound = Long.MIN_VALUE;
    try {
      for (int[] solution = portfolio.next(); solution != null; solution = portfolio.next()) {
        assertThat(model.allows(solution)).as("%s", model).isTrue();
        bound = Math.max(bound, run.incumbent().bound());
      }
    } finally {
      portfolio.close();
    }
    assertThat(bound).as("%s", model).isLessThanOrEqualTo(run.incumbent().cost());
    return run.incumbent().cost();
  }

  private static TestModel draw(Random random) {
    TestModel model = new TestModel();
    List<Term> x = model.variables(VARIABLES, 0, 4);
    Supplier<List<Term>> five =
        () -> random.ints(0, VARIABLES).distinct().limit(5).mapToObj(x::get).toList();
    IntFunction<Terms> small = count -> numbers(random.longs(count, 1, 3).toArray());
    for (int i = 0; i < 6; i++) {
      List<Term> some = five.get();
      model.require(
          switch (random.nextInt(9)) {
            case 0 -> list(some.subList(0, 4)).allDifferent();
            case 1 ->
                Catalogue.BIN_PACKING.of(
                    list(x),
                    small.apply(VARIABLES),
                    numbers(random.longs(5, 4, 8).toArray()),
                    numbers(0));
            case 2 ->
                Catalogue.CUMULATIVE.of(list(some), small.apply(5), small.apply(5), numbers(3));
            case 3 -> Catalogue.SUBCIRCUIT.of(list(some), numbers(0));
            case 4 ->
                Catalogue.DIFFN.of(
                    list(x.subList(0, 5)), list(x.subList(5, 10)), small.apply(5), small.apply(5));
            case 5 -> Element.of(some.get(0), 0, five.get()).greaterThan(some.get(1));
            case 6 ->
                either(
                    some.get(0).lessThan(some.get(1)),
                    some.get(2).times(some.get(3)).equalTo(number(6)));
            default ->
                weighted(random.ints(5, -4, 9).toArray(), some).atLeast(number(random.nextInt(25)));
          });
    }
    Term used = Catalogue.N_VALUE.of(list(x)).times(number(random.nextInt(9)));
    return model.minimise(
        weighted(random.ints(VARIABLES, -3, 9).toArray(), x)
            .plus(used)
            .plus(list(five.get()).max()));
  }
}
