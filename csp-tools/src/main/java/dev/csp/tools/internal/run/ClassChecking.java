package dev.csp.tools.internal.run;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.host.CallFailure;
import dev.csp.internal.model.Constraints;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Way;
import dev.csp.processor.internal.source.BadInput;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Checks an annotated class without solving it. */
public final class ClassChecking {
  private ClassChecking() {}

  /**
   * Writes the size of the model, and for each method the way that it takes.
   *
   * @throws BadInput with its errors
   */
  public static void run(Subject.Annotated subject, Map<String, Object> given, Streams streams)
      throws IOException {

    streams.out().append(subject.title() + ": " + describe(subject, given)).flush();
  }

  private static String describe(Subject.Annotated subject, Map<String, Object> given) {
    Network network = new Network(Parameters.of(given), Deadline.endless());
    int[] constraints = {0};
    try {
      network.locate(
          () ->
              subject
                  .type()
                  .definition()
                  .define(network, new Constraints(constraint -> constraints[0]++)));
    } catch (ModelFault fault) {
      if (network.missingParameter() != null) {
        return "no errors so far; give " + network.missingParameter() + " a value to see more\n";
      }
      throw subject.explain(fault, given, Duration.ZERO);
    } catch (CallFailure failure) {
      throw new BadInput(subject.source().name(), String.valueOf(failure.getMessage()));
    }
    int hidden = network.domains().size() - network.visibleCount();
    return Checking.size(network.visibleCount(), hidden, constraints[0])
        + "\n"
        + network.methods().stream().map(ClassChecking::lineOf).collect(Collectors.joining());
  }

  private static String lineOf(Way.Report method) {
    return "  %s: %s, %s%s\n"
        .formatted(
            method.method(),
            method.way().name().toLowerCase(Locale.ROOT),
            Checking.counted(method.constraints(), "constraint"),
            method.reason().isEmpty() ? "" : ": " + method.reason());
  }
}
