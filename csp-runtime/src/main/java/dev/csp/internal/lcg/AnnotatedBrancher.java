package dev.csp.internal.lcg;

import dev.csp.internal.model.Labelling;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The search that a model asks for, on bounds. A domain's size is its span, and a variable's weight
 * is its activity.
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
  private final Trail trail;
  private final double[] activities;

  AnnotatedBrancher(List<Labelling> phases, Trail trail, double[] activities) {
    this.phases = phases;
    this.trail = trail;
    this.activities = activities;
  }

  /** Whether bounds are enough to follow these. */
  public static boolean canFollow(List<Labelling> phases) {
    return phases.stream()
        .allMatch(phase -> PICKS.contains(phase.pick()) && SPLITS.contains(phase.split()));
  }

  /** The next decision, or {@link BoundLiteral#TRUE} if all their variables are fixed. */
  long next() {
    for (Labelling phase : phases) {
      int best = -1;
      for (int variable : phase.variables()) {
        boolean isOpen = !trail.isFixed(variable);
        best =
            (isOpen && (best < 0 || score(variable, phase.pick()) < score(best, phase.pick())))
                ? variable
                : best;
      }
      if (best >= 0) {
        return decision(best, phase.split());
      }
    }
    return BoundLiteral.TRUE;
  }

  private double score(int variable, Labelling.Pick pick) {
    double size = (double) (trail.max(variable) - trail.min(variable) + 1);
    return switch (pick) {
      case FIRST_FAIL -> size;
      case ANTI_FIRST_FAIL -> -size;
      case SMALLEST -> (double) trail.min(variable);
      case LARGEST -> (double) -trail.max(variable);
      case DOM_W_DEG -> size / activities[variable];
      default -> 0;
    };
  }

  private long decision(int variable, Labelling.Split split) {
    long middle = (trail.min(variable) + trail.max(variable)) >> 1;
    return switch (split) {
      case MAX -> BoundLiteral.atLeast(variable, trail.max(variable));
      case SPLIT -> BoundLiteral.atMost(variable, middle);
      case REVERSE_SPLIT -> BoundLiteral.atLeast(variable, middle + 1);
      default -> BoundLiteral.atMost(variable, trail.min(variable));
    };
  }
}
