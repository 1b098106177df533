package dev.csp.internal.solve;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Values;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.options.Engine;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that a solver knows.
 *
 * @param solutionOf makes the generated solution class
 */
public record Job<S>(
    Definition definition,
    Parameters parameters,
    Settings settings,
    Function<Values, S> solutionOf) {
  private static final AtomicReference<@Nullable Function<Object, Job<?>>> OPENER =
      new AtomicReference<>();

  /**
   * The public solver class says how to get at its job, so that it needs no public method for that.
   */
  public static void openWith(Function<Object, Job<?>> opener) {
    OPENER.set(opener);
  }

  /** The job of a solver, for the other modules of this project. */
  public static Job<?> of(Object solver) {
    return requireNonNull(OPENER.get()).apply(solver);
  }

  public Search search(Goal goal) {
    return new Search(definition, parameters, settings, goal);
  }

  /** The goal of one solution: the best, if the model has an objective. */
  public Goal single() {
    return definition.solutionsWanted() == Definition.BEST_SOLUTION ? Goal.BEST : Goal.solutions(1);
  }

  /** Takes the values of at least the declared variables. */
  public S solution(Network network, int[] values) {
    return solutionOf.apply(
        new Values(
            network.declarations(),
            values.length == network.namedCount()
                ? values
                : Arrays.copyOf(values, network.namedCount())));
  }

  /** The same on one thread of the engine that works by tasks. */
  public Job<S> forTasks() {
    Settings alone =
        new Settings(
            1,
            settings.timeLimit(),
            settings.seed(),
            settings.techniques().with(Engine.PROPAGATE),
            null);
    return new Job<>(definition, parameters, alone, solutionOf);
  }
}
