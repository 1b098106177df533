package dev.csp.internal.portfolio;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Task;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.lcg.Formula;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Term;
import dev.csp.internal.optimise.LinearRelaxation;
import dev.csp.internal.presolve.Symmetries;
import dev.csp.internal.run.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is to be searched.
 *
 * @param clues values that variables must have, on top of the model
 * @param tasks the parts of the tree that are left
 */
public record Problem(PlannedModel model, List<Assignment> clues, List<Task> tasks) {
  /** Whether nothing of the tree is done with yet. */
  public boolean isFresh() {
    return tasks.equals(List.of(Task.ROOT));
  }

  /** The plan under the clues; null if there is no solution. */
  @Nullable Plan plan(Run run) {
    Plan general = model.planned(run).plan();
    return (general == null || clues.isEmpty())
        ? general
        : general.narrowed(
            store -> clues.stream().allMatch(clue -> store.fix(clue.variable(), clue.value())),
            run.deadline());
  }

  /**
   * The model under the clues.
   *
   * @throws Contradiction if it plainly has no solution
   */
  FlatModel flat(Run run) {
    List<Term> fixings =
        clues.stream()
            .map(clue -> new Term.Variable(clue.variable()).equalTo(Term.constant(clue.value())))
            .toList();
    return clues.isEmpty() ? model.model() : PlannedModel.narrowed(model.model(), fixings, run);
  }

  /**
   * The model without its symmetries under the clues. It depends on nothing else, so all searches
   * of a model get the same.
   *
   * @throws Contradiction if it plainly has no solution
   */
  public PlannedModel.Ordered ordered(Run run) {
    PlannedModel.Ordered known = clues.isEmpty() ? model.ordered : null;
    if (known == null) {
      Plan plan = plan(run);
      Symmetries found =
          plan == null
              ? Symmetries.NONE
              : Symmetries.of(model.model(), plan.newStore()::domain, run.deadline());
      known = new PlannedModel.Ordered(under(found.constraints(), run).model, found.factor());
      model.ordered = clues.isEmpty() ? known : null;
    }
    return known;
  }

  /**
   * The same with more constraints.
   *
   * @throws Contradiction if it then plainly has no solution
   */
  Problem under(List<Term> more, Run run) {
    return more.isEmpty()
        ? this
        : new Problem(
            new PlannedModel(PlannedModel.narrowed(model.model(), more, run)), clues, tasks);
  }

  /** A new formula of the model under the clues; null if there is no solution. */
  @Nullable Formula formula(Run run) {
    try {
      FlatModel flat = flat(run);
      return Encoder.encode(
          flat,
          Catalogue::lcgFormOf,
          encoder ->
              run.settings().isFree()
                  ? LinearRelaxation.addTo(encoder, flat, run.deadline())
                  : null,
          run.deadline());
    } catch (Contradiction contradiction) {
      return null;
    }
  }
}
