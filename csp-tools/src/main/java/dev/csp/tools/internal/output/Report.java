package dev.csp.tools.internal.output;

import java.io.IOException;
import java.util.List;

/** Writes solutions as they come and keeps none. It never flushes or closes its writer. */
public sealed interface Report
    permits TextReport, JsonReport, JsonLinesReport, CsvReport, RowsReport, FlatZincReport {
  /** There are no objectives unless each solution is better than the one before. */
  void solution(long[] values, List<Long> objectives) throws IOException;

  /** Whether the format has a place for a {@link #nearMiss}. */
  default boolean showsNearMiss() {
    return false;
  }

  /**
   * In place of any solution: the plan that came nearest to one, and the places of the constraints
   * that it breaks.
   */
  default void nearMiss(long[] values, List<String> broken) throws IOException {}

  /**
   * Ends the report.
   *
   * @return what the user should see but the format has no place for; often nothing
   */
  List<String> finish(Outcome outcome, boolean withStatistics) throws IOException;
}
