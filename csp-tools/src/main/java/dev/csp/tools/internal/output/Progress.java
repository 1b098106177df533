package dev.csp.tools.internal.output;

import dev.csp.internal.solve.Search;
import dev.csp.internal.solve.Standing;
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

  public void show(Search search) {
    Duration elapsed = search.elapsed();
    if (elapsed.compareTo(isTerminal ? FIRST_BAR : nextLine) < 0) {
      return;
    }
    Standing standing = search.standing();
    boolean isOfPlan = !standing.objectives().isEmpty() || !standing.bounds().isEmpty();
    double done =
        Math.max(
            0, Math.min(1 - (isOfPlan ? standing.gap() : standing.counts().remaining()), 0.99));
    String figures =
        isOfPlan
            ? elapsed.toSeconds() + " s, " + standing.progress(search.lastFinder())
            : figuresOfTree(search, done);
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

  private static String figuresOfTree(Search search, double done) {
    BigInteger count = search.count();
    String found =
        count.bitLength() > MAX_COUNT_BITS
            ? "over 2^" + (count.bitLength() - 1)
            : String.format(Locale.ROOT, "%,d", count);
    // Only the tree search knows how much of its work is done.
    String part = done == 0 ? "" : "about " + (int) (100 * done) + "%, ";
    return String.format(
        Locale.ROOT,
        "%s%d s, %,d nodes, %s solutions",
        part,
        search.elapsed().toSeconds(),
        search.counts().nodes(),
        found);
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
