package dev.csp.internal.solve;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.AnnotatedModel;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Values;
import dev.csp.internal.run.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What a model says of one plan.
 *
 * @param broken the places of the constraints that it breaks
 */
public record Scoring(AnnotatedModel.Results results, List<String> broken) {
  /**
   * Takes a plan that may have been made for other data. A class is lifted only if the plan breaks
   * one of its methods, which is how the loop values are found.
   *
   * @param timeLimit null for none
   * @throws ModelFault if the plan lacks a value
   * @throws Stopped at the time limit, or on an interrupt
   */
  public static Scoring of(
      Definition model, Parameters parameters, Values plan, @Nullable Duration timeLimit) {
    Scoring quick = of(new Inquiry(model, parameters, Settings.plain(timeLimit), false), plan);
    return quick.results.allPass()
        ? quick
        : of(new Inquiry(model, parameters, Settings.plain(timeLimit), true), plan);
  }

  private static Scoring of(Inquiry inquiry, Values plan) {
    Network network = inquiry.network();
    NamedValues named = new NamedValues(network, NamedValues.Use.START);
    Transfer.of(plan, network, named);
    long[] values = named.whole();
    AnnotatedModel annotated = network.annotated();
    List<String> broken = inquiry.brokenBy(values);
    return new Scoring(
        annotated != null
            ? annotated.resultsFor(values)
            : new AnnotatedModel.Results(Map.of(), Map.of(), levelsOf(network, values), true),
        broken);
  }

  /** None if the objective depends on variables that a solution does not show. */
  private static List<Long> levelsOf(Network network, long[] values) {
    Objective objective = network.objective();
    boolean isKnown =
        objective != null
            && IntStream.of(BuiltModel.scopeOf(objective.term()))
                .allMatch(variable -> variable < values.length);
    return isKnown
        ? requireNonNull(objective)
            .valuesAt(
                objective.costIn(LongStream.of(values).mapToInt(value -> (int) value).toArray()))
        : List.of();
  }
}
