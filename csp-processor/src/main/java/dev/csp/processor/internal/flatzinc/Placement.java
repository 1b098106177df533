package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Cut;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Gives each variable that is not folded its place in the network: first the outputs, then their
 * high digits, and then the hidden variables. A wide variable has its low digit in its own place.
 */
final class Placement {
  private static final int UNPLACED = -1;

  private final Instance instance;
  private final Widths widths;
  private final ProgramWriter program;

  /** For each variable of the instance, its number in the network, and that of its high digit. */
  private final int[] numbers;

  private final Map<Integer, Integer> highDigits = new HashMap<>();
  private int placedCount;
  private int nextHighDigit;

  Placement(Instance instance, Widths widths, ProgramWriter program) {
    this.instance = instance;
    this.widths = widths;
    this.program = program;
    numbers = new int[instance.unknowns.size()];
    Arrays.fill(numbers, UNPLACED);
    nextHighDigit = instance.outputs.stream().mapToInt(output -> output.elements().size()).sum();
  }

  /**
   * An array has one domain, so each element is then held to its own, or to the variable that it
   * repeats. All outputs are placed before any other variable.
   */
  Domain placeOutput(Instance.Output output) {
    List<Term> elements = output.elements();
    Domain values =
        elements.size() == 1
            ? lowDigitsOf(elements.get(0))
            : Domain.unionOf(elements.stream().map(this::lowDigitsOf).distinct().toList());
    Domain all = values.intersect(output.isBoolean() ? Domain.range(0, 1) : Widths.ALL_INTS);
    for (Term element : elements) {
      program.require(placeElement(element, all), output.position().line(), number -> number);
    }
    return all;
  }

  /** Gives what must hold of the element's place. */
  private Term placeElement(Term element, Domain all) {
    int number = placedCount++;
    int high = isWide(element) ? nextHighDigit++ : UNPLACED;
    Term value = high == UNPLACED ? new Term.Variable(number) : Digits.valueOf(high, number);
    if (high != UNPLACED) {
      program.addHighDigit(number, Digits.highOf(searched(element)));
    }
    if (!(element instanceof Term.Variable unknown)) {
      return value.equalTo(element);
    }
    int variable = unknown.index();
    noteCut(variable, number, high);
    if (numbers[variable] != UNPLACED) {
      return value.equalTo(valueOf(variable));
    }
    place(variable, number, high);
    return widths.allowed(variable).equals(all)
        ? Term.truth(true)
        : Digits.within(value, widths.allowed(variable));
  }

  void placeHidden(IntPredicate isFolded) {
    placedCount = nextHighDigit;
    for (int variable = 0; variable < numbers.length; variable++) {
      if (numbers[variable] == UNPLACED && !isFolded.test(variable)) {
        hide(variable);
      }
    }
  }

  private void hide(int variable) {
    int number = placedCount++;
    int high = widths.isWide(variable) ? placedCount++ : UNPLACED;
    program.hide(lowDigitsOf(new Term.Variable(variable)));
    place(variable, number, high);
    if (high != UNPLACED) {
      program.hide(Digits.highOf(widths.searched(variable)));
      program.require(
          Digits.within(valueOf(variable), widths.allowed(variable)),
          instance.unknowns.get(variable).position().line(),
          same -> same);
    }
    noteCut(variable, number, high);
  }

  private void place(int variable, int number, int high) {
    numbers[variable] = number;
    if (high != UNPLACED) {
      highDigits.put(variable, high);
    }
  }

  private void noteCut(int variable, int number, int high) {
    if (widths.isCut(variable)) {
      Domain allowed =
          high == UNPLACED ? widths.allowed(variable) : Digits.highOf(widths.allowed(variable));
      program.add(
          new Cut(
              high == UNPLACED ? number : high,
              instance.unknowns.get(variable).name(),
              allowed.min(),
              allowed.max()));
    }
  }

  void require(Term constraint, int line) {
    program.require(withDigits(constraint), line, this::numberOf);
  }

  void optimise(Term term, boolean maximizes) {
    program.optimise(new Objective(withDigits(term), maximizes), this::numberOf);
  }

  /** One that is folded or wide gets no value, since it mostly follows from the others. */
  void suggestStart(Assignment value) {
    int number = numbers[value.variable()];
    if (number != UNPLACED
        && !highDigits.containsKey(value.variable())
        && value.value() == (int) value.value()) {
      program.suggestStart(number, (int) value.value());
    }
  }

  /** A wide variable is decided by its high digit first. */
  void label(Labelling phase) {
    List<Integer> variables =
        phase.variables().stream()
            .flatMap(
                variable ->
                    Stream.concat(
                        Stream.ofNullable(highDigits.get(variable)), Stream.of(numbers[variable])))
            .toList();
    program.label(new Labelling(variables, phase.pick(), phase.split()), number -> number);
  }

  /** A term of the instance has a high digit as the complement of its number in the network. */
  private Term withDigits(Term term) {
    if (term instanceof Term.Variable variable) {
      Integer high = highDigits.get(variable.index());
      return high == null ? term : Digits.valueOf(~high, variable.index());
    }
    return highDigits.isEmpty() ? term : term.map(this::withDigits);
  }

  private int numberOf(int variable) {
    return variable < 0 ? ~variable : numbers[variable];
  }

  /** Over the variables of the network. */
  private Term valueOf(int variable) {
    Integer high = highDigits.get(variable);
    return high == null
        ? new Term.Variable(numbers[variable])
        : Digits.valueOf(high, numbers[variable]);
  }

  private boolean isWide(Term element) {
    return !Widths.fitsInt(searched(element));
  }

  private Domain lowDigitsOf(Term element) {
    return isWide(element) ? Widths.ALL_INTS : searched(element);
  }

  private Domain searched(Term element) {
    return element instanceof Term.Variable variable
        ? widths.searched(variable.index())
        : Domain.range(Data.valueOf(element), Data.valueOf(element));
  }
}
