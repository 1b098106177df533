package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.constraints.PackedConstraints;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Magnitudes;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Diagnostics;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Makes a model of an instance: its outputs are the variables, and all else is one packed {@link
 * Program}.
 */
final class Assembly {
  /** Writing out more levels of wide variables would only make the objective deep. */
  private static final int MAX_WRITTEN_OUT = 8;

  private final Instance instance;
  private final Diagnostics diagnostics;
  private final Folding folding;
  private final Widths widths;
  private final Ranges ranges =
      new Ranges(variable -> hull(variable).min(), variable -> hull(variable).max());
  private final ProgramWriter program = new ProgramWriter();
  private final Placement placement;

  Assembly(Instance instance, Diagnostics diagnostics) {
    this.instance = instance;
    this.diagnostics = diagnostics;
    folding = new Folding(instance);
    widths = new Widths(instance, folding::isFolded);
    placement = new Placement(instance, widths, program);
  }

  Model model(String source) {
    List<Variable> variables = instance.outputs.stream().map(this::declare).toList();
    placement.placeHidden(folding::isFolded);
    warnOfCuts();
    for (Instance.Stated stated : instance.constraints) {
      placement.require(folding.rest(stated, ranges), stated.line());
    }
    if (widths.hasWide()) {
      program.noteDigits();
      IntStream.range(0, instance.unknowns.size()).forEach(this::boundDefinition);
    }
    instance.phases.forEach(placement::label);
    instance.start.forEach(placement::suggestStart);
    if (instance.restarts != null) {
      program.restartBy(instance.restarts);
    }
    Objective objective = instance.objective;
    if (objective != null) {
      placement.optimise(objectiveOf(objective.term()), objective.maximizes());
    }
    return new Model(
        source,
        List.of(),
        variables,
        List.of(new Item.Flat(PackedConstraints.PROGRAM, program.toArray())),
        List.of(),
        objective == null ? 1 : Definition.BEST_SOLUTION,
        null);
  }

  private Variable declare(Instance.Output output) {
    Type type = output.isBoolean() ? Type.BOOLEAN : Type.INTEGER;
    List<Item> ends =
        LongStream.of(placement.placeOutput(output).ends())
            .<Item>mapToObj(end -> new Item.Single(Expr.Literal.of(end)))
            .toList();
    return new Variable(
        new Symbol(
            output.name(), Symbol.Role.VARIABLE, type, output.ends().size() / 2, Magnitudes.INT),
        output.ends().stream().<Expr>map(end -> Expr.Literal.of(end)).toList(),
        new IntegerSet(ends, type),
        output.position());
  }

  /** Digits pass a bound on only roughly, so a wide variable's term gets its bounds too. */
  private void boundDefinition(int variable) {
    Term definition = widths.definitionOf(variable);
    Instance.Unknown unknown = instance.unknowns.get(variable);
    if (definition != null && unknown.domain() != null) {
      placement.require(
          Digits.within(folding.expand(definition), unknown.domain()), unknown.position().line());
    }
  }

  /** For the same reason, the objective is its term and not its digits, if that term has bounds. */
  private Term objectiveOf(Term objective) {
    Term written = writtenOut(folding.expand(objective), new BitSet(), 0);
    if (ranges.of(written).isFinite() || !(objective instanceof Term.Variable variable)) {
      return written;
    }
    Domain declared = hull(variable.index());
    boolean isBounded = -Interval.INFINITY < declared.min() && declared.max() < Interval.INFINITY;
    return (folding.isFolded(variable.index()) && isBounded)
        ? Terms.of(
                Terms.of(written, Term.constant(declared.max())).min(),
                Term.constant(declared.min()))
            .max()
        : folding.expand(objective);
  }

  private Term writtenOut(Term term, BitSet seen, int depth) {
    if (!(term instanceof Term.Variable variable)) {
      return widths.hasWide() ? term.map(operand -> writtenOut(operand, seen, depth)) : term;
    }
    Term definition = widths.definitionOf(variable.index());
    if (definition == null || seen.get(variable.index()) || depth == MAX_WRITTEN_OUT) {
      return term;
    }
    seen.set(variable.index());
    return writtenOut(folding.expand(definition), seen, depth + 1);
  }

  private void warnOfCuts() {
    List<Instance.Unknown> cut =
        IntStream.range(0, instance.unknowns.size())
            .filter(
                variable ->
                    !folding.isFolded(variable)
                        && widths.isCut(variable)
                        && !widths.isWide(variable))
            .mapToObj(instance.unknowns::get)
            .toList();
    if (!cut.isEmpty()) {
      diagnostics.warning(
          cut.get(0).position(),
          cut.get(0).name()
              + (cut.size() > 1 ? " and " + (cut.size() - 1) + " more have" : " has")
              + " no bounds within 32 bits, so only the values "
              + Widths.CUT_RANGE
              + " are searched");
    }
  }

  /** A model with an empty domain has no solution, whatever ranges are assumed for it. */
  private Domain hull(int variable) {
    return widths.allowed(variable).isEmpty() ? Domain.range(0, 0) : widths.allowed(variable);
  }
}
