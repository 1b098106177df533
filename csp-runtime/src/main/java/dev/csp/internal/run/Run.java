package dev.csp.internal.run;

import dev.csp.internal.base.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * What the engines of one search share, apart from the model.
 *
 * @param savesTasks whether open tasks may be stored, so that they must name declared variables
 */
public record Run(
    Goal goal,
    Settings settings,
    Deadline deadline,
    @Nullable Tracer tracer,
    Incumbent incumbent,
    boolean savesTasks) {

  public Techniques techniques() {
    return settings.techniques();
  }

  /** Whether each constraint must stay as it is written, for a textbook algorithm or a trace. */
  public boolean isTextbook() {
    return techniques().isTextbook() || tracer != null;
  }
}
