package dev.csp.tools.internal.output;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes solutions as they come and keeps none. It never flushes or closes its writer. */
public sealed interface Report
    permits TextReport, JsonReport, JsonLinesReport, CsvReport, FlatZincReport {
  /** The objective is null unless each solution is better than the one before. */
  void solution(long[] values, @Nullable Long objective) throws IOException;

  /**
   * Ends the report.
   *
   * @return what the user should see but the format has no place for; often nothing
   */
  List<String> finish(Outcome outcome, boolean withStatistics) throws IOException;
}
