package dev.csp.tools.internal.output;

import dev.csp.internal.run.SearchCounts;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;

/**
 * Shows how far a long search has come: as a bar on a terminal, as an occasional line elsewhere.
 */
public final class Progress {
  // A short run shows no progress. A log gets its first line later than a terminal, and few after
  // it.
  private static final Duration FIRST_BAR = Duration.ofSeconds(1);
  private static final Duration FIRST_LINE = Duration.ofSeconds(10);
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);
  private static final int BAR_WIDTH = 20;
  private static final int MAX_COUNT_BITS = 63;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;
  private final boolean isTerminal;
  private Duration nextLine = FIRST_LINE;
  private boolean barShows;

  public Progress(PrintWriter err, boolean isTerminal) {
    this.err = err;
    this.isTerminal = isTerminal;
  }

  public void show(Duration elapsed, SearchCounts counts, BigInteger count) {
    if (elapsed.compareTo(isTerminal ? FIRST_BAR : nextLine) < 0) {
      return;
    }
    double done = Math.max(0, Math.min(1 - counts.remaining(), 0.99));
    String found =
        count.bitLength() > MAX_COUNT_BITS
            ? "over 2^" + (count.bitLength() - 1)
            : String.format(Locale.ROOT, "%,d", count);
    String figures =
        String.format(
            Locale.ROOT,
            "about %d%%, %d s, %,d nodes, %s solutions",
            (int) (100 * done),
            elapsed.toSeconds(),
            counts.nodes(),
            found);
    if (isTerminal) {
      int filled = (int) (BAR_WIDTH * done);
      err.print(
          ERASE_LINE + "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + figures);
      barShows = true;
    } else {
      err.println("searching: " + figures);
      nextLine =
          nextLine.plus(nextLine.compareTo(LONGEST_SILENCE) < 0 ? nextLine : LONGEST_SILENCE);
    }
    err.flush();
  }

  /** Makes room for other output. */
  public void erase() {
    if (barShows) {
      err.print(ERASE_LINE);
      err.flush();
      barShows = false;
    }
  }
}
