package dev.csp.internal.base;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Suggests the name that was probably meant. */
public final class Spelling {
  /** The edit distance is quadratic, and a longer word is no slip of the hand. */
  private static final int MAX_COMPARED_LENGTH = 64;

  private Spelling() {}

  /** {@code "; did you mean 'x'?"} for the closest candidate, or nothing if none is close. */
  public static String suggestion(String written, Collection<String> candidates) {
    int tooFar = (written.length() + 4) / 3 - (written.length() == 2 ? 1 : 0);
    String best =
        written.length() > MAX_COMPARED_LENGTH ? null : closest(written, candidates, tooFar);
    return best == null ? "" : "; did you mean '" + best + "'?";
  }

  /** The same, but it names the closest candidate however far that is. */
  public static String nearest(String written, Collection<String> candidates) {
    String suggestion = suggestion(written, candidates);
    String best = suggestion.isEmpty() ? closest(written, candidates, Integer.MAX_VALUE) : null;
    return best == null ? suggestion : "; the nearest is '" + best + "'";
  }

  private static @Nullable String closest(
      String written, Collection<String> candidates, int tooFar) {
    String best = null;
    int bestDistance = tooFar;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - written.length()) < bestDistance) {
        int distance = distance(compared(written), compared(candidate));
        if (distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  private static String compared(String word) {
    return word.substring(0, Math.min(word.length(), MAX_COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
  }

  /** The edit distance, where swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
