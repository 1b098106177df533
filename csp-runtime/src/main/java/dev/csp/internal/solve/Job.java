package dev.csp.internal.solve;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.AnnotatedModel;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Values;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.options.Engine;
import java.util.Arrays;
import java.util.List;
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
    Steering steering,
    Function<Values, S> solutionOf) {
  private static final AtomicReference<@Nullable Opener> OPENER = new AtomicReference<>();

  /**
   * The public classes open themselves to the other modules of this project, and need no public
   * method for that.
   */
  public interface Opener {
    Job<?> jobOf(Object solver);

    Object resultOf(Standing standing, List<?> solutions);
  }

  public Job(
      Definition definition,
      Parameters parameters,
      Settings settings,
      Function<Values, S> solutionOf) {
    this(definition, parameters, settings, Steering.NONE, solutionOf);
  }

  public static void openWith(Opener opener) {
    OPENER.set(opener);
  }

  /** The job of a solver. */
  public static Job<?> of(Object solver) {
    return requireNonNull(OPENER.get()).jobOf(solver);
  }

  /** The public result of a search. A solver must have been made before. */
  public static Object resultOf(Standing standing, List<?> solutions) {
    return requireNonNull(OPENER.get()).resultOf(standing, solutions);
  }

  public Search search(Goal goal) {
    Search search = new Search(definition, parameters, settings, goal);
    search.steer(steering);
    return search;
  }

  /** The goal of one solution: the best, if the model has an objective. */
  public Goal single() {
    return definition.solutionsWanted() == Definition.BEST_SOLUTION ? Goal.BEST : Goal.solutions(1);
  }

  /** Takes the values of at least the declared variables. */
  public S solution(Network network, int[] values) {
    return solutionOf.apply(valuesOf(network, values));
  }

  public static Values valuesOf(Network network, int[] values) {
    AnnotatedModel model = network.annotated();
    return new Values(
        network.declarations(),
        values.length == network.namedCount()
            ? values
            : Arrays.copyOf(values, network.namedCount()),
        model == null ? null : model.modelMaker());
  }

  public Job<S> with(Definition other) {
    return new Job<>(other, parameters, settings, steering, solutionOf);
  }

  public Job<S> with(Settings other) {
    return new Job<>(definition, parameters, other, steering, solutionOf);
  }

  public Job<S> with(Steering other) {
    return new Job<>(definition, parameters, settings, other, solutionOf);
  }

  /** The same on one thread of the engine that works by tasks, and to the end. */
  public Job<S> forTasks() {
    return with(Steering.NONE)
        .with(
            new Settings(
                1, null, settings.seed(), settings.techniques().with(Engine.PROPAGATE), null));
  }
}
