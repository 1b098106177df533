package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.network.Data;
import dev.csp.internal.network.Definition;
import dev.csp.internal.network.Domain;
import dev.csp.internal.network.FlatConstraints;
import dev.csp.internal.network.Limits;
import dev.csp.internal.network.Objective;
import dev.csp.internal.network.Program;
import dev.csp.internal.network.Ranges;
import dev.csp.internal.network.Term;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Magnitudes;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Diagnostics;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Makes a model of an instance: its outputs are the variables, and all else is one packed {@link
 * Program}.
 */
final class Assembly {
  private static final int UNPLACED = -1;
  private static final Domain DEFAULT_RANGE =
      Domain.range(-Limits.DEFAULT_BOUND, Limits.DEFAULT_BOUND);
  private static final Domain ALL_INTS = Domain.range(Integer.MIN_VALUE, Integer.MAX_VALUE);

  private final Instance instance;
  private final Diagnostics diagnostics;
  private final Folding folding;
  private final Program program = new Program();

  /** For each variable of the instance, its number in the network. */
  private final int[] numbers;

  private int placedCount;

  Assembly(Instance instance, Diagnostics diagnostics) {
    this.instance = instance;
    this.diagnostics = diagnostics;
    folding = new Folding(instance);
    numbers = new int[instance.unknowns.size()];
    Arrays.fill(numbers, UNPLACED);
  }

  Model model(String source) {
    List<Variable> variables = instance.outputs.stream().map(this::declare).toList();
    for (int variable = 0; variable < numbers.length; variable++) {
      if (numbers[variable] == UNPLACED && !folding.isFolded(variable)) {
        numbers[variable] = placedCount++;
        program.hide(domainOf(variable));
      }
    }
    warnOfDefaultRanges();
    Ranges ranges = new Ranges(variable -> hull(variable).min(), variable -> hull(variable).max());
    instance.constraints.forEach(
        stated ->
            program.require(
                folding.rest(stated, ranges), stated.line(), variable -> numbers[variable]));
    instance.phases.forEach(phase -> program.label(phase, variable -> numbers[variable]));
    Objective objective = instance.objective;
    if (objective != null) {
      program.optimise(
          new Objective(folding.expand(objective.term()), objective.maximizes()),
          variable -> numbers[variable]);
    }
    return new Model(
        source,
        List.of(),
        variables,
        List.of(new Item.Flat(FlatConstraints.PROGRAM, program.toArray())),
        List.of(),
        objective == null ? 1 : Definition.BEST_SOLUTION,
        null);
  }

  /**
   * An array has one domain, so each element is then held to its own, or to the variable that it
   * repeats.
   */
  private Variable declare(Instance.Output output) {
    List<Domain> domains = output.elements().stream().map(this::domainOf).toList();
    Domain all =
        Domain.unionOf(domains.stream().distinct().toList())
            .intersect(output.isBoolean() ? Domain.range(0, 1) : ALL_INTS);
    for (int i = 0; i < domains.size(); i++) {
      Term slot = new Term.Variable(placedCount);
      Term rule = domains.get(i).equals(all) ? Term.truth(true) : slot.in(domains.get(i));
      if (output.elements().get(i) instanceof Term.Variable variable) {
        rule =
            numbers[variable.index()] == UNPLACED
                ? rule
                : slot.equalTo(new Term.Variable(numbers[variable.index()]));
        numbers[variable.index()] =
            numbers[variable.index()] == UNPLACED ? placedCount : numbers[variable.index()];
      } else if (!ALL_INTS.contains(domains.get(i).min())) {
        diagnostics.error(
            output.position(), "a value of " + output.name() + " does not fit 32 bits");
      }
      program.require(rule, output.position().line(), number -> number);
      placedCount++;
    }
    Type type = output.isBoolean() ? Type.BOOLEAN : Type.INTEGER;
    List<Item> ends =
        LongStream.of(all.ends())
            .<Item>mapToObj(end -> new Item.Single(Expr.Literal.of(end)))
            .toList();
    return new Variable(
        new Symbol(
            output.name(), Symbol.Role.VARIABLE, type, output.ends().size() / 2, Magnitudes.INT),
        output.ends().stream().<Expr>map(end -> Expr.Literal.of(end)).toList(),
        new IntegerSet(ends, type),
        output.position());
  }

  private void warnOfDefaultRanges() {
    List<Instance.Unknown> cut =
        IntStream.range(0, numbers.length)
            .filter(
                variable ->
                    !folding.isFolded(variable)
                        && !domainOf(variable).equals(instance.unknowns.get(variable).domain()))
            .mapToObj(instance.unknowns::get)
            .toList();
    if (!cut.isEmpty()) {
      program.doubtRanges();
      diagnostics.warning(
          cut.get(0).position(),
          cut.get(0).name()
              + (cut.size() > 1 ? " and " + (cut.size() - 1) + " more have" : " has")
              + " no bounds within 32 bits, so only the values "
              + DEFAULT_RANGE
              + " are searched");
    }
  }

  private Domain domainOf(Term term) {
    return term instanceof Term.Variable variable
        ? domainOf(variable.index())
        : Domain.range(Data.valueOf(term), Data.valueOf(term));
  }

  private Domain domainOf(int variable) {
    Domain declared = instance.unknowns.get(variable).domain();
    boolean fits =
        declared != null && (declared.isEmpty() || ALL_INTS.covers(declared.min(), declared.max()));
    return declared == null ? DEFAULT_RANGE : fits ? declared : declared.intersect(DEFAULT_RANGE);
  }

  /** A model with an empty domain has no solution, whatever ranges are assumed for it. */
  private Domain hull(int variable) {
    return domainOf(variable).isEmpty() ? Domain.range(0, 0) : domainOf(variable);
  }
}
