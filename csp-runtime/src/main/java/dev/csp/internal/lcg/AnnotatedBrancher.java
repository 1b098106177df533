package dev.csp.internal.lcg;

import dev.csp.internal.model.Labelling;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The search that a model asks for, on bounds. A domain's size is its span, and a variable's weight
 * is its activity. A choice that needs more than bounds falls back on the first variable or the
 * lowest value, which is good enough for a hint.
 */
public final class AnnotatedBrancher {
  private static final Set<Labelling.Pick> PICKS =
      EnumSet.complementOf(
          EnumSet.of(
              Labelling.Pick.OCCURRENCE,
              Labelling.Pick.MOST_CONSTRAINED,
              Labelling.Pick.MAX_REGRET));
  private static final Set<Labelling.Split> SPLITS =
      EnumSet.of(
          Labelling.Split.MIN,
          Labelling.Split.MAX,
          Labelling.Split.SPLIT,
          Labelling.Split.REVERSE_SPLIT);

  private final List<Labelling> phases;
  private final int[][] variables;
  private final PropagationEngine engine;
  private final Trail trail;
  private final double[] activities;
  private final SplittableRandom random;

  // All variables before this place are fixed.
  private int phase;
  private int firstOpen;

  AnnotatedBrancher(
      List<Labelling> phases,
      PropagationEngine engine,
      double[] activities,
      SplittableRandom random) {
    this.phases = phases;
    this.engine = engine;
    this.activities = activities;
    this.random = random;
    trail = engine.trail;
    variables =
        phases.stream()
            .map(each -> each.variables().stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
  }

  /** Whether bounds are enough to follow these exactly. */
  public static boolean canFollow(List<Labelling> phases) {
    return phases.stream()
        .allMatch(phase -> PICKS.contains(phase.pick()) && SPLITS.contains(phase.split()));
  }

  void onBackjump() {
    phase = 0;
    firstOpen = 0;
  }

  /** The next decision, or {@link BoundLiteral#TRUE} if all their variables are fixed. */
  long next() {
    for (; phase < variables.length; phase++, firstOpen = 0) {
      int[] own = variables[phase];
      while (firstOpen < own.length && trail.isFixed(own[firstOpen])) {
        firstOpen++;
      }
      if (firstOpen < own.length) {
        return decision(pick(own, phases.get(phase).pick()), phases.get(phase).split());
      }
    }
    return BoundLiteral.TRUE;
  }

  private int pick(int[] candidates, Labelling.Pick pick) {
    int best = candidates[firstOpen];
    if (pick == Labelling.Pick.INPUT_ORDER) {
      return best;
    }
    engine.spend(2L * (candidates.length - firstOpen));
    double bestScore = score(best, pick);
    for (int i = firstOpen + 1; i < candidates.length; i++) {
      double score = trail.isFixed(candidates[i]) ? bestScore : score(candidates[i], pick);
      if (score < bestScore) {
        best = candidates[i];
        bestScore = score;
      }
    }
    return best;
  }

  private double score(int variable, Labelling.Pick pick) {
    double size = (double) (trail.max(variable) - trail.min(variable) + 1);
    return switch (pick) {
      case FIRST_FAIL, MOST_CONSTRAINED -> size;
      case ANTI_FIRST_FAIL -> -size;
      case SMALLEST -> (double) trail.min(variable);
      case LARGEST -> (double) -trail.max(variable);
      case DOM_W_DEG -> size / activities[variable];
      case INPUT_ORDER, OCCURRENCE, MAX_REGRET -> 0;
    };
  }

  private long decision(int variable, Labelling.Split split) {
    long min = trail.min(variable);
    long max = trail.max(variable);
    long middle = (min + max) >> 1;
    return switch (split) {
      case MIN -> BoundLiteral.atMost(variable, min);
      case MAX -> BoundLiteral.atLeast(variable, max);
      case SPLIT, INTERVAL -> BoundLiteral.atMost(variable, middle);
      case REVERSE_SPLIT -> BoundLiteral.atLeast(variable, middle + 1);
      case MIDDLE, MEDIAN, RANDOM -> {
        long lowerHalf = BoundLiteral.atMost(variable, middle);
        yield random.nextBoolean() ? lowerHalf : BoundLiteral.not(lowerHalf);
      }
    };
  }
}
