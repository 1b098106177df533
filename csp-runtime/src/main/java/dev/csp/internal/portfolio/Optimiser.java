package dev.csp.internal.portfolio;

import dev.csp.internal.lcg.Relaxation;
import dev.csp.internal.optimise.CoreSearch;
import dev.csp.internal.run.Run;

/**
 * How a learner with an objective divides its work between a plain search, neighbourhoods of the
 * best solution, cores, and its linear relaxation. Each gets more the more it has lately achieved.
 */
final class Optimiser {
  /** In warm-ups. A turn must outlast the restart that begins it. */
  private static final int TURN = 20;

  /**
   * A turn also takes one part in so many of the work so far, so that in the end any descent fits
   * one.
   */
  private static final int TURN_GROWTH = 64;

  /** In warm-ups. The dives may always work this long before they count as stale. */
  private static final int DIVES_GRACE = 50;

  // The work of the dives for each unit of the plain search.
  private static final double FRESH_DIVE_SHARE = 2;
  private static final double STALE_DIVE_SHARE = 0.25;

  /**
   * Among several learners, every second one dives this many times as much, and the others that
   * much less.
   */
  private static final double SPECIALISATION = 4;

  // The work with the relaxation for each unit without, if it closes none of the gap and all of it.
  private static final double USELESS_RELAXATION_SHARE = 0.05;
  private static final double TIGHT_RELAXATION_SHARE = 4;

  // The same for cores.
  private static final double USELESS_CORE_SHARE = 0.2;
  private static final double TIGHT_CORE_SHARE = 1.5;

  /** Until there is a solution, and so a gap, a relaxation is taken to close this part of it. */
  private static final double UNKNOWN_GAP_CLOSED = 0.35;

  /** What a turn is spent on. */
  private enum Pursuit {
    PROOF,
    PROOF_WITH_RELAXATION,
    NEIGHBOURHOODS,
    NEIGHBOURHOODS_WITH_RELAXATION,
    CORES
  }

  private final Learning learner;
  private final Diving dives;
  private final Diving cores;
  private final Turns<Pursuit> turns;
  private final Run run;
  private final double divingFactor;

  /** Takes the learner's number among those that lead, or -1 if it is the only one. */
  Optimiser(Learning learner, Run run, int number) {
    this.learner = learner;
    this.run = run;
    divingFactor = number < 0 ? 1 : number % 2 == 1 ? SPECIALISATION : 1 / SPECIALISATION;
    dives = new Diving(Diving.NEIGHBOURHOODS, learner::work, learner::searchNeighbourhood);
    cores = new Diving("cores", learner::work, learner::searchCore);
    turns = new Turns<>(Pursuit.PROOF, turnLength());
  }

  /** Who gets the learner's next slice. */
  SubSolver next() {
    if (turns.isOver(learner.work())) {

      turns.deal(this::shareOf, learner.work(), turnLength());
      learner.relax(
          turns.current() == Pursuit.PROOF_WITH_RELAXATION
              || turns.current() == Pursuit.NEIGHBOURHOODS_WITH_RELAXATION);
    }
    return switch (learner.isExhausted() ? Pursuit.PROOF : turns.current()) {
      case PROOF, PROOF_WITH_RELAXATION -> learner;
      case NEIGHBOURHOODS, NEIGHBOURHOODS_WITH_RELAXATION -> dives;
      case CORES -> cores;
    };
  }

  private long turnLength() {
    return TURN * run.settings().warmUpWork() + learner.work() / TURN_GROWTH;
  }

  private double shareOf(Pursuit pursuit) {
    return switch (pursuit) {
      case PROOF -> 1;
      case PROOF_WITH_RELAXATION ->
          learner.relaxation() == null
              ? 0
              : USELESS_RELAXATION_SHARE + TIGHT_RELAXATION_SHARE * worthOfRelaxation();
      case NEIGHBOURHOODS -> shareOfDives();
      case NEIGHBOURHOODS_WITH_RELAXATION -> shareOfDives() * worthOfRelaxation();
      case CORES -> shareOfCores();
    };
  }

  /** The simplex slows each node many times, so only a nearly tight bound repays it. */
  private double worthOfRelaxation() {
    Relaxation relaxation = learner.relaxation();
    double closed =
        relaxation == null
            ? 0
            : hasSolution() ? relaxation.gapClosed(run.incumbent().cost()) : UNKNOWN_GAP_CLOSED;
    return closed * closed * closed;
  }

  /** Dives are stale once half of their work was in vain. */
  private double shareOfDives() {
    if (!hasSolution()) {
      return 0;
    }
    long patience = 2 * dives.workAtLastSuccess() + DIVES_GRACE * run.settings().warmUpWork();
    return divingFactor * (dives.work() > patience ? STALE_DIVE_SHARE : FRESH_DIVE_SHARE);
  }

  private double shareOfCores() {
    CoreSearch search = learner.cores();
    if (search == null || search.isSpent()) {
      return 0;
    }
    double closed = hasSolution() ? search.gapClosed(run.incumbent().cost()) : 0;
    return USELESS_CORE_SHARE + TIGHT_CORE_SHARE * closed * closed * closed;
  }

  private boolean hasSolution() {
    return run.incumbent().entry() != null;
  }
}
