package dev.csp.internal.flat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the flat model of a whole list of constraints. */
public final class Flattening {
  private final FlatModel model;
  private final Flattener flattener;
  private final Scopes scopes;

  private Flattening(FlatModel model, boolean simplifies, Deadline deadline) {
    this.model = model;
    flattener = new Flattener(model, simplifies, deadline);
    scopes = new Scopes(deadline);
  }

  /**
   * Adds one constraint for each that is given, as traces and the textbook algorithms need.
   *
   * @param origins the place in the source of each constraint, or nothing
   */
  public static FlatModel asWritten(
      FlatModel empty,
      List<Term> constraints,
      List<String> origins,
      @Nullable Term cost,
      Deadline deadline) {
    Flattening flattening = new Flattening(empty, false, deadline);
    for (Term constraint : constraints) {
      empty.constraints().add(flattening.flattener.condition(constraint));
    }
    empty.keepOrigins(origins);
    flattening.minimise(cost);
    return empty;
  }

  /**
   * Adds constraints and simplifies them: one on a single variable goes into that variable's
   * domain, and a fixed variable becomes a number in the constraints after it.
   *
   * @return the flattener of the model, through which presolve adds to it
   * @throws Contradiction if that shows that there is no solution
   */
  public static Flattener simplified(
      FlatModel empty, List<Term> constraints, @Nullable Term cost, Deadline deadline) {
    Flattening flattening = new Flattening(empty, true, deadline);
    List<Term> larger = new ArrayList<>();
    for (Term constraint : constraints) {
      if (!flattening.scopes.hasSeveral(constraint)) {
        flattening.require(constraint);
      } else {
        larger.add(constraint);
      }
    }
    for (Term constraint : larger) {
      flattening.require(constraint);
    }
    flattening.minimise(cost);
    return flattening.flattener;
  }

  /** Simplifies a flat model anew, with more constraints on its declared variables. */
  public static Flattener narrowed(FlatModel model, List<Term> more, Deadline deadline) {
    List<Term> constraints = new ArrayList<>(more);
    for (Expression constraint : model.constraints()) {
      deadline.tick();
      constraints.add(model.expand(constraint));
    }
    Term cost = model.cost() == FlatModel.NO_COST ? null : model.expand(model.cost());
    return simplified(model.declarations(), constraints, cost, deadline);
  }

  private void require(Term constraint) {
    Term written = flattener.writtenOut(constraint);
    if (written != null) {
      require(written);
    } else if (Forms.isConjunction(constraint)) {
      constraint.operands().forEach(this::require);
    } else {
      require(flattener.condition(constraint));
    }
  }

  private void require(Expression constraint) {
    if (constraint instanceof Conjunction all) {
      for (int literal : all.literals()) {
        require(model.conditionOf(literal));
      }
      return;
    }
    int[] scope = scopes.firstTwoOf(constraint, model);
    Domain allowed = scope.length == 1 ? model.solutionsOf(constraint, scope[0]) : null;
    if (allowed != null) {
      model.restrict(scope[0], allowed);
    } else if (scope.length > 0) {
      model.constraints().add(constraint);
    } else if (model.expand(constraint).equals(Term.truth(false))) {
      throw new Contradiction();
    }
  }

  private void minimise(@Nullable Term cost) {
    try {
      model.minimise(cost == null ? FlatModel.NO_COST : flattener.variable(cost));
    } catch (TooWide tooWide) {
      throw Objective.tooWide();
    }
  }
}
