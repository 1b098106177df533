package dev.csp.tools.internal.options;

import dev.csp.internal.solve.Steering;
import dev.csp.tools.internal.data.StartFile;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a search starts, and when its plan is good enough. */
public final class PlanOptions {
  @Option(
      names = "--start",
      paramLabel = "FILE",
      description =
          "Start from this plan: an earlier output as json, rows or csv, or one solution in JSON.")
  private @Nullable Path start;

  @Option(
      names = "--gap",
      paramLabel = "PART",
      converter = Converters.Part.class,
      description = "Stop once the objective is this near its bound, such as 1%% or 0.01.")
  private @Nullable Double gap;

  @Option(
      names = "--patience",
      paramLabel = "TIME",
      description = "Stop after so long without a better solution.")
  private @Nullable Duration patience;

  public @Nullable Path start() {
    return start;
  }

  /**
   * Reads the starting plan, if there is one.
   *
   * @throws BadInput if it cannot be read
   */
  public Steering steering() {
    Steering patient = Steering.NONE.withPatience(patience);
    Steering steering = start == null ? patient : StartFile.applyTo(patient, start);
    return gap == null ? steering : steering.withGap(gap);
  }
}
