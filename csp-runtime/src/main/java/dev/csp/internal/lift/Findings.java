package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.term.Conjuncts;
import dev.csp.internal.lift.term.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a run of a method has shown. */
public final class Findings {
  /**
   * A condition that holds wherever the method returns true, unless an earlier path escapes.
   *
   * @param escapesBefore how many escapes had been found by then
   */
  public record Requirement(Node condition, Place place, int escapesBefore) {}

  /**
   * The guard of a path on which only the real method can tell what happens.
   *
   * @param mayReturn false if the path throws an exception that does not mean "false"
   */
  public record Escape(Node guard, boolean mayReturn) {}

  final boolean isConstraint;
  long batchedRounds;
  private final Lifter lifter;
  private final boolean keepsPlaces;
  private final List<Requirement> requirements = new ArrayList<>();
  private final List<Escape> escapes = new ArrayList<>();
  private final Map<Node, Place> branches = new HashMap<>();
  private Node value = Node.FALSE;
  private @Nullable String certainFailure;
  private Place placeOfFailure = Place.NONE;

  Findings(Lifter lifter, boolean isConstraint, boolean keepsPlaces) {
    this.lifter = lifter;
    this.isConstraint = isConstraint;
    this.keepsPlaces = keepsPlaces;
  }

  public List<Requirement> requirements() {
    return requirements;
  }

  /** The rounds of loops that were not run one by one. */
  public long batchedRounds() {
    return batchedRounds;
  }

  public List<Escape> escapes() {
    return escapes;
  }

  /** The result of an objective, on the paths that do not escape. */
  public Node value() {
    return value;
  }

  /** The exception that every assignment meets which has not failed before it; else null. */
  public @Nullable String certainFailure() {
    return certainFailure;
  }

  public Place placeOfFailure() {
    return placeOfFailure;
  }

  void setValue(Node result) {
    value = result;
  }

  /** A condition that a helper or a lambda tests is placed there, and not where it is returned. */
  void noteBranch(Node condition, Frame frame) {
    if (keepsPlaces && Place.isInModel(frame, lifter.modelClass())) {
      branches.put(Conjuncts.positive(condition), Place.of(frame, lifter.modelClass()));
    }
  }

  /** The same for one that it returns, unless a deeper call has tested it. */
  void noteResult(Node condition, Frame frame) {
    if (keepsPlaces && !branches.containsKey(Conjuncts.positive(condition))) {
      noteBranch(condition, frame);
    }
  }

  void require(Node condition, Frame frame) {
    Place here = keepsPlaces ? Place.of(frame, lifter.modelClass()) : Place.NONE;
    new Conjuncts(lifter.graph)
        .split(
            condition,
            (constraint, core) -> {
              Node tested = keepsPlaces ? Conjuncts.latestPart(core, branches::containsKey) : null;
              Place place = tested == null ? here : requireNonNull(branches.get(tested));
              boolean isCloser = place.loopValues().length() >= here.loopValues().length();
              requirements.add(
                  new Requirement(constraint, isCloser ? place : here, escapes.size()));
            });
  }

  /** A path throws an exception that means "false". */
  void fail(Node guard, Supplier<String> message, Frame frame) {
    if (guard == Node.TRUE && escapes.isEmpty()) {
      certainFailure = message.get();
      placeOfFailure = Place.of(frame, lifter.modelClass());
    }
    require(lifter.graph.logic.not(guard), frame);
  }

  void escape(Node guard, boolean mayReturn) {
    if (guard != Node.FALSE) {
      escapes.add(new Escape(guard, mayReturn));
    }
  }
}
